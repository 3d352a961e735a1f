import { foldName } from '../values/names';
import type { Findings } from './findings';
import { type Item, spotOfItem, textIn } from './items';
import { NamedItems } from './named-items';

type Fields = Record<string, unknown>;

/** A crew that is free at several times has a row for each. Its other cells need only be filled once. */
export function mergeShifts(
  items: Item[],
  findings: Findings,
): { crewList: NamedItems; shifts: Map<Item, Item[]> } {
  const crewList = new NamedItems('crew', findings);
  const shifts = new Map<Item, Item[]>();
  for (const item of items) {
    const earlier = crewList.find(textIn(item, 'id'));
    if (earlier?.values.from !== undefined && item.values.from !== undefined) {
      crewList.merge(
        earlier,
        item,
        Object.keys(item.values).filter((field) => field !== 'from' && field !== 'to'),
      );
      if (!shifts.has(earlier)) shifts.set(earlier, [earlier]);
      shifts.get(earlier)?.push(item);
    } else crewList.add(item);
  }
  return { crewList, shifts };
}

function periodOf(item: Item, findings: Findings): Fields | undefined {
  const { from, to } = item.values;
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined) {
    findings.fault(
      spotOfItem(item, from === undefined ? 'from' : 'to'),
      'Give both a start and an end, or neither.',
    );
  }
  return { from, to };
}

/** The crews and tasks as the API takes them, each skill spelled as it first was. */
export function crewsAndTasks(
  [crews, tasks]: NamedItems[],
  shifts: Map<Item, Item[]>,
  findings: Findings,
): Fields[][] {
  const spellings = new Map<string, string>();
  const respelled = (skill: string) => {
    if (!spellings.has(foldName(skill))) spellings.set(foldName(skill), skill);
    return spellings.get(foldName(skill));
  };
  const fieldsOf = ({ values: { from, to, ...values } }: Item, skills: string): Fields => {
    const list = values[skills];
    return { ...values, ...(Array.isArray(list) && { [skills]: list.map(respelled) }) };
  };
  return [
    crews.items.map((crew) => {
      const availability = (shifts.get(crew) ?? [crew]).flatMap((shift) => periodOf(shift, findings) ?? []);
      return { ...fieldsOf(crew, 'skills'), ...(availability.length > 0 && { availability }) };
    }),
    tasks.items.map((task) => {
      const window = periodOf(task, findings);
      return { ...fieldsOf(task, 'requires'), ...(window && { window }) };
    }),
  ];
}

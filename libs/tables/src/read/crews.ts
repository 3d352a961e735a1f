import { firstSpellings } from '../values/names';
import type { Findings } from './findings';
import { type Item, spotOfItem, textIn } from './items';
import { NamedItems } from './named-items';
import type { Fields } from './terms';

const AT_WORK = ['from', 'to'];
const ON_LEAVE = ['unavailableFrom', 'unavailableTo'];

const hasPeriod = ({ values }: Item) => (values.from ?? values.unavailableFrom) !== undefined;

/** A crew that is free or away at several times has a row for each. Its other cells need only be filled once. */
export function mergeShifts(
  items: Item[],
  findings: Findings,
): { crewList: NamedItems; shifts: Map<Item, Item[]> } {
  const crewList = new NamedItems('crew', findings);
  const shifts = new Map<Item, Item[]>();
  for (const item of items) {
    const earlier = crewList.find(textIn(item, 'id'));
    if (earlier && hasPeriod(earlier) && hasPeriod(item)) {
      crewList.merge(
        earlier,
        item,
        Object.keys(item.values).filter((field) => !AT_WORK.includes(field) && !ON_LEAVE.includes(field)),
      );
      if (!shifts.has(earlier)) shifts.set(earlier, [earlier]);
      shifts.get(earlier)?.push(item);
    } else crewList.add(item);
  }
  return { crewList, shifts };
}

function periodOf(item: Item, [start, end]: string[], findings: Findings): Fields | undefined {
  const { [start]: from, [end]: to } = item.values;
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined)
    findings.fault(
      spotOfItem(item, from === undefined ? start : end),
      'Give both a start and an end, or neither.',
    );
  return { from, to };
}

/** The crews and tasks as the API takes them, each skill spelled as it first was. */
export function crewsAndTasks(
  [crews, tasks]: NamedItems[],
  shifts: Map<Item, Item[]>,
  findings: Findings,
): Fields[][] {
  const spelled = firstSpellings();
  const fieldsOf = (
    { values: { from, to, unavailableFrom, unavailableTo, isDateAlone, ...values } }: Item,
    skills: string,
  ): Fields => {
    const list = values[skills] as string[] | undefined;
    return { ...values, ...(list && { [skills]: list.map(spelled) }) };
  };
  // As a whole day, a task overlaps every other task of its date. That is worth it only to keep it from a crew's day off.
  const hasDaysOff = [...crews.items, ...[...shifts.values()].flat()].some(
    ({ values }) => 'isDateAlone' in values || 'unavailableFrom' in values,
  );
  const windowOf = (task: Item) => {
    if (!task.values.isDateAlone) return periodOf(task, AT_WORK, findings);
    const outcome = hasDaysOff ? 'it takes its crew for the whole day' : 'its date was not used';
    findings.warnOnce(spotOfItem(task, 'id'), `This task has a date and no times, so ${outcome}.`);
    return hasDaysOff ? periodOf(task, AT_WORK, findings) : undefined;
  };
  return [
    crews.items.map((crew) => {
      const [availability, unavailable] = [AT_WORK, ON_LEAVE].map((ends) =>
        (shifts.get(crew) ?? [crew]).flatMap((row) => periodOf(row, ends, findings) ?? []),
      );
      return {
        ...fieldsOf(crew, 'skills'),
        ...(availability.length > 0 && { availability }),
        ...(unavailable.length > 0 && { unavailable }),
      };
    }),
    tasks.items.map((task) => {
      const window = windowOf(task);
      return { ...fieldsOf(task, 'requires'), ...(window && { window }) };
    }),
  ];
}

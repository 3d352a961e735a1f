import { capitalized } from '@haulplan/planning';
import { cellAt, quoted, textOf } from '../sheets/sheet';
import { describeSpot } from '../table-error';
import { adviceOn, NameIndex } from '../values/names';
import type { Findings } from './findings';
import { type Item, spotOfItem, textIn } from './items';

const typedIn = (item: Item, field: string) =>
  textOf(
    cellAt(
      item.origins.map(({ table }) => table.sheet),
      spotOfItem(item, field),
    ),
  );

/** The depots, or the customers, gathered by name from every table that mentions them. */
export class NamedItems {
  readonly items: Item[] = [];
  private readonly index = new NameIndex();

  constructor(
    readonly noun: string,
    private readonly findings: Findings,
  ) {}

  /** With no name, or with one that is taken, it keeps its place so that the others keep theirs. */
  add(item: Item, key = 'id'): void {
    const id = textIn(item, key);
    const earlier = id === undefined ? undefined : this.index.findExact(id);
    if (earlier !== undefined) this.refuseRepeat(item, this.items[earlier], key);
    else if (id !== undefined) this.index.add(this.items.length, id, textIn(item, 'name'));
    this.items.push(item);
  }

  positionOf(name: string | undefined): number | undefined {
    return name === undefined ? undefined : this.index.find(name);
  }

  find(name: string | undefined): Item | undefined {
    const position = this.positionOf(name);
    return position === undefined ? undefined : this.items[position];
  }

  refuseRepeat(item: Item, earlier: Item, key = 'id'): void {
    const { row, column } = spotOfItem(earlier, key);
    const subject = `${capitalized(this.noun)} ${quoted(textIn(item, key))}`;
    this.findings.fault(
      spotOfItem(item, key),
      `${subject} is listed already, in ${describeSpot({ row, column })}.`,
    );
  }

  /** For an item of another table whose `field` names none of these. */
  refuseUnknown(item: Item, field: string): void {
    const name = textIn(item, field);
    if (name === undefined || this.findings.isFull) return;
    const where = describeSpot(this.items[0].origins[0].table.sheet.source) || 'their list';
    const detail = `${capitalized(this.noun)} ${quoted(name)} is not among the ${this.noun}s in ${where}.`;
    const suggestion = this.index.suggest(name);
    const advice = suggestion === undefined ? 'Check its spelling, or add it there.' : adviceOn(suggestion);
    this.findings.fault(spotOfItem(item, field), `${detail} ${advice}`);
  }

  /** What two tables both say must agree, since neither is known to be the newer. */
  merge(into: Item, from: Item, fields = Object.keys(from.values)): void {
    for (const field of fields.filter((each) => each !== 'id' && from.values[each] !== undefined)) {
      const known = into.values[field];
      const given = from.values[field];
      if (known !== undefined && JSON.stringify(known) !== JSON.stringify(given) && !this.findings.isFull) {
        const subject = `The ${field} of ${this.noun} ${quoted(textIn(into, 'id'))}`;
        const there = describeSpot(spotOfItem(into, field));
        this.findings.fault(
          spotOfItem(from, field),
          `${subject} is ${typedIn(from, field)} here, but ${typedIn(into, field)} in ${there}.`,
        );
      } else if (known === undefined) {
        into.values[field] = given;
        if (!into.origins.includes(from.origins[0])) into.origins.push(from.origins[0]);
      }
    }
  }
}

export function indexByName(noun: string, items: Item[], findings: Findings, key = 'id'): NamedItems {
  const named = new NamedItems(noun, findings);
  for (const item of items) named.add(item, key);
  return named;
}

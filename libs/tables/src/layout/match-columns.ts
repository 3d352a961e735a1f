import { textOf } from '../sheets/sheet';
import { foldName, type Known } from '../values/names';
import { measuredBy } from './column-units';
import { ruleFor } from './column-rules';
import { isMostly, isWordy } from './find-list';
import { isUnit, partyOf } from './headings';
import { type Field, fieldNames, fieldOf, type ListKind, SCHEMAS } from './schemas';
import { countsRows, holdsCents, holdsIds, isVague, objectionTo } from './suitability';
import { type Block, type Column, sampleOf, type Table } from './table';

export interface Matching {
  /** Whether the fields that only routes need are looked for. */
  forRoutes?: boolean;
  /** The places that the rows may name. They tell a column of customers from one of addresses. */
  known?: Known;
}

/** Puts a column behind all those that have no such drawback. */
const SETBACK = 100;

const isTaken = ({ fields, ruled }: Table, column: Column) =>
  ruled.has(column) || [...fields.values()].includes(column);

const hasCoordinates = ({ columns }: Block) =>
  columns.some(({ concept }) => concept === 'lat' || concept === 'coordinates');

function namesKnown(table: Table, column: Column, name: string, known: Known): boolean {
  const places = known[name];
  return sampleOf(table, column).some((cell) => places?.idOf(textOf(cell)) ?? places?.suggest(textOf(cell)));
}

/** Lower is better. Undefined if the heading does not suggest the field at all. */
function rankOf(table: Table, column: Column, name: string, { type, headings }: Field): number | undefined {
  const { concept } = column;
  const tierOf = (wanted: typeof concept) =>
    headings.findIndex((each) => [each].flat().some((one) => one === wanted));
  const tier = tierOf(concept);
  if (tier < 0) return undefined;
  if (type === 'weight' || type === 'volume')
    return concept === 'unitWeight' || measuredBy(table, column) === type ? tier : undefined;
  if (type === 'amount') {
    if (isVague(column)) return tierOf('count') + (holdsCents(table, column) ? SETBACK : 0);
    const dimension = 'weight' in SCHEMAS[table.kind].fields ? measuredBy(table, column) : undefined;
    const isLastResort = concept === 'order';
    return tier + SETBACK * (isLastResort ? 3 : dimension === 'weight' ? 1 : dimension === 'volume' ? 2 : 0);
  }
  if (name !== 'id') return tier;
  if (table.kind !== 'orders')
    return concept === 'number' && countsRows(table, column) ? tier + SETBACK : tier;
  // Counted rows would replace the orders of the file before, which were counted alike.
  const isCount = concept === 'id' && countsRows(table, column);
  return isCount ? undefined : tier;
}

/** A column of ids or of ship-to places gives way if it names nothing that is known, and another does. */
function mostTelling(table: Table, ranked: Column[], name: string, known: Known): Column[] {
  if (!known[name] || ranked.length < 2 || hasCoordinates(table)) return ranked;
  const naming = ranked.filter(
    (column) =>
      /^(name|number)$|^(customer|shipTo|payer|depot|truck)/.test(column.concept ?? '') &&
      namesKnown(table, column, name, known),
  );
  return naming.length > 0 && !namesKnown(table, ranked[0], name, known) ? naming : ranked;
}

function matchField(table: Table, name: string, known: Known): void {
  const field = fieldOf(table.kind, name);
  const ranks = new Map<Column, number>();
  for (const column of table.columns) {
    const rank = column.concept && !isTaken(table, column) ? rankOf(table, column, name, field) : undefined;
    if (rank === undefined) continue;
    const objection = objectionTo(table, column, field);
    if (!objection) ranks.set(column, rank);
    // "Location" and "Position" are coordinates only when their cells show it.
    else if (name !== 'coordinates' || column.concept === name) table.objections.set(column, objection);
  }
  const sorted = [...ranks.keys()].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  const ranked = mostTelling(table, sorted, name, known);
  const best = ranked.filter((column) => ranks.get(column) === ranks.get(ranked[0]));
  if (best.length === 0) return;
  const exact = best.filter(({ heading }) => foldName(heading) === foldName(name));
  const filled = best.filter((column) => sampleOf(table, column).length > 0);
  const [column, ...others] = [exact, filled, best].find(({ length }) => length > 0) ?? best;
  table.fields.set(name, column);
  const second = others.find(({ at }) =>
    table.lines.some(({ cells }) => textOf(cells[at]) !== textOf(cells[column.at])),
  );
  const isLabel = field.type === 'text' || (field.type === 'id' && field.isExtra);
  if (second && !isLabel) table.ambiguous.push({ field: name, column: second });
}

function followRules(table: Table): void {
  for (const column of table.columns) {
    const rule = ruleFor(table, column);
    if (!rule) continue;
    table.ruled.set(column, rule);
    if (rule.target === 'ignore') continue;
    const { isNamed } = fieldOf(table.kind, rule.target);
    const name = isNamed ? `${rule.target}:${rule.argument ?? column.heading}` : rule.target;
    if (table.fields.has(name)) table.ambiguous.push({ field: name, column });
    else table.fields.set(name, column);
  }
}

/**
 * A column with an unknown heading can be the names, if it is the first with words. It is taken for the
 * amount only if its heading says nothing at all: a postcode must never become a demand.
 */
function matchByShape(table: Table, known: Known): void {
  const { keys, amount } = SCHEMAS[table.kind];
  const { columns } = table;
  const unknown = columns.filter(
    (column) => (!column.concept || column.concept === 'address') && !isTaken(table, column),
  );
  const lacksKnownHeadings = unknown.length === columns.length;
  const isBare = columns.length === keys.length + 1;
  for (const key of keys.filter((each) => !table.fields.has(each))) {
    const mayName = (column: Column) =>
      !known[key] || hasCoordinates(table) || namesKnown(table, column, key, known);
    const wordy = unknown.findIndex((column) => isMostly(table, column, isWordy) && mayName(column));
    const at = isBare && unknown.at(0) !== columns.at(-1) ? 0 : wordy;
    if (at >= 0 && unknown.length > 0) table.fields.set(key, unknown.splice(at, 1)[0]);
  }
  if (amount && !table.fields.has(amount) && isBare && unknown.length === 1) {
    const [column] = unknown;
    const { heading } = column;
    const isGuess = lacksKnownHeadings && (heading === '' || !holdsIds(table, column));
    const suits = !objectionTo(table, column, fieldOf(table.kind, amount));
    if (suits && (isGuess || heading === '0' || isUnit(heading))) table.fields.set(amount, column);
  }
}

/** What only completes another field is of no use without it. */
function dropOrphans({ kind, fields }: Table): void {
  const isLocated = fields.has('lat') || fields.has('coordinates');
  const orphans = [
    ...(fields.has('lat') ? ['coordinates'] : []),
    ...(fields.has('weight') || fields.has('unitWeight') ? [] : ['weightUnit']),
    ...(fields.has('weight') ? ['unitWeight'] : []),
    ...(kind === 'orders' && !isLocated ? ['name', 'address', 'postcode', 'city', 'phone'] : []),
    ...(kind === 'depots' && !fields.has('supply') ? ['product'] : []),
  ];
  for (const name of orphans) fields.delete(name);
  // Beside a ship-to, "Customer" is who pays.
  if (partyOf(fields.get('customer')?.concept) === 'shipTo' && fields.get('name')?.concept === 'customer')
    fields.delete('name');
}

function emptyTable(block: Block, kind: ListKind, forRoutes: boolean): Table {
  const choices = fieldNames(kind, forRoutes);
  return {
    ...block,
    kind,
    choices,
    fields: new Map(),
    ruled: new Map(),
    ambiguous: [],
    objections: new Map(),
  };
}

/** The places along a grid's edge, whose names are known from the layout. */
export function edgeTable(block: Block, kind: ListKind, id: Column): Table {
  const table = emptyTable(block, kind, false);
  table.fields.set('id', id);
  for (const name of table.choices) if (name !== 'id') matchField(table, name, {});
  return table;
}

/** The user's rules come first, then the headings, and last the shape of the list. */
export function asList(list: Block, kind: ListKind, { forRoutes = false, known = {} }: Matching = {}): Table {
  const table = emptyTable(list, kind, forRoutes);
  const match = (isExtra: boolean) => {
    for (const name of table.choices)
      if (!table.fields.has(name) && (fieldOf(kind, name).isExtra ?? false) === isExtra)
        matchField(table, name, known);
  };
  followRules(table);
  match(false);
  matchByShape(table, known);
  match(true);
  dropOrphans(table);
  return table;
}

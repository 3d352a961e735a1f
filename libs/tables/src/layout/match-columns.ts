import { textOf } from '../sheets/sheet';
import { foldName, type Known } from '../values/names';
import { measuredBy, statedUnit } from './column-units';
import { ruleFor } from './column-rules';
import { isMostly, isWordy } from './find-list';
import { isUnit, partyOf } from './headings';
import { hasCoordinates, mostTelling, namesAny, rankOf } from './rank-columns';
import { fieldNames, fieldOf, type ListKind, SCHEMAS } from './schemas';
import { holdsIds, objectionTo } from './suitability';
import { type Block, type Column, sampleOf, type Table } from './table';

export interface Matching {
  /** Whether the fields that only routes need are looked for. */
  forRoutes?: boolean;
  /** The places that the rows may name. They tell a column of customers from one of addresses. */
  known?: Known;
}

const isTaken = ({ fields, ruled }: Table, column: Column) =>
  ruled.has(column) || [...fields.values()].includes(column);

/** "Company" and "Account" name a place only for want of better, such as codes before them under an unknown heading. */
function codesBefore(table: Table, column: Column, name: string, known: Known): Column | undefined {
  const isMakeshift = column.concept === 'company' || /account|konto/i.test(column.heading);
  if (!isMakeshift || !SCHEMAS[table.kind].keys.includes(name)) return undefined;
  const codes = table.columns.find(
    (other) =>
      other.at < column.at && !other.concept && !isTaken(table, other) && isMostly(table, other, isWordy),
  );
  if (!codes) return undefined;
  if (name !== 'id')
    return namesAny(table, codes, known[name]) && !namesAny(table, column, known[name]) ? codes : undefined;
  const texts = sampleOf(table, codes).map(textOf);
  return new Set(texts).size === texts.length && texts.every((text) => !/\s/.test(text)) ? codes : undefined;
}

function matchField(table: Table, name: string, known: Known): void {
  const field = fieldOf(table.kind, name);
  const ranks = new Map<Column, number>();
  for (const column of table.columns) {
    const rank =
      column.concept && !isTaken(table, column) ? rankOf(table, column, name, field, known) : undefined;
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
  table.fields.set(name, codesBefore(table, column, name, known) ?? column);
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
  const mayBeNames = keys.includes('id') ? /^(address|product|type)$/ : /^address$/;
  const unknown = columns.filter(
    (column) => (!column.concept || mayBeNames.test(column.concept)) && !isTaken(table, column),
  );
  const lacksKnownHeadings = unknown.length === columns.length;
  const isBare = columns.length === keys.length + 1;
  for (const key of keys.filter((each) => !table.fields.has(each))) {
    const mayName = (column: Column) =>
      !known[key] || hasCoordinates(table) || namesAny(table, column, known[key]);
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

/** An amount in kilograms is a weight too, so that it binds against a list that counts in pallets. */
function shareAmount(table: Table): void {
  const column = table.fields.get(SCHEMAS[table.kind].amount ?? '');
  const dimension = column && statedUnit(table, column) && measuredBy(table, column);
  if (
    column &&
    (dimension === 'weight' || dimension === 'volume') &&
    table.choices.includes(dimension) &&
    !table.fields.has(dimension)
  )
    table.fields.set(dimension, column);
}

/** What only completes another field is of no use without it. */
function dropOrphans({ kind, fields, ruled }: Table): void {
  const date = fields.get('date');
  // Alone, a crew's "Start date" is the day on which it was hired.
  const isOpenEnded =
    date &&
    !ruled.has(date) &&
    /start|from|due/i.test(date.heading) &&
    !['endDate', 'from', 'to'].some((name) => fields.has(name));
  const isLocated = fields.has('lat') || fields.has('coordinates');
  const orphans = [
    ...(fields.has('lat') ? ['coordinates'] : []),
    ...(fields.has('weight') || fields.has('unitWeight') ? [] : ['weightUnit']),
    ...(fields.has('weight') ? ['unitWeight'] : []),
    ...(kind === 'orders' && !isLocated ? ['name', 'address', 'postcode', 'city', 'phone'] : []),
    ...((kind === 'crews' || kind === 'tasks') && isOpenEnded ? ['date'] : []),
    ...(fields.has('date') || fields.has('from') || fields.has('to') ? [] : ['endDate']),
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
  shareAmount(table);
  dropOrphans(table);
  return table;
}

/** Which of the columns that could be a field fits it best. */
import { textOf } from '../sheets/sheet';
import type { Known, KnownNames } from '../values/names';
import { parseNumeral } from '../values/numeral';
import { measuredBy } from './column-units';
import { isWordy } from './find-list';
import type { Concept } from './headings';
import { type Field, SCHEMAS } from './schemas';
import { countsRows, holdsCents, isVague } from './suitability';
import { type Block, type Column, holdsMostly, sampleOf, type Table } from './table';

/** Puts a column behind all those that have no such drawback. */
const SETBACK = 100;
/** No truck holds this many pallets or cages. */
const MOST_PLACES = 500;

export const hasCoordinates = ({ columns }: Block): boolean =>
  columns.some(({ concept, rules = [] }) =>
    [concept, ...rules.map(({ target }) => target)].some((each) => each === 'lat' || each === 'coordinates'),
  );

export function namesAny(block: Block, column: Column, places: KnownNames | undefined): boolean {
  return sampleOf(block, column).some((cell) => places?.idOf(textOf(cell)) ?? places?.suggest(textOf(cell)));
}

const isLarge = (table: Table, column: Column) =>
  holdsMostly(table, column, (cell) => (parseNumeral(cell)?.point ?? 0) >= MOST_PLACES);

/** A truck's "Capacity" of 9000 beside its 18 pallets is a weight, although its heading does not say so. */
function dimensionIn(table: Table, column: Column) {
  const countsPlaces = (other: Column) =>
    measuredBy(table, other) === 'count' &&
    holdsMostly(table, other, (cell) => !!parseNumeral(cell)) &&
    !isLarge(table, other);
  const isPayload = () =>
    table.kind === 'trucks' &&
    isLarge(table, column) &&
    table.columns.some((other) => other.concept && countsPlaces(other));
  return measuredBy(table, column) ?? (isPayload() ? 'weight' : undefined);
}

function idRank(table: Table, column: Column, tier: number, known: Known): number | undefined {
  const { concept } = column;
  if (table.kind !== 'orders')
    return concept === 'number' && countsRows(table, column) ? tier + SETBACK : tier;
  // An id that the next file would have too, for other orders, would make those replace these.
  const isShared = concept === 'id' && (countsRows(table, column) || namesAny(table, column, known.customer));
  return isShared ? undefined : tier;
}

/** Lower is better. Undefined if the heading does not suggest the field at all. */
export function rankOf(
  table: Table,
  column: Column,
  name: string,
  { type, headings }: Field,
  known: Known,
): number | undefined {
  const { concept } = column;
  const tierOf = (wanted?: Concept) =>
    headings.findIndex((each) => [each].flat().some((one) => one === wanted));
  const tier = tierOf(concept);
  if (tier < 0) return undefined;
  if (type === 'weight' || type === 'volume')
    return concept === 'unitWeight' || dimensionIn(table, column) === type ? tier : undefined;
  if (type === 'cost')
    return sampleOf(table, column).every(isWordy) && sampleOf(table, column).length > 0
      ? tier + SETBACK
      : tier;
  if (type !== 'amount') return name === 'id' ? idRank(table, column, tier, known) : tier;
  if (isVague(column)) return tierOf('count') + (holdsCents(table, column) ? SETBACK : 0);
  const dimension =
    concept === 'count' || 'weight' in SCHEMAS[table.kind].fields ? dimensionIn(table, column) : undefined;
  return (
    tier + SETBACK * (concept === 'order' ? 3 : dimension === 'weight' ? 1 : dimension === 'volume' ? 2 : 0)
  );
}

/** A column of numbers or of ship-to places gives way if it names nothing that is known, and another does. */
export function mostTelling(table: Table, ranked: Column[], name: string, known: Known): Column[] {
  const isOwnId = name === 'id';
  const places = known[isOwnId ? SCHEMAS[table.kind].noun : name];
  if (!places || ranked.length < 2 || (isOwnId ? ranked[0].concept !== 'number' : hasCoordinates(table)))
    return ranked;
  const names = (column: Column) =>
    isOwnId
      ? sampleOf(table, column).some((cell) => places.idOf(textOf(cell)) === textOf(cell))
      : namesAny(table, column, places);
  const naming = ranked.filter(
    (column) => (isOwnId || !/^(id|place|city)$/.test(column.concept ?? '')) && names(column),
  );
  return naming.length > 0 && !names(ranked[0]) ? naming : ranked;
}

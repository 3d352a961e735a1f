import { named } from '@haulplan/routing';
import { type Coordinates, coordinatesOf, type Distances, inParallel, tilesOf } from '@haulplan/travel';
import { idsOf, type Place } from '../model/problem';
import { type CostTable, requireCellsWithinLimit } from './cost-table';
import { subTable } from './table-as-solved';

const SIDES = ['depots', 'customers'] as const;

export interface Recipe {
  from: 'coordinates' | 'osrm';
  costPerKm: number;
  detourFactor: number;
  maxDistanceKm: number | null;
}

interface LocatedPlace extends Coordinates {
  id: string;
}

interface Sides<Item> {
  depots: Item[];
  customers: Item[];
}

/** What a derived matrix was worked out from, in the order of its rows and columns. */
export interface Provenance extends Sides<LocatedPlace> {
  recipe: Recipe;
  /** Places that no road was found for. */
  unroutable: Sides<string>;
  /** Places that have no coordinates. */
  unplaced: Sides<string>;
}

export interface Derived {
  /** Left out if nothing has changed. */
  table?: CostTable;
  provenance: Provenance;
  warnings: string[];
}

interface Previous {
  provenance: Provenance;
  load(): Promise<CostTable>;
}

const eachSide = <T>(of: (side: (typeof SIDES)[number]) => T[]): Sides<T> => ({
  depots: of('depots'),
  customers: of('customers'),
});

const keyOf = ({ id, lat, lon }: LocatedPlace) => `${lat} ${lon} ${id}`;

const isSameRecipe = (a: Recipe, b: Recipe) =>
  (Object.keys(a) as (keyof Recipe)[]).every((field) => a[field] === b[field]);

/** Distances count to the metre, so that a cost does not depend on the last bits of a sine. */
function costOf(measuredKm: number | null, { costPerKm, detourFactor, maxDistanceKm }: Recipe): number {
  if (measuredKm === null) return Infinity;
  const metres = Math.round(measuredKm * detourFactor * 1000);
  return metres / 1000 > (maxDistanceKm ?? Infinity) ? Infinity : Math.round(metres * costPerKm * 1000) / 1e6;
}

function warningsOf({ unplaced, unroutable }: Provenance): string[] {
  return SIDES.flatMap((side) => {
    const noun = side.slice(0, -1);
    return [
      ...(unplaced[side].length > 0
        ? [`Left out for want of coordinates: ${named(noun, unplaced[side])}.`]
        : []),
      ...(unroutable[side].length > 0
        ? [`No road was found for ${named(noun, unroutable[side])}. Check the coordinates.`]
        : []),
    ];
  });
}

/** Costs between the places. Only those added or moved since `previous` are measured. */
export async function deriveMatrix(
  recipe: Recipe,
  places: Sides<Place>,
  previous: Previous | null,
  distances: Distances,
  onProgress?: (tilesDone: number, tilesTotal: number) => void,
): Promise<Derived> {
  const located = eachSide((side) =>
    places[side].flatMap((place) => {
      const at = coordinatesOf(place);
      return at ? [{ id: place.id, ...at }] : [];
    }),
  );
  requireCellsWithinLimit(located.depots.length, located.customers.length, []);
  const usable = previous && isSameRecipe(recipe, previous.provenance.recipe) ? previous : null;
  const known = eachSide((side) => {
    const keys = new Set(usable?.provenance[side].map(keyOf));
    return located[side].map((place) => keys.has(keyOf(place)));
  });
  const reached = eachSide((side) => {
    const lost = new Set(usable?.provenance.unroutable[side]);
    return located[side].map(({ id }, at) => known[side][at] && !lost.has(id));
  });
  const isEmpty = located.depots.length === 0 || located.customers.length === 0;
  const unplaced = eachSide((side) => idsOf(places[side].filter((place) => !coordinatesOf(place))));
  const finish = (table?: CostTable): Derived => {
    const unroutable = eachSide((side) =>
      isEmpty ? [] : idsOf(located[side].filter((_, at) => !reached[side][at])),
    );
    const provenance = { recipe, ...located, unroutable, unplaced };
    return { table, provenance, warnings: warningsOf(provenance) };
  };
  const isUnchanged = SIDES.every(
    (side) =>
      usable?.provenance[side].length === located[side].length &&
      !known[side].includes(false) &&
      usable.provenance.unplaced[side].join('\n') === unplaced[side].join('\n'),
  );
  if (isUnchanged) return finish();

  const ids = eachSide((side) => idsOf(located[side]));
  const kept = usable && subTable(await usable.load(), ids.depots, ids.customers).cells;
  const cells = kept?.slice() ?? new Float64Array(ids.depots.length * ids.customers.length);
  const positions = (isKnown: boolean) =>
    eachSide((side) => [...known[side].keys()].filter((at) => known[side][at] === isKnown));
  const old = positions(true);
  const fresh = positions(false);
  const tiles = [
    ...tilesOf({ sources: fresh.depots, destinations: [...ids.customers.keys()] }, distances),
    ...tilesOf({ sources: old.depots, destinations: fresh.customers }, distances),
  ];

  let done = 0;
  onProgress?.(done, tiles.length);
  await inParallel(tiles, distances, async ({ sources, destinations }) => {
    const measured = await distances.measure({
      sources: sources.map((at) => located.depots[at]),
      destinations: destinations.map((at) => located.customers[at]),
    });
    sources.forEach((depot, row) =>
      destinations.forEach((customer, column) => {
        const km = measured[row][column];
        cells[depot * ids.customers.length + customer] = costOf(km, recipe);
        if (km !== null) reached.depots[depot] = reached.customers[customer] = true;
      }),
    );
    onProgress?.(++done, tiles.length);
  });
  return finish({ ...ids, cells, lanes: [] });
}

import { type CostTable, requireCellsWithinLimit } from '../cost-table';
import { coordinatesOf } from '../geography';
import { idsOf, type Place } from '../problem';
import { project } from '../table-as-solved';
import { named } from '../wording';
import type { Distances, Recipe, Sides, Spot, Survey } from './survey';
import { tilesOf } from './tiles';

const SIDES = ['depots', 'customers'] as const;

export interface Derived {
  /** Left out if nothing has changed. */
  table?: CostTable;
  survey: Survey;
  warnings: string[];
}

interface Previous {
  survey: Survey;
  load(): Promise<CostTable>;
}

const eachSide = <T>(of: (side: (typeof SIDES)[number]) => T[]): Sides<T> => ({
  depots: of('depots'),
  customers: of('customers'),
});

const keyOf = ({ id, lat, lon }: Spot) => `${lat} ${lon} ${id}`;

const isSameRecipe = (a: Recipe, b: Recipe) =>
  (Object.keys(a) as (keyof Recipe)[]).every((field) => a[field] === b[field]);

/** Distances count to the metre, so that a cost does not depend on the last bits of a sine. */
function costOf(measuredKm: number | null, { costPerKm, detourFactor, maxDistanceKm }: Recipe): number {
  if (measuredKm === null) return Infinity;
  const metres = Math.round(measuredKm * detourFactor * 1000);
  return metres / 1000 > (maxDistanceKm ?? Infinity) ? Infinity : Math.round(metres * costPerKm * 1000) / 1e6;
}

function warningsOf({ unplaced, unroutable }: Survey): string[] {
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

async function inParallel<Item>(items: Item[], concurrency: number, work: (item: Item) => Promise<void>) {
  const waiting = items.toReversed();
  const lane = async () => {
    for (let item = waiting.pop(); item; item = waiting.pop()) await work(item);
  };
  await Promise.all(Array.from({ length: concurrency }, lane)).finally(() => (waiting.length = 0));
}

/** Costs between the places. Only those added or moved since `previous` are measured. */
export async function deriveMatrix(
  recipe: Recipe,
  places: Sides<Place>,
  previous: Previous | null,
  distances: Distances,
  onProgress: (tilesDone: number, tilesTotal: number) => void,
): Promise<Derived> {
  const spots = eachSide((side) =>
    places[side].flatMap((place) => {
      const at = coordinatesOf(place);
      return at ? [{ id: place.id, ...at }] : [];
    }),
  );
  requireCellsWithinLimit(spots.depots.length, spots.customers.length, []);
  const usable = previous && isSameRecipe(recipe, previous.survey.recipe) ? previous : null;
  const known = eachSide((side) => {
    const keys = new Set(usable?.survey[side].map(keyOf));
    return spots[side].map((spot) => keys.has(keyOf(spot)));
  });
  const reached = eachSide((side) => {
    const lost = new Set(usable?.survey.unroutable[side]);
    return spots[side].map(({ id }, at) => known[side][at] && !lost.has(id));
  });
  const isEmpty = spots.depots.length === 0 || spots.customers.length === 0;
  const unplaced = eachSide((side) => idsOf(places[side].filter((place) => !coordinatesOf(place))));
  const finish = (table?: CostTable): Derived => {
    const unroutable = eachSide((side) =>
      isEmpty ? [] : idsOf(spots[side].filter((_, at) => !reached[side][at])),
    );
    const survey = { recipe, ...spots, unroutable, unplaced };
    return { table, survey, warnings: warningsOf(survey) };
  };
  const isUnchanged = SIDES.every(
    (side) =>
      usable?.survey[side].length === spots[side].length &&
      !known[side].includes(false) &&
      usable.survey.unplaced[side].join('\n') === unplaced[side].join('\n'),
  );
  if (isUnchanged) return finish();

  const ids = eachSide((side) => idsOf(spots[side]));
  const kept = usable && project(await usable.load(), ids.depots, ids.customers).cells;
  const cells = kept?.slice() ?? new Float64Array(ids.depots.length * ids.customers.length);
  const positions = (isKnown: boolean) =>
    eachSide((side) => [...known[side].keys()].filter((at) => known[side][at] === isKnown));
  const old = positions(true);
  const fresh = positions(false);
  const tiles = [
    ...tilesOf({ depots: fresh.depots, customers: [...ids.customers.keys()] }, distances),
    ...tilesOf({ depots: old.depots, customers: fresh.customers }, distances),
  ];

  let done = 0;
  onProgress(done, tiles.length);
  await inParallel(tiles, distances.concurrency, async (tile) => {
    const measured = await distances.measure(eachSide((side) => tile[side].map((at) => spots[side][at])));
    tile.depots.forEach((depot, row) =>
      tile.customers.forEach((customer, column) => {
        const km = measured[row][column];
        cells[depot * ids.customers.length + customer] = costOf(km, recipe);
        if (km !== null) reached.depots[depot] = reached.customers[customer] = true;
      }),
    );
    onProgress(++done, tiles.length);
  });
  return finish({ ...ids, cells, lanes: [] });
}

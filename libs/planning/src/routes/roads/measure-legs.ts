import { byLocality, forEachLeg, type LegTable, NO_ROAD, ROUTING_LIMITS } from '@haulplan/routing';
import {
  type Coordinates,
  coordinatesOf,
  cut,
  type Distances,
  greatCircleKm,
  inParallel,
  type Leg,
  tilesOf,
} from '@haulplan/travel';
import { groupBy } from '../../model/groups';
import type { Routing } from '../../model/problem';
import { UNKNOWN, wantedLegs } from './wanted-legs';

const SOURCES_AT_A_TIME = 100;

/** Legs from one point, by the points at which they end. A point is a number that stands for coordinates. */
export type LegsFrom = Map<number, Leg>;

/** Keeps the legs that have been measured. A closed one is not kept, since a road may open. */
export interface LegCache {
  read(points: number[]): Promise<Map<number, LegsFrom>>;
  add(legs: Map<number, LegsFrom>): Promise<void>;
}

/** Coordinates to five decimals, which is about a metre. */
export const pointOf = ({ lat, lon }: Coordinates): number =>
  Math.round((lat + 90) * 1e5) * 2 ** 26 + Math.round((lon + 180) * 1e5);

class Measuring {
  readonly table: LegTable;
  /** By row of the table. Only places that trucks go to have them. */
  private readonly points: number[] = [];
  private readonly places = new Map<number, Coordinates>();
  private readonly rowsAt: Map<number, number[]>;

  constructor({ depots, customers, trucks, orders }: Routing) {
    const based = new Set(trucks.map(({ depot }) => depot));
    const visited = new Set(orders.map(({ customer }) => customer));
    const located = [...depots, ...customers].flatMap((place, row) => {
      const at = (row < depots.length ? based : visited).has(place.id) && coordinatesOf(place);
      return at ? [{ row, at }] : [];
    });
    for (const { row, at } of located) this.places.set((this.points[row] = pointOf(at)), at);
    const rows = located.map(({ row }) => row);
    this.rowsAt = groupBy(rows, (row) => this.points[row]);
    this.table = wantedLegs(
      depots.length + customers.length,
      rows,
      located.map(({ at }) => at),
      rows.filter((row) => row < depots.length).length,
    );
  }

  /** Near points have near ends, so a request for several of them wastes little. */
  get sources(): number[] {
    return byLocality([...this.places.keys()], (a, b) => greatCircleKm(this.placeOf(a), this.placeOf(b)));
  }

  placeOf(point: number): Coordinates {
    return this.places.get(point) as Coordinates;
  }

  /** Returns the ends that are still unknown. */
  fill(source: number, known: LegsFrom | undefined): number[] {
    const { table } = this;
    const missing = new Set<number>();
    for (const row of this.rowsAt.get(source) ?? []) {
      forEachLeg(table, row, (to, at) => {
        if (table.metres[at] !== UNKNOWN) return;
        const end = this.points[to];
        const leg = end === source ? { metres: 0, seconds: 0 } : known?.get(end);
        if (!leg) missing.add(end);
        table.metres[at] = leg ? Math.min(leg.metres, ROUTING_LIMITS.leg) : UNKNOWN;
        table.seconds[at] = Math.min(leg?.seconds ?? 0, ROUTING_LIMITS.leg);
      });
    }
    return [...missing];
  }
}

/** The legs between the day's places, in both directions. The roads are asked only for those that the cache lacks. */
export async function measureLegs(
  problem: Routing,
  roads: Distances<Leg>,
  cache: LegCache,
): Promise<LegTable> {
  const day = new Measuring(problem);
  const lacking: { source: number; ends: number[] }[] = [];
  for (const sources of cut(day.sources, SOURCES_AT_A_TIME)) {
    const known = await cache.read(sources);
    lacking.push(...sources.map((source) => ({ source, ends: day.fill(source, known.get(source)) })));
  }
  // A new place lacks every leg, and an old one only those to the new places. They are asked for apart.
  const alike = groupBy(
    lacking.filter(({ ends }) => ends.length > 0),
    ({ ends }) => Math.floor(Math.log2(ends.length)),
  );
  for (const batch of [...alike.values()].flatMap((group) => cut(group, SOURCES_AT_A_TIME))) {
    const measured = new Map(batch.map(({ source }): [number, LegsFrom] => [source, new Map<number, Leg>()]));
    const block = {
      sources: [...measured.keys()],
      destinations: [...new Set(batch.flatMap(({ ends }) => ends))],
    };
    await inParallel(tilesOf(block, roads), roads, async ({ sources, destinations }) => {
      const legs = await roads.measure({
        sources: sources.map((point) => day.placeOf(point)),
        destinations: destinations.map((point) => day.placeOf(point)),
      });
      sources.forEach((source, row) =>
        legs[row].forEach((leg, column) => leg && measured.get(source)?.set(destinations[column], leg)),
      );
    });
    await cache.add(measured);
    for (const [source, legs] of measured) day.fill(source, legs);
  }
  const { metres } = day.table;
  for (let at = 0; at < metres.length; at++) if (metres[at] === UNKNOWN) metres[at] = NO_ROAD;
  return day.table;
}

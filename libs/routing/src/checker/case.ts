// The checker judges a plan from the problem and the trips alone. It shares no code with the search, not even
// to read a time or to measure a leg, so that one fault cannot hide in both.
import type { LegTable, MeasuredProblem } from '../leg-table';
import type { Trip } from '../plan';
import type { Customer, Depot, Order, Place, TimeWindow, Truck } from '../problem';

export const RULES = [
  'capacity',
  'limit',
  'window',
  'depot-hours',
  'ready',
  'shift',
  'max-hours',
  'max-km',
  'max-stops',
  'trips',
  'skills',
  'depot',
  'truck',
  'closed-leg',
  'break',
  'driving-break',
  'pickup',
  'supply',
  'stock',
  'split',
  'figures',
] as const;

export interface Violation {
  /** `figures` means that the plan contradicts itself or the problem. */
  rule: (typeof RULES)[number];
  truck?: string;
  trip?: number;
  order?: string;
  /** By how much: minutes for the rules of time, and otherwise the rule's own unit. */
  by?: number;
  message: string;
}

export type Where = Pick<Violation, 'truck' | 'trip' | 'order'>;
export type Span = [from: number, to: number];

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
export const round6 = (value: number): number => Number(value.toFixed(6));
export const seconds = (time: string): number =>
  sum(time.split(':').map((part, at) => Number(part) * 60 ** (2 - at)));
export const duration = (minutes = 0): number => Math.round(60 * minutes);
export const shared = (a: Span, b: Span): number => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));
export const spanOf = ({ from, to }: TimeWindow): Span => [seconds(from), seconds(to)];
export const own = (amounts: Record<string, number> | undefined, name: string): number =>
  round6(amounts && Object.hasOwn(amounts, name) ? amounts[name] : 0);

/** Amounts count to six decimals. The rest allows for the rounding of their sums. */
export const exceeds = (amount: number, limit: number): boolean => amount - limit > 6e-7 + 1e-13 * amount;

/** How far a time is from the nearest of these windows. An empty list does not limit. */
export function outside(windows: TimeWindow[] | undefined, time: number): number {
  if (!windows?.length) return 0;
  return Math.min(...windows.map(spanOf).map(([from, to]) => Math.max(0, from - time, time - to)));
}

function measured({ size, sparse, metres, seconds }: LegTable, row: number, column: number) {
  const known = sparse?.places.subarray(sparse.starts[row], sparse.starts[row + 1]).indexOf(column) ?? column;
  const at = (sparse?.starts[row] ?? row * size) + known;
  return known < 0 || metres[at] < 0 ? null : { metres: metres[at], seconds: seconds[at] };
}

const byId = <Thing extends { id: string }>(things: Thing[]) =>
  new Map(things.map((thing) => [thing.id, thing]));

/** A problem with its things by id, and what has been found wrong with a plan for it. */
export class Case {
  readonly violations: Violation[] = [];
  readonly depots: Map<string, Depot>;
  readonly customers: Map<string, Customer>;
  readonly trucks: Map<string, Truck>;
  readonly orders: Map<string, Order>;
  private readonly rows: Map<Place, number>;

  constructor(
    readonly problem: MeasuredProblem,
    /** In a replan: what began before this time is history, and is taken as it is. */
    readonly now?: number,
  ) {
    this.depots = byId(problem.depots);
    this.customers = byId(problem.customers);
    this.trucks = byId(problem.trucks);
    this.orders = byId(problem.orders);
    this.rows = new Map([...problem.depots, ...problem.customers].map((place, row) => [place, row]));
  }

  hasEnded({ end, stops }: Trip): boolean {
    return seconds(end) <= (this.now ?? 0) && stops.every(({ start }) => this.isPast(start));
  }

  isPast(time: string): boolean {
    return seconds(time) < (this.now ?? 0);
  }

  report(rule: Violation['rule'], where: Where, message: string, by?: number): void {
    this.violations.push({ rule, ...where, by: by === undefined ? by : round6(by), message });
  }

  /** For the rules of time. It does nothing unless the seconds are more than 0. */
  reportSeconds(
    rule: Violation['rule'],
    where: Where,
    by: number,
    message: (minutes: string) => string,
  ): void {
    const minutes = Math.ceil(by / 60);
    if (by > 0) this.report(rule, where, message(`${minutes} minute${minutes === 1 ? '' : 's'}`), by / 60);
  }

  /** What of the order's needs the truck lacks. */
  mismatchesOf(truck: Truck, order: Order): { rule: 'skills' | 'depot' | 'truck'; needs: string }[] {
    const skills = [...(this.customers.get(order.customer)?.requires ?? []), ...(order.requires ?? [])];
    return [
      ...skills
        .filter((skill) => !truck.skills?.includes(skill))
        .map((skill) => ({ rule: 'skills', needs: `the skill "${skill}"` }) as const),
      ...((order.depot ?? truck.depot) === truck.depot
        ? []
        : [{ rule: 'depot', needs: `a truck of depot "${order.depot ?? ''}"` } as const]),
      ...((order.truck ?? truck.id) === truck.id
        ? []
        : [{ rule: 'truck', needs: `truck "${order.truck ?? ''}"` } as const]),
    ];
  }

  /** Null if the leg is closed. Where an estimate is all but half a metre, it is rounded as the plan has it. */
  leg(from: Place, to: Place, claimedMetres: number): { metres: number; seconds: number } | null {
    const { metres: lengths, seconds: times, detourFactor = 1.3, speedKmh = 50 } = this.problem.travel ?? {};
    if (from === to) return { metres: 0, seconds: 0 };
    if (this.problem.legs)
      return measured(this.problem.legs, this.rows.get(from) ?? -1, this.rows.get(to) ?? -1);
    if (lengths && times) {
      const [metres, takes] = [lengths, times].map(
        (table) => table[this.rows.get(from) ?? -1][this.rows.get(to) ?? -1] ?? Infinity,
      );
      return metres + takes === Infinity ? null : { metres, seconds: takes };
    }
    const radians = (degrees = NaN) => (degrees * Math.PI) / 180;
    const haversine = (angle: number) => Math.sin(angle / 2) ** 2;
    const h =
      haversine(radians(to.lat) - radians(from.lat)) +
      Math.cos(radians(from.lat)) *
        Math.cos(radians(to.lat)) *
        haversine(radians(to.lon) - radians(from.lon));
    const exact = 2 * 6_371_008.8 * Math.asin(Math.sqrt(Math.min(1, h))) * detourFactor;
    const metres =
      Math.abs(claimedMetres - exact) < 0.5001 + exact * 1e-7 ? claimedMetres : Math.round(exact);
    return { metres, seconds: Math.round((metres * 3.6) / speedKmh) };
  }
}

import { centsOf, type Order, type Routed, secondsOf, type Trip } from '@haulplan/routing';
import { formatDecimal, fromMicros, roundDecimal, toMicros } from '@haulplan/solver';
import { groupBy } from '../model/groups';
import type { StopRow } from '../model/solved-plan';

/** Whole parts in proportion to the weights, which add up to the total exactly. */
export function apportion(total: bigint, weights: bigint[]): bigint[] {
  const whole = weights.reduce((a, b) => a + b, 0n);
  let weightSoFar = 0n;
  let given = 0n;
  return weights.map((weight) => {
    const part = (2n * total * (weightSoFar += weight) + whole) / (2n * whole) - given;
    given += part;
    return part;
  });
}

interface Part {
  row: Omit<StopRow, 'cost' | 'metres' | 'seconds' | 'partOf'>;
  weight: bigint;
  /** Its shares in the parent plan, if the trip had begun. */
  earlier?: StopRow;
}

export interface Sharing {
  orders: Order[];
  metresFromDepot: Routed['metresFromDepot'];
  at?: string;
  settled?: StopRow[];
}

const tripKey = ({ truck, trip }: { truck: string; trip: number }) => `${trip} ${truck}`;
const sumOf = (amounts: bigint[]) => amounts.reduce((a, b) => a + b, 0n);

/** A part weighs its quantity × its distance from the depot. Where that leg is closed, the way that the truck drove stands in. */
function partsOf(trip: Trip, { metresFromDepot }: Sharing, settled: StopRow[]): Part[] {
  const own = { truck: trip.truck, depot: trip.depot, trip: trip.trip };
  let driven = 0;
  const served = trip.stops.flatMap(({ customer, orders, km, ...times }, at) => {
    driven += Math.round(1000 * km);
    const [arrival, start, departure] = [times.arrival, times.start, times.departure].map(secondsOf);
    const stop = { ...own, stop: at + 1, customer, arrival, start, departure };
    return orders.map(({ id, quantity }) => ({
      row: { ...stop, order: id, quantity },
      size: quantity,
      driven,
    }));
  });
  const missed = (trip.missed ?? []).map(({ id, customer, quantity }) => ({
    row: {
      ...own,
      stop: null,
      customer,
      arrival: null,
      start: null,
      departure: null,
      order: id,
      quantity: 0,
    },
    size: quantity,
    driven,
  }));
  const earlier = new Map(settled.map((row) => [`${String(row.stop)} ${row.order}`, row]));
  return [...served, ...missed].map(({ row, size, ...way }) => ({
    row,
    // A millimetre each, so that stops at the depot's own door share too.
    weight: toMicros(size) * (1000n * BigInt(metresFromDepot(trip.depot, row.customer) ?? way.driven) || 1n),
    earlier: earlier.get(`${String(row.stop)} ${row.order}`),
  }));
}

/**
 * Stops that have begun keep their shares. The rest goes to the stops to come, or if there are none, to the orders that
 * the trip missed. Only if the whole trip is less than the first have had is it all shared out again.
 */
function shareOut(total: bigint, parts: Part[], at: number, shareIn: (row: StopRow) => bigint): bigint[] {
  const before = parts.map(({ earlier }) => (earlier ? shareIn(earlier) : 0n));
  if (parts.every(({ earlier }) => earlier) && sumOf(before) === total) return before;
  const isKept = ({ row, earlier }: Part) => earlier !== undefined && row.start !== null && row.start < at;
  const kept = parts.map((part, position) => (isKept(part) ? before[position] : 0n));
  const hasMore = parts.some((part) => part.row.stop !== null && !isKept(part));
  const weights = parts.map((part) =>
    isKept(part) || (hasMore && part.row.stop === null) ? 0n : part.weight,
  );
  if (sumOf(kept) > total || sumOf(weights) === 0n)
    return apportion(
      total,
      parts.map(({ weight }) => weight),
    );
  return apportion(total - sumOf(kept), weights).map((share, position) => share + kept[position]);
}

/** Shares each trip's cost, distance and time among its orders. A wait between two trips counts for the later. */
export function stopRows(trips: Trip[], sharing: Sharing): StopRow[] {
  const settled = groupBy(sharing.settled ?? [], tripKey);
  const wholes = new Map(sharing.orders.map(({ id, partOf }) => [id, partOf]));
  const at = secondsOf(sharing.at ?? '00:00');
  return trips.flatMap((trip, position) => {
    const parts = partsOf(trip, sharing, settled.get(tripKey(trip)) ?? []);
    const worked = secondsOf(trip.end) - secondsOf(trip.trip === 1 ? trip.start : trips[position - 1].end);
    const cents = shareOut(centsOf(trip.cost), parts, at, ({ cost }) => centsOf(cost));
    const metres = shareOut(BigInt(Math.round(1000 * trip.km)), parts, at, (row) => BigInt(row.metres));
    const seconds = shareOut(BigInt(worked), parts, at, (row) => BigInt(row.seconds));
    return parts.map(({ row }, part) => ({
      ...row,
      partOf: wholes.get(row.order) ?? null,
      cost: formatDecimal(cents[part], 2),
      metres: Number(metres[part]),
      seconds: Number(seconds[part]),
    }));
  });
}

export function totalOfStops(rows: StopRow[] = []): {
  quantity: number;
  cost: string;
  km: number;
  hours: number;
} {
  const sum = (field: 'metres' | 'seconds') => rows.reduce((total, row) => total + row[field], 0);
  return {
    quantity: fromMicros(sumOf(rows.map(({ quantity }) => toMicros(quantity)))),
    cost: formatDecimal(sumOf(rows.map(({ cost }) => centsOf(cost))), 2),
    km: sum('metres') / 1000,
    hours: roundDecimal(sum('seconds') / 3600),
  };
}

import { groupBy } from '../../model/groups';
import { DEPOT, distance, type Load, mergedByCustomer, type Parcel, pointOf } from './parcel';
import { searchLoads } from './search-loads';

/** The effort is a count of steps and not a time, so that an allocation's trips are the same on every machine. */
const MOST_STEPS_PER_STOP = 200;
const MOST_STEPS_PER_PLAN = 100_000;
/** A small depot needs fewer: this many for each pair of its stops. */
const STEPS_PER_PAIR = 10;

/** More is split only where that cuts the driving to less than this share. */
const WORTH_SPLITTING = 0.5;

export const stepsPerStop = (stopsInPlan: number): number =>
  Math.min(MOST_STEPS_PER_STOP, MOST_STEPS_PER_PLAN / stopsInPlan);

/** How many trips each customer is on, the most first. */
const piecesOf = (loads: Load[]): number[] =>
  [
    ...groupBy(
      loads.flatMap(({ parcels }) => mergedByCustomer(parcels)),
      ({ customer }) => customer,
    ).values(),
  ]
    .map(({ length }) => length)
    .sort((a, b) => b - a);

function lengthOf(loads: Load[]): number {
  const legs = loads.flatMap(({ parcels }) => {
    const points = [DEPOT, ...parcels.map(pointOf)];
    return points.map((point, at) => distance(point, points[at + 1] ?? DEPOT));
  });
  return legs.reduce((a, b) => a + b, 0);
}

/** No trips are shorter than carrying every unit there and back on a full truck of the largest size. */
const leastLengthOf = (parcels: Parcel[], largest: bigint): number =>
  parcels.reduce(
    (sum, parcel) => sum + (2 * distance(DEPOT, pointOf(parcel)) * Number(parcel.quantity)) / Number(largest),
    0,
  );

/**
 * Moves parcels between the loads, and orders their stops, so that the trucks drive less. A full load of an
 * oversize order stays as it is, and no more is split than was, unless that saves most of the driving.
 */
export function shorten(loads: Load[], effort: number): Load[] {
  const largest = loads.reduce((most, { capacity }) => (capacity > most ? capacity : most), 0n);
  const oversize = new Set(
    mergedByCustomer(loads.flatMap(({ parcels }) => parcels)).flatMap(({ customer, quantity }) =>
      quantity > largest ? [customer] : [],
    ),
  );
  const isFixed = ({ parcels, room }: Load) =>
    room === 0n && parcels.length === 1 && oversize.has(parcels[0].customer);
  const free = loads.filter((load) => !isFixed(load));
  const parcels = free.flatMap((load) => load.parcels);
  if (parcels.length < 2 || !parcels.some(({ at }) => at)) return loads;

  const iterations = Math.ceil(parcels.length * Math.min(effort, STEPS_PER_PAIR * parcels.length));
  const moved = searchLoads({ loads: free, left: [] }, { iterations }).loads;
  const before = piecesOf(moved);
  const lengthToBeat = WORTH_SPLITTING * lengthOf(moved);
  // Between large and small trucks, it matters which orders are split.
  const mayRedivide =
    free.some(({ capacity }) => capacity !== free[0].capacity) &&
    (before[0] > 1 || leastLengthOf(parcels, largest) < lengthToBeat);
  const redivided = mayRedivide
    ? searchLoads({ loads: moved, left: [] }, { iterations, redivides: true }).loads
    : moved;
  const isNoMoreSplit = piecesOf(redivided).every((pieces, at) => pieces <= before[at]);
  return [
    ...loads.filter(isFixed),
    ...(isNoMoreSplit || lengthOf(redivided) < lengthToBeat ? redivided : moved),
  ];
}

/** A round trip is as long either way, so it starts at its more urgent end, or else at the nearer. Stops without coordinates come last. */
export function inDrivingOrder(parcels: Parcel[]): Parcel[] {
  const stops = mergedByCustomer(parcels);
  const located = stops.filter(({ at }) => at);
  const reversed = located.toReversed();
  const most = located.reduce((highest, { priority }) => Math.max(highest, priority), -Infinity);
  const waitOf = (route: Parcel[]) => route.findIndex(({ priority }) => priority === most);
  const firstLegOf = (route: Parcel[]) => (route.length > 0 ? distance(DEPOT, pointOf(route[0])) : 0);
  const isReversed = (waitOf(reversed) - waitOf(located) || firstLegOf(reversed) - firstLegOf(located)) < 0;
  return [
    ...(isReversed ? reversed : located),
    ...stops.filter(({ at }) => !at).sort((a, b) => b.priority - a.priority),
  ];
}

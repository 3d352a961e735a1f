// The trips that the search may not touch: those that are over, those under way, and the dispatcher's own.
import { roundDecimal } from '@haulplan/solver';
import { overlapsOf, windowsOf } from '../model/windows';
import type { Part } from '../output/write-trips';
import type { Trip } from '../plan';
import type { Order, Truck } from '../problem';
import { isPickup, type ReplannedDay } from './day';
import { LoneTrip, type Stops } from './lone-trip';
import { byTruck, hasBegun, metresBack, type Sequence, type Stages, stagesOf } from './revision';
import { spentBy } from './spent';
import { TripUnderWay } from './trip-under-way';

/** A pickup is offered to so many of the nearest trips under way, and so many pickups are offered. */
const NEAR_TRIPS = 5;
const MOST_OFFERED_PICKUPS = 200;

export interface FixedDay extends Stages {
  truck: Truck;
  trips: Trip[];
  /** Its last trip does not return, so it can make no other. */
  isOver: boolean;
}

interface Opening extends Stages {
  truck: Truck;
  sequences: Sequence[];
  underWay?: TripUnderWay;
}

/** How much of each order no fixed trip has yet. */
export class Unplaced {
  private readonly left: Map<Order, number>;

  constructor({ orders }: ReplannedDay) {
    this.left = new Map(
      [...orders.values()].map((order) => [order, order.cancelled ? 0 : roundDecimal(order.quantity)]),
    );
  }

  get parts(): Part[] {
    return [...this.left].flatMap(([order, quantity]) => (quantity > 0 ? [{ order, quantity }] : []));
  }

  of(order: Order): number {
    return this.left.get(order) ?? 0;
  }

  take(parts: Part[]): void {
    for (const { order, quantity } of parts)
      this.left.set(order, Math.max(0, roundDecimal(this.of(order) - quantity)));
  }
}

/** Neighbouring orders of one customer share a stop, if their windows let them. */
function stopsOf(day: ReplannedDay, parts: Part[]): Stops {
  const stops: Stops = [];
  for (const part of parts) {
    const last = stops.at(-1) ?? [];
    const shared = [...last, part]
      .map(({ order }) => windowsOf(order.windows))
      .reduce(overlapsOf, windowsOf(day.customerOf(part.order).hours));
    if (last.at(0)?.order.customer === part.order.customer && shared.length > 0) last.push(part);
    else stops.push([part]);
  }
  return stops;
}

/** An order that the parent had split keeps its part on this trip. Any other comes with all that is left of it. */
function partsOfSequence(
  day: ReplannedDay,
  { truck, trip, orders }: Sequence,
  unplaced: Unplaced,
  underWay?: TripUnderWay,
): Part[] {
  const before = day.revision.parent.find((each) => each.truck === truck && each.trip === trip);
  const planned = before?.stops.flatMap((stop) => stop.orders) ?? [];
  const isSplit = (id: string) =>
    day.revision.parent.filter(({ stops }) =>
      stops.some((stop) => stop.orders.some((each) => each.id === id)),
    ).length > 1;
  return orders.flatMap((id) => {
    const order = day.orders.get(id) as Order;
    const promised = underWay?.partOf(id);
    if (promised && !isPickup(promised)) return order.cancelled ? [] : promised;
    const quantity = Math.min(
      unplaced.of(order),
      isSplit(id) ? (planned.find((each) => each.id === id)?.quantity ?? Infinity) : Infinity,
    );
    if (quantity === 0 || (underWay && order.type !== 'pickup')) return [];
    unplaced.take([{ order, quantity }]);
    return promised?.quantity === quantity ? promised : { order, quantity };
  });
}

function mayTake(day: ReplannedDay, { id, depot, skills = [] }: Truck, order: Order): boolean {
  const requires = [...(day.customerOf(order).requires ?? []), ...(order.requires ?? [])];
  return (
    (order.truck ?? id) === id &&
    (order.depot ?? depot) === depot &&
    requires.every((skill) => skills.includes(skill))
  );
}

/** A pickup needs nothing from the depot, so a truck on the road can take it. */
function offerPickups(day: ReplannedDay, trips: TripUnderWay[], pickups: Part[], unplaced: Unplaced): void {
  const urgentFirst = pickups.toSorted((a, b) => (b.order.priority ?? 0) - (a.order.priority ?? 0));
  for (const pickup of urgentFirst.slice(0, MOST_OFFERED_PICKUPS)) {
    const place = day.customerOf(pickup.order);
    const metresFrom = (trip: TripUnderWay) =>
      Math.min(...trip.places.map((near) => day.roads.leg(near, place)?.metres ?? Infinity));
    const part = (trip: TripUnderWay) => {
      const promised = trip.partOf(pickup.order.id);
      return promised?.quantity === pickup.quantity && !trip.stops.flat().includes(promised)
        ? promised
        : pickup;
    };
    const best = trips
      .filter(
        (trip) =>
          trip.returns &&
          mayTake(day, trip.truck, pickup.order) &&
          !trip.stops.flat().some(({ order }) => order === pickup.order),
      )
      .map((trip) => ({ trip, metres: metresFrom(trip) }))
      .sort((a, b) => a.metres - b.metres)
      .slice(0, NEAR_TRIPS)
      .flatMap(({ trip }) =>
        [trip.withPickup(part(trip))].flatMap((offer) => (offer ? { trip, ...offer } : [])),
      )
      .sort((a, b) => a.price - b.price)
      .at(0);
    best?.trip.follow(best.stops);
    if (best) unplaced.take([pickup]);
  }
}

function openingOf(day: ReplannedDay, truck: Truck, trips: Trip[], sequences: Sequence[]): Opening {
  const stages = stagesOf(trips, day.at);
  const { done, open } = stages;
  const underWay = open && new TripUnderWay(day, truck, { ...stages, open });
  if (!truck.outOfService) return { ...stages, truck, sequences, underWay };
  const broken = underWay?.brokenOff();
  return { done: broken ? [...done, broken] : done, open: undefined, later: [], truck, sequences: [] };
}

function withOwnTrips(
  day: ReplannedDay,
  { sequences, underWay, ...opening }: Opening,
  own: Map<Sequence, Stops>,
): FixedDay {
  const { truck, done, later } = opening;
  const trips = underWay ? [...done, underWay.finish()] : [...done];
  const last = trips.at(-1);
  let isOver = underWay
    ? !underWay.returns
    : truck.returns === false &&
      last !== undefined &&
      !last.brokeDown &&
      later.length === 0 &&
      metresBack(last) === 0;
  let isAsPlanned = !underWay || last === opening.open;
  for (const sequence of sequences) {
    const stops = own.get(sequence) ?? [];
    const planned = later.find(({ trip }) => trip === sequence.trip);
    if (stops.length === 0) continue;
    isOver =
      truck.returns === false &&
      sequence === sequences.at(-1) &&
      !later.some(({ trip }) => trip > sequence.trip);
    isAsPlanned &&= planned !== undefined && day.leavesAlone(truck, planned.stops);
    const outset = { truck, returns: !isOver, loadsFrom: day.loadsFrom(truck), spent: spentBy(truck, trips) };
    trips.push(isAsPlanned && planned ? planned : new LoneTrip(day, outset, stops.flat()).timed(stops));
  }
  return { ...opening, trips, isOver };
}

export function fixTrips(day: ReplannedDay): { days: FixedDay[]; unplaced: Unplaced } {
  const { parent, sequences } = day.revision;
  const [tripsOf, sequencesOf] = [byTruck(parent), byTruck(sequences)] as const;
  const openings = day.problem.trucks.map((truck) =>
    openingOf(day, truck, tripsOf.get(truck.id) ?? [], sequencesOf.get(truck.id) ?? []),
  );
  const unplaced = new Unplaced(day);
  for (const { stops } of parent)
    unplaced.take(
      stops.filter((stop) => hasBegun(stop, day.at)).flatMap(({ orders }) => day.partsOf(orders)),
    );
  for (const { underWay } of openings) unplaced.take(underWay?.aboard ?? []);

  const own = new Map<Sequence, Stops>();
  const free: TripUnderWay[] = [];
  for (const { sequences: given, underWay, open } of openings) {
    for (const sequence of given) {
      const onTheRoad = sequence.trip === open?.trip ? underWay : undefined;
      const stops = stopsOf(day, partsOfSequence(day, sequence, unplaced, onTheRoad));
      if (onTheRoad) onTheRoad.follow(stops);
      else own.set(sequence, stops);
    }
    if (underWay && given.at(0)?.trip !== open?.trip) free.push(underWay);
  }
  for (const trip of free) {
    trip.mend();
    unplaced.take(trip.stops.flat().filter(isPickup));
  }

  const waiting = new Set(
    openings.flatMap(({ later }) =>
      later.flatMap(({ stops }) => stops.flatMap(({ orders }) => orders.map(({ id }) => id))),
    ),
  );
  offerPickups(
    day,
    free,
    unplaced.parts.filter(
      (part) => isPickup(part) && (!waiting.has(part.order.id) || day.isChanged(part.order)),
    ),
    unplaced,
  );
  return { days: openings.map((opening) => withOwnTrips(day, opening, own)), unplaced };
}

import { count, hasBegun, type Order, type Sequence, type Trip, type Truck } from '@haulplan/routing';
import { sumOf } from '../../model/amounts';
import { groupBy } from '../../model/groups';
import type { Faults, Path } from '../../model/input-error';
import { tripKey } from '../revise-fleet';
import type { SoFar } from './so-far';

interface Day {
  orders: Map<string, Order>;
  trucks: Map<string, Truck>;
  soFar: SoFar;
  faults: Faults;
}

const ordersOn = ({ stops }: Pick<Trip, 'stops'>) =>
  stops.flatMap(({ orders }) => orders.map(({ id }) => id));

function isServed({ soFar, orders }: Day, id: string): boolean {
  return (soFar.served.get(id)?.quantity ?? 0) >= sumOf([orders.get(id)?.quantity ?? 0]);
}

function whyNot(day: Day, id: string, { truck, trip }: Sequence, open: Trip | undefined): string | undefined {
  const order = day.orders.get(id);
  const carriers = order?.type === 'pickup' ? [] : (day.soFar.carriers.get(id) ?? []);
  const isOpen = open?.trip === trip;
  if (!order) return `The plan has no order "${id}".`;
  if (order.cancelled) return `Order "${id}" is cancelled.`;
  if (isServed(day, id))
    return `Order "${id}" was served at ${day.soFar.served.get(id)?.at ?? ''}, which is history.`;
  if (isOpen && order.type !== 'pickup' && !carriers.includes(open))
    return `Trip ${trip} of truck "${truck}" was loaded at ${open.start}, and order "${id}" is not on board.`;
  const aboard = carriers
    .flatMap(({ stops, missed = [] }) => [...stops.flatMap(({ orders }) => orders), ...missed])
    .filter((part) => part.id === id);
  return !isOpen &&
    carriers.length > 0 &&
    sumOf(aboard.map(({ quantity }) => quantity)) >= sumOf([order.quantity])
    ? `Order "${id}" was loaded on truck "${carriers[0].truck}" at ${carriers[0].start}, and stays on that trip.`
    : undefined;
}

/** The sequence without the stops that have been made, which it may repeat. */
function checked(day: Day, sequence: Sequence, path: Path): Sequence {
  const { truck, trip } = sequence;
  const { faults, soFar } = day;
  const { done, open } = soFar.stagesOf(truck);
  if (day.trucks.get(truck)?.outOfService ?? !day.trucks.has(truck))
    faults.add([...path, 'truck'], `The plan has no truck "${truck}" in service.`);
  if (trip <= done.length) faults.add([...path, 'trip'], `Trip ${trip} of truck "${truck}" is over.`);
  const made =
    open?.trip === trip ? ordersOn({ stops: open.stops.filter((stop) => hasBegun(stop, soFar.at)) }) : [];
  const orders = sequence.orders.filter((id, at) => {
    if (made.includes(id) && (isServed(day, id) || !soFar.carriers.get(id)?.includes(open as Trip)))
      return false;
    const why = whyNot(day, id, sequence, open);
    if (why) faults.add([...path, 'orders', at], why);
    return true;
  });
  const isAboard = (id: string) =>
    day.orders.get(id)?.type !== 'pickup' &&
    !day.orders.get(id)?.cancelled &&
    soFar.carriers.get(id)?.includes(open as Trip);
  const left =
    open?.trip === trip && sequence.orders.length > 0
      ? ordersOn(open).find((id) => isAboard(id) && !orders.includes(id))
      : undefined;
  if (left !== undefined)
    faults.add([...path, 'orders'], `Order "${left}" is on board. List it too, or cancel it.`);
  return { truck, trip, orders };
}

/** A truck's earlier trips must come before the ones laid down, so they are held as they are. Empty trips drop out. */
function withoutGaps(
  day: Day,
  truck: string,
  own: Map<number, string[]>,
  mayStay: (id: string, truck: string) => boolean,
): Sequence[] {
  const { done, open, later } = day.soFar.stagesOf(truck);
  const begun = done.length + (open ? 1 : 0);
  const coming = Array.from({ length: Math.max(begun, ...own.keys()) - begun }, (_, at) => {
    const planned = later.at(at);
    return own.get(begun + at + 1) ?? (planned ? ordersOn(planned).filter((id) => mayStay(id, truck)) : []);
  });
  const underWay = open && own.get(open.trip);
  return [
    ...(underWay ? [{ truck, trip: begun, orders: underWay }] : []),
    ...coming
      .filter(({ length }) => length > 0)
      .map((orders, at) => ({ truck, trip: begun + at + 1, orders })),
  ];
}

/** The parent's sequences as far as they still hold, and the new ones. `moved` has the orders that were given a truck. */
export function reviseSequences(
  day: Day,
  inherited: Sequence[],
  given: Sequence[],
  moved: Set<string>,
): Sequence[] {
  const { orders, trucks, soFar, faults } = day;
  const fresh = given.map((sequence, at) => checked(day, sequence, ['trips', at]));
  const firstWith = new Map<string, number>();
  fresh.forEach((sequence, at) => {
    const { truck, trip } = sequence;
    const { done, open, later } = soFar.stagesOf(truck);
    const known = done.length + (open ? 1 : 0) + later.length;
    if (trip > known + 1 && !fresh.some((other) => other.truck === truck && other.trip === trip - 1))
      faults.add(
        ['trips', at, 'trip'],
        `Truck "${truck}" has ${count(known, 'trip')}, so its next is trip ${known + 1}.`,
      );
    const isSplit = (id: string) =>
      [open, ...later].some(
        (each) =>
          each?.trip === trip &&
          each.stops.some((stop) =>
            stop.orders.some((part) => part.id === id && part.quantity < (orders.get(id)?.quantity ?? 0)),
          ),
      );
    for (const key of [`\n${tripKey(sequence)}`, ...sequence.orders.filter((id) => !isSplit(id))]) {
      const first = firstWith.get(key) ?? at;
      if (first < at)
        faults.add(
          ['trips', at],
          `${key.startsWith('\n') ? 'This trip' : `Order "${key}"`} is listed already, at /trips/${first}.`,
        );
      firstWith.set(key, first);
    }
  });

  const mayStay = (id: string, truck: string) =>
    orders.has(id) &&
    !orders.get(id)?.cancelled &&
    !isServed(day, id) &&
    !firstWith.has(id) &&
    !(moved.has(id) && orders.get(id)?.truck !== truck);
  const released = given.filter((sequence) => sequence.orders.length === 0);
  const isReleased = ({ truck, trip }: Sequence) =>
    released.some((other) => other.truck === truck && other.trip <= trip);
  const kept = inherited
    .filter(({ truck, trip }) => !trucks.get(truck)?.outOfService && trip > soFar.stagesOf(truck).done.length)
    .map((sequence) => ({
      ...sequence,
      orders: sequence.orders.filter((id) => mayStay(id, sequence.truck)),
    }));
  return [
    ...groupBy(
      [...kept, ...fresh].filter((sequence) => !isReleased(sequence)),
      ({ truck }) => truck,
    ),
  ].flatMap(([truck, own]) =>
    withoutGaps(day, truck, new Map(own.map(({ trip, orders: ids }) => [trip, ids])), mayStay),
  );
}

// Writes what the engine reads, and reads what it writes. ../../engine/wire.ts is the other end.
import { HORIZON, type Model, type ModelOrder, type ModelTruck, type Window } from '../model/model';
import type { Visit } from '../model/route';

/** Nested lists are sent end to end. */
export type Message = (number | boolean | Message)[];

export function flattened(message: Message, numbers: number[] = []): number[] {
  for (const item of message) {
    if (Array.isArray(item)) flattened(item, numbers);
    else numbers.push(Number(item));
  }
  return numbers;
}

export const counted = <Item>(items: readonly Item[], messageOf: (item: Item) => Message): Message => [
  items.length,
  items.map(messageOf),
];

export const windowsMessage = (windows: Window[]): Message =>
  counted(windows, ({ opens, closes }) => [opens, closes]);

export const visitsMessage = (visits: Visit[]): Message =>
  counted(visits, ({ order, quantity, window, joins }) => [order, quantity, window, joins]);

const truckMessage = (truck: ModelTruck): Message => [
  [
    truck.kind,
    truck.depot,
    truck.endPlace,
    truck.capacity,
    truck.trips,
    truck.shift.opens,
    truck.shift.closes,
  ],
  [truck.maxSeconds, truck.maxMetres, truck.maxStops, truck.skillSet],
  counted(truck.breaks, ({ opens, closes, seconds }) => [opens, closes, seconds]),
  [
    truck.drivingLimit,
    truck.restSeconds,
    truck.longestPause,
    truck.loadsFrom,
    truck.isResumed,
    truck.firstAllowance,
  ],
  [truck.fixedCost, truck.costPerMetre, truck.costPerSecond, truck.overtimeAfter, truck.overtimePerSecond],
];

const orderMessage = (order: ModelOrder): Message => [
  [
    order.place,
    windowsMessage(order.windows),
    order.stopSeconds,
    order.ownSeconds,
    order.readyAt,
    order.isPickup,
  ],
  [order.size, order.step, order.tier, order.skillRow, order.depot, order.truck, order.home],
  counted(order.draws, ({ row, units }) => [row, units]),
];

export function modelMessage(model: Model): Message {
  const { uses } = model;
  return [
    [
      HORIZON,
      model.dimensions,
      model.tiers,
      model.stopCost,
      model.switchCost,
      model.mostTrips,
      model.mostParts,
      model.overloadWeights,
    ],
    [uses.times, uses.hours, uses.readyTimes, uses.pickups, uses.stock, uses.restrictions, uses.severalTrips],
    model.kinds,
    counted(model.depots, ({ windows, loadSeconds }) => [windowsMessage(windows), loadSeconds]),
    counted(model.trucks, truckMessage),
    counted(model.orders, orderMessage),
  ];
}

export class Reply {
  private position = 0;

  constructor(private readonly numbers: Float64Array) {}

  hasMore(): boolean {
    return this.position < this.numbers.length;
  }

  next(): number {
    return this.numbers[this.position++];
  }

  visits(): Visit[] {
    const visits: Visit[] = [];
    for (let left = this.next(); left > 0; left--)
      visits.push({
        order: this.next(),
        quantity: this.next(),
        window: this.next(),
        joins: this.next() === 1,
      });
    return visits;
  }
}

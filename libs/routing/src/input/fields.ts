import { secondsOf } from '../clock';
import { ROUTING_LIMITS as MOST } from '../limits';
import type { Place, TimeWindow } from '../problem';
import { linesFault } from './lines';
import { listOf, namedOf, numberIn, objectOf, that, wholeIn } from './readers';

export const A_TIME = `a time such as 08:00 or 08:00:30, up to ${MOST.hours}:00`;
export const isTime = (value: unknown): boolean =>
  typeof value === 'string' && secondsOf(value) <= 3600 * MOST.hours;

export function windowFault({ from, to }: TimeWindow): string | undefined {
  if (secondsOf(from) <= secondsOf(to)) return undefined;
  return `Must not end before it starts, but runs from ${from} to ${to}. For the next day, go on counting: 26:00 is 02:00.`;
}

const placeFault = ({ lat, lon }: Place) =>
  (lat === undefined) === (lon === undefined) ? undefined : 'Needs both lat and lon, or neither.';

const text = that('text', (value) => typeof value === 'string');
const id = that('text that is not empty', (value) => typeof value === 'string' && value !== '');
const flag = that('true or false', (value) => typeof value === 'boolean');
const amount = numberIn(0, MOST.amount);
const hours = numberIn(0, MOST.hours);
const minutes = numberIn(0, 60 * MOST.hours);
const pause = numberIn(1, 60 * MOST.hours);
const time = that(A_TIME, isTime);
const span = { from: time, to: time };
const window = objectOf(span, {}, windowFault);
const windows = listOf(window, MOST.windows);
const skills = listOf(id, MOST.skills);
const place = { name: text, lat: numberIn(-90, 90), lon: numberIn(-180, 180) };
const table = that('a list of rows', Array.isArray);

const depot = objectOf(
  { id },
  {
    ...place,
    supply: numberIn(0, 1e15),
    stock: namedOf(numberIn(0, 1e15)),
    hours: windows,
    loadMinutes: minutes,
  },
  placeFault,
);

const customer = objectOf(
  { id },
  {
    ...place,
    hours: windows,
    serviceMinutes: minutes,
    requires: skills,
    closed: flag,
    address: text,
    phone: text,
    notes: text,
  },
  placeFault,
);

const truck = objectOf(
  { id, depot: id, capacity: numberIn(0.000001, MOST.amount) },
  {
    name: text,
    limits: namedOf(amount),
    tripsPerDay: wholeIn(1, 1000),
    returns: flag,
    shift: window,
    maxHours: hours,
    maxKm: numberIn(0, 1e6),
    maxStops: wholeIn(0, 1e6),
    skills,
    breaks: listOf(objectOf({ minutes: pause, ...span }, {}, windowFault), MOST.breaks),
    drivingBreak: objectOf({ afterMinutes: numberIn(10, 60 * MOST.hours), minutes: pause }),
    fixedCost: amount,
    costPerKm: amount,
    costPerHour: amount,
    overtime: objectOf({ afterHours: hours, costPerHour: amount }),
    outOfService: flag,
  },
);

const order = objectOf(
  { id, customer: id, quantity: amount },
  {
    type: that('one of delivery, pickup', (value) => value === 'delivery' || value === 'pickup'),
    product: id,
    measures: namedOf(amount),
    windows,
    readyAt: time,
    serviceMinutes: minutes,
    requires: skills,
    depot: id,
    truck: id,
    priority: wholeIn(-1e9, 1e9),
    splittable: flag,
    lines: listOf(objectOf({ quantity: amount }, { product: id, measures: namedOf(amount) }), MOST.lines),
    cancelled: flag,
    partOf: id,
    notes: text,
  },
  linesFault,
);

const travel = objectOf(
  {},
  {
    from: that('"coordinates" (roads from "osrm" need the server)', (value) => value === 'coordinates'),
    speedKmh: numberIn(1, 1000),
    detourFactor: numberIn(1, 10),
    metres: table,
    seconds: table,
  },
);

export const readFields = objectOf(
  {
    depots: listOf(depot, MOST.depots),
    customers: listOf(customer, MOST.customers),
    trucks: listOf(truck, MOST.trucks),
    orders: listOf(order, MOST.orders),
  },
  {
    travel,
    searchSeconds: numberIn(0, MOST.searchSeconds),
    iterations: wholeIn(0, MOST.iterations),
    seed: wholeIn(0, 2 ** 32 - 1),
    label: text,
  },
);

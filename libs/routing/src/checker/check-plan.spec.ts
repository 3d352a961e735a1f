import { solveRouting } from '../solve';
import { smallDay, smallDayWith } from '../testing/small-day';
import { RULES } from './case';
import { checkPlan } from './check-plan';

const PLAN = solveRouting(smallDay());

test('the plan that the other tests break is sound, and has these times', () => {
  expect(checkPlan(smallDay(), PLAN)).toEqual([]);
  expect(
    PLAN.trips.map(({ start, stops, end, cost }) => [
      start,
      ...stops.map(({ arrival }) => arrival),
      end,
      cost,
    ]),
  ).toEqual([
    ['08:00:00', '08:30:00', '08:55:00', '09:20:00', '30'],
    ['09:20:00', '09:50:00', '10:15:00', '20'],
  ]);
});

const STRICTER = [
  ['limit', 50, ({ truck }) => (truck.limits = { kg: 650 })],
  ['window', 30, ({ order }) => (order.windows = [{ from: '07:00', to: '08:00' }])],
  ['window', 10, ({ day }) => (day.customers[2].hours = [{ from: '10:00', to: '11:00' }])],
  ['depot-hours', 20, ({ depot }) => (depot.hours = [{ from: '06:00', to: '09:00' }])],
  ['ready', 15, ({ order }) => (order.readyAt = '08:15')],
  ['shift', 15, ({ truck }) => (truck.shift.to = '10:00')],
  ['max-hours', 15, ({ truck }) => (truck.maxHours = 2)],
  ['max-km', 1, ({ truck }) => (truck.maxKm = 49)],
  ['max-stops', 1, ({ truck }) => (truck.maxStops = 2)],
  ['trips', 1, ({ truck }) => (truck.tripsPerDay = 1)],
  ['skills', undefined, ({ order }) => (order.requires = ['lift'])],
  ['skills', undefined, ({ day }) => (day.customers[1].requires = ['lift'])],
  ['depot', undefined, ({ order }) => (order.depot = 'other')],
  ['truck', undefined, ({ order }) => (order.truck = 'other')],
  ['closed-leg', undefined, ({ day }) => (day.travel.metres[1][2] = null)],
  ['break', 30, ({ truck }) => (truck.breaks = [{ from: '09:00', to: '10:00', minutes: 30 }])],
  ['driving-break', 10, ({ truck }) => (truck.drivingBreak = { afterMinutes: 90, minutes: 15 })],
  ['supply', 2, ({ depot }) => (depot.supply = 15)],
  ['stock', 4, ({ depot }) => (depot.stock = { stout: 9 })],
];

const TAMPERED = [
  ['capacity', ({ truck }) => (truck.capacity = 8)],
  [
    'pickup',
    ({ day, truck }) => {
      truck.returns = false;
      day.orders[2].type = 'pickup';
    },
  ],
  ['split', ({ order }) => (order.quantity = 5)],
];

test.each(STRICTER)('a plan that breaks the rule %s is rejected, by %s', (rule, by, change) => {
  expect(checkPlan(smallDayWith(change), PLAN)).toEqual([expect.objectContaining({ rule, by })]);
});

test.each(TAMPERED)('a plan that breaks the rule %s is rejected', (rule, change) => {
  expect(checkPlan(smallDayWith(change), PLAN)).toContainEqual(expect.objectContaining({ rule }));
});

test.each([
  ['an arrival', ({ trips }) => (trips[0].stops[1].arrival = '08:54:59')],
  ['a departure', ({ trips }) => (trips[0].departure = '08:09:00')],
  ['a start before the last trip ends', ({ trips }) => (trips[1].start = '09:19:00')],
  ['a distance', ({ trips }) => (trips[0].stops[0].km = 9)],
  ['a load', ({ trips }) => (trips[0].load = 7)],
  ['a cost', (plan) => (plan.result.totalCost = String(30 + Number((plan.trips[1].cost = '19'))))],
  ['the total', ({ result }) => (result.totalCost = '49')],
  ['an order at the wrong customer', ({ trips }) => (trips[0].stops[0].orders[0].id = 'B')],
  ['a trip that is left out', ({ trips }) => trips.pop()],
  ['a break during service', ({ trips }) => trips[0].breaks.push({ from: '08:31:00', to: '08:33:00' })],
  ['an unknown truck', ({ trips }) => (trips[1].truck = 'X')],
])('a plan is rejected if it is wrong about %s', (_, tamper) => {
  const plan = structuredClone(PLAN);
  tamper(plan);
  expect(checkPlan(smallDay(), plan)).toContainEqual(expect.objectContaining({ rule: 'figures' }));
});

test('every rule has a case here', () => {
  expect(new Set([...STRICTER, ...TAMPERED, ['figures']].map(([rule]) => rule))).toEqual(new Set(RULES));
});

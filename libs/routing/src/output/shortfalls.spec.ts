import { solveRouting } from '../solve';
import { smallDayWith } from '../testing/small-day';

test.each([
  ['no-truck', 'has the skill "lift", and none is in service', ({ order }) => (order.requires = ['lift'])],
  ['no-lane', 'can reach customer "a" and return', ({ day }) => day.travel.metres[1].fill(null)],
  [
    'stock',
    'lacks 4 of "ale". Depot "D" could send it, and has 3 left',
    ({ depot }) => (depot.stock = { ale: 3 }),
  ],
  [
    'window',
    'The earliest arrival is 08:30:00',
    ({ order }) => (order.windows = [{ from: '07:00', to: '08:29' }]),
  ],
  [
    'window',
    'outside the hours of customer "a"',
    ({ day }) => (day.customers[0].hours = [{ from: '12:00', to: '13:00' }]),
  ],
  [
    'fleet',
    '"T" ran out of stops',
    ({ truck, order }) => {
      truck.maxStops = 2;
      order.priority = -1;
    },
  ],
  [
    'fleet',
    '"T" ran out of room',
    ({ order }) => {
      order.quantity = 7;
      order.priority = -1;
    },
  ],
  [
    'no-truck',
    'has the skill',
    ({ order, depot }) => {
      order.requires = ['lift'];
      depot.stock = {};
    },
  ],
])('an order that is left out for %s says "%s"', (reason, words, change) => {
  const { shortfalls, result } = solveRouting(smallDayWith(change));
  expect(shortfalls).toEqual([
    { order: 'A', customer: 'a', unmet: result.unmet, reason, message: expect.stringContaining(words) },
  ]);
});

test('a truck whose own depot has run out is not said to lack time or room', () => {
  const { shortfalls } = solveRouting({
    depots: [
      { id: 'near', lat: 51, lon: 4, stock: { ale: 0 } },
      { id: 'far', lat: 53, lon: 4 },
    ],
    customers: [{ id: 'a', lat: 51.01, lon: 4, hours: [{ from: '00:00', to: '01:00' }] }],
    trucks: ['near', 'far'].map((id) => ({ id, depot: id, capacity: 5 })),
    orders: [{ id: 'A', customer: 'a', quantity: 1, product: 'ale' }],
  });
  expect(shortfalls).toMatchObject([
    { message: expect.stringContaining('"near" ran out of stock at the depot') },
  ]);
});

test('an order that fits no truck goes in whole parts, and its measures divide with it', () => {
  const { trips, shortfalls } = solveRouting(
    smallDayWith(({ day, truck }) => {
      day.orders = [{ id: 'A', customer: 'a', quantity: 20, measures: { kg: 2000 } }];
      truck.limits = { kg: 750 };
    }),
  );
  expect(trips.map(({ load, measures }) => [load, measures.kg])).toEqual([
    [7, 700],
    [7, 700],
  ]);
  expect(shortfalls).toMatchObject([
    { unmet: 6, reason: 'fleet', message: expect.stringContaining('room in kg') },
  ]);
});

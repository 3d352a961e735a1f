import { ROUTING_LIMITS } from '../limits';
import { checkRouting, solveRouting } from '../solve';
import { range } from '../testing/random-days';
import { smallDayWith } from '../testing/small-day';

function issuesOf(problem) {
  try {
    checkRouting(problem);
    return [];
  } catch (error) {
    return error.issues.map(({ path, message }) => `/${path.join('/')} ${message}`);
  }
}

test.each([
  ['/orders/0/customer There is no customer "x"', ({ order }) => (order.customer = 'x')],
  ['/orders/0/truck There is no truck "x"', ({ order }) => (order.truck = 'x')],
  ['/trucks/0/depot There is no depot "x"', ({ truck }) => (truck.depot = 'x')],
  ['/orders/1/id "B" is listed already', ({ order }) => (order.id = 'B')],
  ['/orders/0/quantity Must be a number', ({ order }) => (order.quantity = NaN)],
  ['/orders/0/window Is not known', ({ order }) => (order.window = [])],
  ['/orders/0/readyAt Must be a time', ({ order }) => (order.readyAt = '8am')],
  ['/orders/0/readyAt Must be a time', ({ order }) => (order.readyAt = '2400:01')],
  [
    '/trucks/0/shift Must not end before it starts',
    ({ truck }) => (truck.shift = { from: '22:00', to: '06:00' }),
  ],
  ['/trucks/0/capacity Is required', ({ truck }) => delete truck.capacity],
  ['/depots/0 Needs both lat and lon', ({ depot }) => (depot.lat = 51)],
  ['/travel/metres Has 3 rows, and needs 4', ({ day }) => day.travel.metres.pop()],
  ['/travel/seconds/1/2 Must be a whole number', ({ day }) => (day.travel.seconds[1][2] = 1.5)],
  ['/travel/seconds Is required along with', ({ day }) => delete day.travel.seconds],
  ['/travel/speedKmh Has no use beside tables', ({ day }) => (day.travel.speedKmh = 60)],
  ['/travel/from Must be "coordinates"', ({ day }) => (day.travel = { from: 'osrm' })],
  ['/depots/0/lat "D" needs a latitude', ({ day }) => delete day.travel],
  ['/searchSeconds Must be a number from 0 to 3600', ({ day }) => (day.searchSeconds = 3601)],
  ['/orders Has 50001 items', ({ day }) => (day.orders = Array(ROUTING_LIMITS.orders + 1))],
  ['/orders/0/windows Has 51 items', ({ order }) => (order.windows = range(51, () => order.windows[0]))],
])('bad input is refused: %s', (issue, change) => {
  expect(issuesOf(smallDayWith(change))[0]).toContain(issue);
});

test('a name that every object inherits is an ordinary measure or product', () => {
  const { shortfalls } = solveRouting(
    smallDayWith(({ order, truck, depot }) => {
      order.product = 'toString';
      depot.stock = {};
      truck.limits = JSON.parse('{"__proto__": 5, "constructor": 1}');
    }),
  );
  expect(shortfalls).toMatchObject([{ order: 'A', reason: 'stock' }]);
});

describe('a warning', () => {
  const warningsWith = (place, measures = {}) => {
    const customers = [
      ...range(4, (at) => ({ id: `C${at}`, lat: 51 + at / 10, lon: 4 })),
      { id: 'Odd', ...place },
    ];
    return solveRouting({
      depots: [{ id: 'D', lat: 51, lon: 3.7 }],
      customers,
      trucks: [{ id: 'T', depot: 'D', capacity: 9, limits: { kg: 100 } }],
      orders: customers.map(({ id }) => ({ id, customer: id, quantity: 1, measures })),
    }).warnings.slice(0, -1);
  };

  test.each([
    [{ lat: 4.1, lon: 51.2 }, 'The latitude and longitude of customer "Odd" look swapped.'],
    [{ lat: 0, lon: 0 }, 'The coordinates of customer "Odd" are 0, 0'],
    [{ lat: 41, lon: 4 }, 'The coordinates of customer "Odd" lie far from all the other places'],
  ])('names a place at %j', (place, warning) => {
    expect(warningsWith(place)).toEqual([expect.stringContaining(warning)]);
  });

  test('names a measure that no truck limits, and leaves a long but ordinary drive alone', () => {
    expect(warningsWith({ lat: 50, lon: 5.5 }, { Kg: 5 })).toEqual([
      expect.stringMatching(/"Kg".*The trucks limit "kg"/),
    ]);
  });
});

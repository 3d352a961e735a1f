import { buildModel } from '../model/build-model';
import { range } from '../testing/random-days';
import { solveRouting } from '../solve';
import { shareStock } from './share-stock';

/** Both depots have ale and stout, but West can send only 10 in all. Every customer is nearer to West. */
const day = {
  depots: [
    { id: 'West', lat: 51, lon: 3, supply: 10, stock: { ale: 10, stout: 10 } },
    { id: 'East', lat: 51, lon: 5, stock: { ale: 8 } },
  ],
  customers: range(20, (at) => ({ id: `C${at}`, lat: 51 + at / 100, lon: 3.2 })),
  trucks: ['West', 'East'].map((depot) => ({ id: depot, depot, capacity: 100 })),
  orders: range(20, (at) => ({
    id: `O${at}`,
    customer: `C${at}`,
    quantity: 1,
    product: at % 2 ? 'ale' : 'stout',
    priority: at < 2 ? 0 : 1,
  })),
  iterations: 0,
};

test('the table method keeps the near depot for what only it has, and shorts the lowest priority', () => {
  expect(shareStock(buildModel(day)).shares).toHaveLength(18);
  const { trips, shortfalls } = solveRouting(day);
  expect(trips.map(({ depot, load }) => [depot, load])).toEqual([
    ['West', 10],
    ['East', 8],
  ]);
  expect(shortfalls.map(({ order, reason }) => [order, reason])).toEqual([
    ['O0', 'stock'],
    ['O1', 'stock'],
  ]);
});

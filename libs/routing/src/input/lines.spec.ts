import { solveRouting } from '../solve';
import { smallDayWith } from '../testing/small-day';
import { orderOfLines, withLinesApart } from './lines';

const LINES = [
  { product: 'ale', quantity: 6, measures: { kg: 600 } },
  { product: 'stout', quantity: 2, measures: { kg: 300 } },
];
const dayWith = (change) =>
  smallDayWith((parts) => {
    parts.day.orders = [{ id: 'A', customer: 'a', quantity: 8, lines: LINES }];
    change(parts);
  });

test('the lines of an order are served together, or not at all', () => {
  const planWith = (stout) => solveRouting(dayWith(({ depot }) => (depot.stock = { ale: 6, stout })));
  expect(planWith(2).trips).toMatchObject([{ load: 8, measures: { kg: 900 } }]);
  expect(planWith(1).shortfalls).toMatchObject([
    { unmet: 8, reason: 'stock', message: expect.stringContaining('too little "stout"') },
  ]);
});

test('lines that fit no truck together become orders, which make the same order again', () => {
  const parts = withLinesApart(dayWith(({ truck }) => (truck.limits = { kg: 700 })));
  expect(parts).toMatchObject(LINES.map((line, at) => ({ ...line, id: `A/${at + 1}`, partOf: 'A' })));
  expect(orderOfLines(parts)).toEqual({
    id: 'A',
    customer: 'a',
    lines: LINES,
    quantity: 8,
    measures: { kg: 900 },
  });
});

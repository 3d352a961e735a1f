import { transportationInput } from './costs/plan-input';
import { isLarge } from './solve';

test.each([
  [2000, 1, false],
  [2001, 1, true],
  [3, 1000, true],
])('with %i trucks of %i trips each, large is %s', (length, tripsPerDay, large) => {
  const { problem } = transportationInput({
    depots: [{ id: 'D', supply: 1 }],
    customers: [{ id: 'C', demand: 1 }],
    costs: [[1]],
    trucks: Array.from({ length }, (_, at) => ({ id: `T${at}`, depot: 'D', capacity: 1, tripsPerDay })),
  });
  expect(isLarge(problem)).toBe(large);
});

import { setImmediate as settled } from 'node:timers/promises';
import { ByteBudget } from './byte-budget';

test('work waits its turn until its bytes fit, and what could never fit runs alone', async () => {
  const budget = new ByteBudget(10);
  const running = [];
  for (const bytes of [4, 6, 25, 1]) void budget.take(bytes).then((giveBack) => running.push(giveBack));
  const counts = [];
  for (const finished of [0, 1, 2, 3]) {
    await settled();
    counts.push(running.length);
    running[finished]();
  }
  expect(counts).toEqual([2, 2, 3, 4]);
});

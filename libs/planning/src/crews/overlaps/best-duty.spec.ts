import fc from 'fast-check';
import { overlap } from '../spans';
import { DutyChooser } from './best-duty';

function chooserOf(windows, worths, capacity, rest = 0) {
  const candidates = worths.map((worth, task) => ({ task, worth, pinned: false }));
  return new DutyChooser(candidates, { capacity, rest, windows });
}

test.each([
  [2, [3]],
  [3, [0, 1, 2]],
])(
  'three short tasks beat a long one only if all fit: with capacity %i, the duty is %j',
  (capacity, tasks) => {
    const windows = [0, 1, 2].map((from) => ({ from, to: from + 1 })).concat({ from: 0, to: 3 });
    const duty = chooserOf(windows, [4, 4, 4, 10], capacity).choose(new Float64Array(4));
    expect(duty.map(({ task }) => task).sort()).toEqual(tasks);
  },
);

test('the profit, and the loss from taking each task, are those of trying every duty', () => {
  const between = (min, max) => fc.integer({ min, max });
  const window = fc
    .tuple(between(0, 9), between(1, 4))
    .map(([from, length]) => ({ from, to: from + length }));
  const task = fc.record({ window: fc.option(window, { nil: undefined }), worth: between(0, 20) });
  fc.assert(
    fc.property(fc.array(task, { maxLength: 8 }), between(1, 5), between(0, 2), (given, capacity, rest) => {
      const tasks = given.toSorted((a, b) => (a.window?.to ?? 0) - (b.window?.to ?? 0));
      let duties = [[]];
      for (const next of tasks) {
        const fits = (duty) =>
          duty.length < capacity && !duty.some(({ window }) => overlap(window, next.window, rest));
        duties = [...duties, ...duties.filter(fits).map((duty) => [...duty, next])];
      }
      const bestOf = (some) =>
        Math.max(...some.map((duty) => duty.reduce((sum, { worth }) => sum + worth - 6, 0)));
      const prices = new Float64Array(tasks.length).fill(6);
      const chooser = chooserOf(
        tasks.map(({ window }) => window),
        tasks.map(({ worth }) => worth),
        capacity,
        rest,
      );
      chooser.choose(prices);
      expect(chooser.profit).toBe(bestOf(duties));
      expect([...chooser.losses(prices)]).toEqual(
        tasks.map((each) => bestOf(duties) - bestOf(duties.filter((duty) => duty.includes(each)))),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

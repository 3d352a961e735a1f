import { bestOptions } from './best-duty';

test.each([
  [2, [3]],
  [3, [0, 1, 2]],
])(
  'three short tasks beat a long one only if all fit: with capacity %i, the duty is %j',
  (capacity, tasks) => {
    const windows = [
      { from: 0, to: 1 },
      { from: 1, to: 2 },
      { from: 2, to: 3 },
      { from: 0, to: 3 },
    ];
    const options = [4, 4, 4, 10].map((worth, task) => ({ task, worth, pinned: false }));
    expect(
      bestOptions(options, capacity, windows, new Float64Array(4))
        .map(({ task }) => task)
        .sort(),
    ).toEqual(tasks);
  },
);

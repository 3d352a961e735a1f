import { bestCandidates } from './best-duty';

test.each([
  [2, [3]],
  [3, [0, 1, 2]],
])(
  'three short tasks beat a long one only if all eligibility: with capacity %i, the duty is %j',
  (capacity, tasks) => {
    const windows = [
      { from: 0, to: 1 },
      { from: 1, to: 2 },
      { from: 2, to: 3 },
      { from: 0, to: 3 },
    ];
    const candidates = [4, 4, 4, 10].map((worth, task) => ({ task, worth, pinned: false }));
    expect(
      bestCandidates(candidates, capacity, windows, new Float64Array(4))
        .map(({ task }) => task)
        .sort(),
    ).toEqual(tasks);
  },
);

import { spawnSync } from 'node:child_process';
import { type Peer, timeProgram } from './peer';

const DRIVER = `
import sys, time, numpy
from scipy.optimize import linear_sum_assignment
data = numpy.fromfile(sys.argv[1])
m, n = int(data[0]), int(data[1])
costs = data[3 + m + n:].reshape(m, n).copy()
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    chosen = linear_sum_assignment(costs)
    taken = time.perf_counter() - start
    print(int(costs[chosen].sum()), 1000 * taken)
`;

let python: string | undefined;

/** A distribution's scipy is often installed only for the system's own Python. */
function findPython(): string | undefined {
  return ['python3', '/usr/bin/python3'].find((path) => spawnSync(path, ['-c', 'import scipy']).status === 0);
}

export const scipy: Peer = {
  name: 'scipy',
  missing() {
    python ??= findPython();
    return python ? undefined : 'scipy (on Debian: apt install python3-scipy)';
  },
  time: (instance, runs) => timeProgram(python ?? 'python3', ['-c', DRIVER], instance, runs),
};

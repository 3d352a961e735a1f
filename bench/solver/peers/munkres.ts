import { createRequire } from 'node:module';
import { timeWarm } from '../timing';
import { nested } from '../variations';
import type { Peer } from './peer';

// The package has a CommonJS build, but declares its types for ES modules only.
const { munkres: assign } = createRequire(__filename)('munkres') as {
  munkres: (costs: number[][]) => [row: number, column: number][];
};

export const munkres: Peer = {
  name: 'munkres',
  missing: () => undefined,
  time(instance, runs) {
    const { costs } = nested(instance);
    const solve = () => String(assign(costs).reduce((total, [row, column]) => total + costs[row][column], 0));
    return timeWarm([solve], runs)[0];
  },
};

/** The problems on which the solver meets its peers. A new process finds one by its position. */
import { solveAssignment, solveTransportation, type TransportationSolution } from '@haulplan/solver';
import { lemon } from './peers/lemon';
import { munkres } from './peers/munkres';
import type { Peer } from './peers/peer';
import { scipy } from './peers/scipy';
import {
  distances,
  generate,
  type Instance,
  type Layout,
  type ListedInstance,
  nearest,
  towns,
  uniformUpTo,
} from './problems';
import type { Timing } from './timing';

export interface PeerProblem {
  readonly name: string;
  readonly peer: Pick<Peer, 'name' | 'missing'>;
  generate(): {
    solve: () => Pick<TransportationSolution, 'totalCost' | 'method'>;
    timePeer: (runs: number) => Timing;
  };
}

const random = uniformUpTo(100_000);

export const PEER_PROBLEMS: readonly PeerProblem[] = [
  matrix('distances', distances, 50, 10_000),
  matrix('distances', distances, 100, 20_000),
  matrix('towns', towns, 100, 20_000),
  matrix('distances', distances, 200, 50_000),
  matrix('distances', distances, 300, 3000),
  matrix('distances', distances, 1000, 1000),
  matrix('random', random, 1000, 1000),
  transportation('10 nearest of 1000 x 20000', () => nearest(10, 1000, 20_000)),
  transportation('20 nearest of 5000 x 5000', () => nearest(20, 5000, 5000)),
  ...[scipy, munkres].flatMap((peer) => [
    assignment('random', random, 2000, peer),
    assignment('distances', distances, 2000, peer),
  ]),
];

function matrix(kind: string, layout: Layout, depots: number, customers: number): PeerProblem {
  return transportation(`${kind} ${depots} x ${customers}`, () => generate(layout, depots, customers));
}

function transportation(name: string, draw: () => Instance | ListedInstance): PeerProblem {
  return {
    name,
    peer: lemon,
    generate() {
      const instance = draw();
      return { solve: () => solveTransportation(instance), timePeer: (runs) => lemon.time(instance, runs) };
    },
  };
}

function assignment(kind: string, layout: Layout, size: number, peer: Peer): PeerProblem {
  return {
    name: `assignment, ${kind} ${size} x ${size}`,
    peer,
    generate() {
      const instance = generate(layout, size, size);
      return {
        solve: () => solveAssignment({ rows: size, columns: size, costs: instance.costs }),
        timePeer: (runs) => peer.time(instance, runs),
      };
    },
  };
}

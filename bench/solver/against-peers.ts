import { solveAssignment, solveTransportation } from '@haulplan/solver';
import { lemon } from './peers/lemon';
import { munkres } from './peers/munkres';
import type { Peer } from './peers/peer';
import { scipy } from './peers/scipy';
import { distances, generate, type Instance, type Layout, towns, uniformUpTo } from './problems';
import { milliseconds, type Row, type Section, times } from './section';
import { median, requireSameOptimum, timeWarm } from './timing';

const random = uniformUpTo(100_000);

/** The two sides take turns, so that a busy spell on the machine does not fall on just one. */
const ROUNDS = 3;
/** Past this, a peer takes seconds and gets one run to a round. */
const QUICK_CELLS = 1_000_000;

export const againstPeers: Section = {
  title: 'Against peers',
  columns: ['method', 'Haulplan', 'peer', 'peer time', 'faster by', 'one pass'],
  rows: [
    transportation('distances', distances, 50, 10_000),
    transportation('distances', distances, 100, 20_000),
    transportation('towns', towns, 100, 20_000),
    transportation('distances', distances, 200, 50_000),
    transportation('distances', distances, 300, 3000),
    transportation('distances', distances, 1000, 1000),
    transportation('random', random, 1000, 1000),
    ...[scipy, munkres].flatMap((peer) => [
      assignment('random', random, 2000, peer),
      assignment('distances', distances, 2000, peer),
    ]),
  ],
};

function transportation(kind: string, layout: Layout, depots: number, customers: number): Row {
  return {
    name: `${kind} ${depots} x ${customers}`,
    measure: () => compare(generate(layout, depots, customers), solveTransportation, lemon),
  };
}

function assignment(kind: string, layout: Layout, size: number, peer: Peer): Row {
  const solve = ({ costs }: Instance) => solveAssignment({ rows: size, columns: size, costs });
  return {
    name: `assignment, ${kind} ${size} x ${size}`,
    measure: () => compare(generate(layout, size, size), solve, peer),
  };
}

function compare(
  instance: Instance,
  solve: (instance: Instance) => { totalCost: string; method: string },
  peer: Peer,
): string[] {
  const timeOurs = () => timeWarm([() => solve(instance).totalCost, () => String(plainPass(instance.costs))]);
  const { method } = solve(instance);
  const missing = peer.missing();
  if (missing) return [method, milliseconds(timeOurs()[0].ms), peer.name, `  skipped: install ${missing}`];

  const rounds = Array.from({ length: ROUNDS }, () => {
    const [ours, floor] = timeOurs();
    const theirs = peer.time(instance, instance.costs.length > QUICK_CELLS ? 1 : 7);
    requireSameOptimum(ours, theirs);
    return { ours, theirs, floor };
  });
  const [ours, theirs, floor] = (['ours', 'theirs', 'floor'] as const).map((side) =>
    median(rounds.map((round) => round[side].ms)),
  );
  return [
    method,
    milliseconds(ours),
    peer.name,
    milliseconds(theirs),
    times(theirs / ours),
    milliseconds(floor),
  ];
}

/** The least that any solver must do: read every cost once. */
function plainPass(costs: Float64Array): number {
  let total = 0;
  for (let k = 0; k < costs.length; k++) total += costs[k];
  return total;
}

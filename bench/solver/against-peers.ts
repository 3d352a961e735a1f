import { solveAssignment, solveTransportation } from '@haulplan/solver';
import { lemon } from './peers/lemon';
import { munkres } from './peers/munkres';
import type { Peer } from './peers/peer';
import { scipy } from './peers/scipy';
import { distances, generate, type Instance, type Layout, towns, uniformUpTo } from './problems';
import { milliseconds, type Row, type Section, times } from './section';
import { requireSameOptimum, timeWarm } from './timing';

const random = uniformUpTo(100_000);

/** A peer takes seconds on a larger matrix than this, and gets fewer runs. */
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
  const [ours] = timeWarm([() => solve(instance).totalCost]);
  const cells = [solve(instance).method, milliseconds(ours.ms), peer.name];
  const missing = peer.missing();
  if (missing) return [...cells, `  skipped: install ${missing}`];

  const theirs = peer.time(instance, instance.costs.length > QUICK_CELLS ? 3 : 9);
  requireSameOptimum(ours, theirs);
  const [floor] = timeWarm([() => String(plainPass(instance.costs))]);
  return [...cells, milliseconds(theirs.ms), times(theirs.ms / ours.ms), milliseconds(floor.ms)];
}

/** The least that any solver must do: read every cost once. */
function plainPass(costs: Float64Array): number {
  let total = 0;
  for (let k = 0; k < costs.length; k++) total += costs[k];
  return total;
}

/** A cold compiler needs a new process, so each round runs this file as a program. */
import { execFileSync } from 'node:child_process';
import { PEER_PROBLEMS, type PeerProblem } from './peer-problems';
import { milliseconds, type Section, times } from './section';
import { median, requireSameOptimum, type Timing } from './timing';

/** The two sides take turns, so that a busy spell on the machine does not fall on just one. */
const ROUNDS = 7;
/** A peer that takes longer than this runs only once. */
const SLOW_PEER_MS = 1500;
const CALLS = 12;
const WARM_CALLS = 5;

interface Calls {
  method: string;
  optimum: string;
  taken: number[];
}

export const againstPeers: Section = {
  title: 'Against peers',
  columns: ['method', 'first call', 'early', 'warm', 'peer', 'peer time', 'early lead', 'warm lead'],
  rows: PEER_PROBLEMS.map((problem, position) => ({
    name: problem.name,
    measure: () => compare(problem, position),
  })),
};

function compare(problem: PeerProblem, position: number): string[] {
  const { peer } = problem;
  const missing = peer.missing();
  const timePeer = missing ? undefined : problem.generate().timePeer;
  const rounds: Calls[] = [];
  const theirs: Timing[] = [];
  while (rounds.length < ROUNDS) {
    const output = execFileSync(process.execPath, [__filename, String(position)], { encoding: 'utf8' });
    rounds.push(JSON.parse(output) as Calls);
    if (timePeer && theirs.every(({ ms }) => ms < SLOW_PEER_MS)) theirs.push(timePeer(1));
  }
  for (const timing of theirs) requireSameOptimum(rounds[0], timing);

  const timeOf = (from: number, to: number) => median(rounds.flatMap(({ taken }) => taken.slice(from, to)));
  const early = timeOf(1, 4);
  const warm = timeOf(CALLS - WARM_CALLS, CALLS);
  const ours = [rounds[0].method, ...[timeOf(0, 1), early, warm].map(milliseconds), peer.name];
  if (missing) return [...ours, `  skipped: install ${missing}`];
  const peerMs = median(theirs.map(({ ms }) => ms));
  return [...ours, milliseconds(peerMs), times(peerMs / early), times(peerMs / warm)];
}

if (require.main === module) {
  const { solve } = PEER_PROBLEMS[Number(process.argv[2])].generate();
  const calls: Calls = { method: '', optimum: '', taken: [] };
  while (calls.taken.length < CALLS) {
    const start = performance.now();
    ({ method: calls.method, totalCost: calls.optimum } = solve());
    calls.taken.push(performance.now() - start);
  }
  process.stdout.write(JSON.stringify(calls));
}

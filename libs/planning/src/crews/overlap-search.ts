// Overlapping tasks make crew allocation NP-hard, so it is solved by branch and bound. A relaxed roster is
// at least as good as any true one. If it double-books a crew, that crew either drops one of the two tasks,
// or keeps it and drops all that overlap it.
import type { Lane, SolveOptions } from '@haulplan/solver';
import type { OpenLanes } from '../open-lanes';
import type { Assignment } from '../problem';
import type { Fit } from './fit';
import { type Option, relaxedRoster, type Roster } from './relaxed-roster';

/** Open pairs, added up over every relaxed roster. A count and not a time, so that every machine agrees. */
const MOST_WORK = 20_000_000;
const WORK_PER_ROSTER = 200;

export class TooManyOverlaps extends Error {
  constructor(rosters: number) {
    super(
      `Too many tasks overlap to prove which roster is best, after ${rosters} were tried, and no crew is ` +
        'double-booked instead. Plan each shift or region alone, close or pin some pairs, or set capacities to 1.',
    );
  }
}

interface Branch extends Roster {
  optionsOf: Option[][];
}

function compare({ score: a }: Roster, { score: b }: Roster): number {
  const at = a.findIndex((part, position) => part !== b[position]);
  return at < 0 ? 0 : a[at] < b[at] ? -1 : 1;
}

export function doubleBooking(fit: Fit, tasksOf: number[][]): { crew: number; task: number } | undefined {
  for (const [crew, tasks] of tasksOf.entries()) {
    const start = (task: number) => fit.windows[task]?.from ?? 0;
    const timed = tasks.filter((task) => fit.windows[task]).sort((a, b) => start(a) - start(b));
    const task = timed.find((each, at) => at > 0 && fit.clash(each, timed[at - 1]));
    if (task !== undefined) return { crew, task };
  }
  return undefined;
}

const keeping = (fit: Fit, options: Option[], kept: number): Option[] =>
  options
    .filter(({ task }) => !fit.clash(task, kept))
    .map((option) => (option.task === kept ? { ...option, pinned: true } : option));

function optionsByCrew({ crews, tasks }: Assignment, fit: Fit, lanes: OpenLanes): Option[][] {
  const optionsOf = crews.map((): Option[] => []);
  const end = (task: number) => fit.windows[task]?.to ?? 0;
  for (const task of [...tasks.keys()].sort((a, b) => end(a) - end(b))) {
    for (const { depot, cost, min } of lanes.to(task)) optionsOf[depot].push({ task, cost, pinned: min > 0 });
  }
  return optionsOf;
}

function bestRoster(
  problem: Assignment,
  fit: Fit,
  options: Option[][],
  onProgress: SolveOptions['onProgress'],
): Roster {
  let [rosters, work] = [0, 0];
  const branch = (optionsOf: Option[][]): Branch => {
    if (work > MOST_WORK) throw new TooManyOverlaps(rosters);
    onProgress?.({ steps: ++rosters });
    work += optionsOf.reduce((sum, { length }) => sum + length, WORK_PER_ROSTER);
    return { optionsOf, ...relaxedRoster(problem, optionsOf, fit.windows) };
  };
  const aroundPins = (all: Option[]) =>
    all.filter(({ pinned }) => pinned).reduce((left, { task }) => keeping(fit, left, task), all);

  const root = branch(options.map(aroundPins));
  let best: Roster | undefined;
  for (let open = [root], next = open.pop(); next; next = open.pop()) {
    if (best && compare(next, best) >= 0) continue;
    const { optionsOf, tasksOf } = next;
    const clash = doubleBooking(fit, tasksOf);
    if (!clash) {
      best = next;
      continue;
    }
    const own = optionsOf[clash.crew];
    const ways = [own.filter(({ task }) => task !== clash.task), keeping(fit, own, clash.task)];
    open.push(...ways.map((way) => branch(optionsOf.with(clash.crew, way))).sort((a, b) => compare(b, a)));
  }
  return best ?? root;
}

/**
 * Pairs to close so that no crew can be double-booked while the best roster stays possible. The problem that
 * is left is an ordinary one, so the plan gets its proof, prices and trace like any other.
 */
export function pairsClosedByOverlaps(
  problem: Assignment,
  fit: Fit,
  lanes: OpenLanes,
  { onProgress }: SolveOptions,
): Lane[] {
  const optionsOf = optionsByCrew(problem, fit, lanes);
  const { tasksOf } = bestRoster(problem, fit, optionsOf, onProgress);
  const sign = problem.objective === 'maximize' ? -1 : 1;
  const closed: Lane[] = [];
  problem.crews.forEach(({ capacity = 1 }, crew) => {
    if (capacity <= 1) return;
    const kept = new Set(tasksOf[crew].filter((task) => fit.windows[task]));
    for (const { task } of optionsOf[crew].toSorted((a, b) => sign * (a.cost - b.cost))) {
      if (!fit.windows[task]) continue;
      if ([...kept].some((other) => fit.clash(task, other)))
        closed.push({ depot: crew, customer: task, cost: null });
      else kept.add(task);
    }
  });
  return closed;
}

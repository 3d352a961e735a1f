import type { OpenLanes } from '../../costs/open-lanes';
import type { Assignment } from '../../model/problem';
import type { Eligibility } from '../eligibility';

/** A task that a crew may take. */
export interface Candidate {
  task: number;
  cost: number;
  pinned: boolean;
  /** The crew had this task in the plan that is being revised. */
  isInParent: boolean;
}

/** Each crew's tasks. */
export type Roster = number[][];

/** A crew's candidates once it is sure to take this task. */
export const withPin = <Each extends Candidate>(
  eligibility: Eligibility,
  crew: number,
  candidates: Each[],
  kept: number,
): Each[] =>
  candidates
    .filter(({ task }) => !eligibility.clash(crew, task, kept))
    .map((candidate) => (candidate.task === kept ? { ...candidate, pinned: true } : candidate));

/** Each crew's candidates, in the order in which their windows end. Those with no window come first. */
export function candidatesByCrew(
  { crews, tasks, revision }: Assignment,
  eligibility: Eligibility,
  lanes: OpenLanes,
): Candidate[][] {
  const candidatesOf = crews.map((): Candidate[] => []);
  const inParent = new Set(revision?.parentShipments?.map(([crew, task]) => crew * tasks.length + task));
  const end = (task: number) => eligibility.windows[task]?.to ?? Number.MIN_SAFE_INTEGER;
  for (const task of [...tasks.keys()].sort((a, b) => end(a) - end(b))) {
    for (const { depot, cost, min } of lanes.to(task))
      candidatesOf[depot].push({
        task,
        cost,
        pinned: min > 0,
        isInParent: inParent.has(depot * tasks.length + task),
      });
  }
  return candidatesOf;
}

export function aroundPins(eligibility: Eligibility, crew: number, candidates: Candidate[]): Candidate[] {
  return candidates
    .filter(({ pinned }) => pinned)
    .reduce((left, { task }) => withPin(eligibility, crew, left, task), candidates);
}

/** Whether any of one crew's tasks overlap, or leave it too little rest. */
export function hasClash(eligibility: Eligibility, crew: number, tasks: number[]): boolean {
  const start = (task: number) => eligibility.windows[task]?.from ?? 0;
  const timed = tasks.filter((task) => eligibility.windows[task]).sort((a, b) => start(a) - start(b));
  return timed.some((task, at) => at > 0 && eligibility.clash(crew, task, timed[at - 1]));
}

export const doubleBooks = (eligibility: Eligibility, roster: Roster): boolean =>
  roster.some((tasks, crew) => hasClash(eligibility, crew, tasks));

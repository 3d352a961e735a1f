import type { OpenLanes } from '../../open-lanes';
import type { Assignment } from '../../problem';
import type { Fit } from '../fit';

/** A task that a crew may take. */
export interface Option {
  task: number;
  cost: number;
  pinned: boolean;
  /** The crew had this task in the plan that is being revised. */
  isFamiliar: boolean;
}

/** Each crew's tasks. */
export type Roster = number[][];

/** A crew's options once it is sure to take this task. */
export const keeping = <Each extends Option>(fit: Fit, options: Each[], kept: number): Each[] =>
  options
    .filter(({ task }) => !fit.clash(task, kept))
    .map((option) => (option.task === kept ? { ...option, pinned: true } : option));

/** Each crew's options, in the order in which their windows end. Those with no window come first. */
export function optionsByCrew(
  { crews, tasks, revision }: Assignment,
  fit: Fit,
  lanes: OpenLanes,
): Option[][] {
  const optionsOf = crews.map((): Option[] => []);
  const familiar = new Set(revision?.parentShipments?.map(([crew, task]) => crew * tasks.length + task));
  const end = (task: number) => fit.windows[task]?.to ?? Number.MIN_SAFE_INTEGER;
  for (const task of [...tasks.keys()].sort((a, b) => end(a) - end(b))) {
    for (const { depot, cost, min } of lanes.to(task))
      optionsOf[depot].push({
        task,
        cost,
        pinned: min > 0,
        isFamiliar: familiar.has(depot * tasks.length + task),
      });
  }
  return optionsOf;
}

export function aroundPins(fit: Fit, options: Option[]): Option[] {
  return options.filter(({ pinned }) => pinned).reduce((left, { task }) => keeping(fit, left, task), options);
}

/** Whether any of one crew's tasks overlap. */
export function hasClash(fit: Fit, tasks: number[]): boolean {
  const start = (task: number) => fit.windows[task]?.from ?? 0;
  const timed = tasks.filter((task) => fit.windows[task]).sort((a, b) => start(a) - start(b));
  return timed.some((task, at) => at > 0 && fit.clash(task, timed[at - 1]));
}

export const doubleBooks = (fit: Fit, roster: Roster): boolean =>
  roster.some((tasks) => hasClash(fit, tasks));

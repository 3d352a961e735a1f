import type { Method, Objective } from '@haulplan/solver';

export interface Place {
  id: string;
  name?: string;
  lat?: number;
  lon?: number;
}

export interface Depot extends Place {
  supply: number;
}

export interface Customer extends Place {
  demand: number;
  priority?: number;
}

export interface Truck {
  id: string;
  name?: string;
  depot: string;
  capacity: number;
  tripsPerDay: number;
}

export interface Crew extends Place {
  skills?: string[];
  capacity?: number;
}

export interface Task extends Place {
  requires?: string[];
  crewsNeeded?: number;
  priority?: number;
}

export interface Fleet {
  /** Those in service on the day. */
  trucks: Truck[];
  /** Every depot that owns trucks, also when none of them is in service. */
  depots: string[];
}

interface Goal {
  objective?: Objective;
  method?: Method;
}

export interface Transportation extends Goal {
  kind: 'transportation';
  depots: Depot[];
  customers: Customer[];
  fleet?: Fleet;
}

export interface Assignment extends Goal {
  kind: 'assignment';
  crews: Crew[];
  tasks: Task[];
}

/**
 * What a plan is solved from, apart from its costs, which are a CostTable that plans can share.
 * It is stored as it stands here: add optional fields, and never change the meaning of one.
 */
export type Problem = Transportation | Assignment;

export const idsOf = (places: readonly { id: string }[]): string[] => places.map(({ id }) => id);

export const indexOfIds = (ids: readonly string[]): Map<string, number> =>
  new Map(ids.map((id, at) => [id, at]));

/** Crews stand as depots, and tasks as customers. */
export function sidesOf(problem: Problem): { depots: Depot[]; customers: Customer[] } {
  if (problem.kind === 'transportation') return problem;
  return {
    depots: problem.crews.map((crew) => ({ ...crew, supply: crew.capacity ?? 1 })),
    customers: problem.tasks.map((task) => ({ ...task, demand: task.crewsNeeded ?? 1 })),
  };
}

/** What each kind of problem calls its parts, in messages and in pointers. */
export const WORDS = {
  transportation: { depot: 'depot', customer: 'customer', lane: 'lane' },
  assignment: { depot: 'crew', customer: 'task', lane: 'pair' },
} as const;

export type Words = (typeof WORDS)[Problem['kind']];

import type { RouteRevision, RoutingProblem } from '@haulplan/routing';
import type { Lane, Method, Objective } from '@haulplan/solver';
import type { DayEdits } from './day';
import type { StopRow, TripRow } from './solved-plan';

export interface Place {
  id: string;
  name?: string;
  lat?: number;
  lon?: number;
}

export interface Depot extends Place {
  supply: number;
}

export interface Tier {
  priority: number;
  demand: number;
}

export interface Customer extends Place {
  demand: number;
  priority?: number;
  /** Only if it has several priorities, the highest first. `demand` is then their sum, and `priority` the highest. */
  demandByPriority?: Tier[];
}

export interface Truck {
  id: string;
  name?: string;
  depot: string;
  capacity: number;
  tripsPerDay: number;
}

/** RFC 3339 instants. The end is not part of the period, so one task may start as another ends. */
export interface Period {
  from: string;
  to: string;
}

export interface Crew extends Place {
  skills?: string[];
  /** Left out, the crew is always free. */
  availability?: Period[];
  /** These hold also within its `availability`. */
  unavailable?: Period[];
  /** The least time between two of its tasks. */
  restHours?: number;
  capacity?: number;
}

export interface Task extends Place {
  requires?: string[];
  window?: Period;
  crewsNeeded?: number;
  priority?: number;
}

export interface DepartedTrip extends TripRow {
  /** The stops that were taken off it. Left out, nobody has said whether it reached them all. */
  notReached?: TripRow['stops'];
}

export interface Fleet {
  /** Those in service on the day. */
  trucks: Truck[];
  /** Every depot that owns trucks, also when none of them is in service. */
  depots: string[];
  /** Trips that have left, and stay as they are. */
  departed?: DepartedTrip[];
  /** The other trips of the plan that is revised, which stay as far as they can. */
  earlier?: TripRow[];
}

/** Laid over a lane field by field. Null lifts a limit. */
export interface LaneRevision extends Omit<Lane, 'min' | 'max'> {
  min?: number | null;
  max?: number | null;
}

/** What one replan locked on a lane, and what it cost by the unit when it left. */
export interface LockedPart {
  quantity: number;
  unitCost: number;
  /** The keys of the trips that it left on, where those are known. */
  trips?: string[];
}

/** Goods that have left. */
export interface LockedLane {
  depot: number;
  customer: number;
  quantity: number;
  /** That of the last part. */
  unitCost: number;
  parts?: LockedPart[];
}

/** What a plan changes in the stored costs that it shares with others. Positions are the problem's own. */
export interface Revision {
  lanes: LaneRevision[];
  /** Minimums that the day does not allow. A replan works them out afresh. */
  lowered?: LaneRevision[];
  locks?: LockedLane[];
  /** What this replan had to assume. */
  warnings?: string[];
  startPrices?: number[];
  /** Of equally good plans, the one that keeps most of these is taken. */
  parentShipments?: [depot: number, customer: number, quantity: number][];
  switching?: { penalty: number; usedLanes: [depot: number, customer: number][] };
}

interface Goal {
  revision?: Revision;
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
  /** It staffs a routing plan whose date or time zone was not known. */
  undated?: boolean;
  /** How long to search, where tasks overlap. */
  searchSeconds?: number;
}

export interface Routing extends Omit<RoutingProblem, 'travel' | 'label'> {
  kind: 'routing';
  /** With `osrm` or `tables`, the legs are stored beside the problem. */
  travel: {
    from: 'coordinates' | 'osrm' | 'tables';
    speedKmh?: number;
    detourFactor?: number;
    refresh?: boolean;
  };
  revision?: RouteRevision & {
    /** The parent's shares of the trips that have begun. */
    settled: StopRow[];
    edits: DayEdits;
  };
}

/** A problem that the table method solves. */
export type Allocation = Transportation | Assignment;

/**
 * What a plan is solved from, apart from its costs, which are a CostTable that plans can share.
 * A change to it, other than an optional field, needs a new version of the stored problem in libs/store.
 */
export type Problem = Allocation | Routing;

export const idsOf = (places: readonly { id: string }[]): string[] => places.map(({ id }) => id);

export const indexOfIds = (ids: readonly string[]): Map<string, number> =>
  new Map(ids.map((id, at) => [id, at]));

/** Ids are printable, so a line break cannot be part of one. */
export const laneKey = ({ depot, customer }: { depot: string; customer: string }): string =>
  `${depot}\n${customer}`;

/** Crews stand as depots, and tasks as customers. */
export function sidesOf(problem: Allocation): { depots: Depot[]; customers: Customer[] } {
  if (problem.kind === 'transportation') return problem;
  return {
    depots: problem.crews.map((crew) => ({ ...crew, supply: crew.capacity ?? 1 })),
    customers: problem.tasks.map((task) => ({ ...task, demand: task.crewsNeeded ?? 1 })),
  };
}

/** What each kind of problem calls its parts, in messages and in pointers. */
export const WORDS = {
  transportation: { depot: 'depot', customer: 'customer', lane: 'lane' },
  routing: { depot: 'depot', customer: 'customer', lane: 'lane' },
  assignment: { depot: 'crew', customer: 'task', lane: 'pair' },
} as const;

export type Words = (typeof WORDS)[Problem['kind']];

import type { DispatchRun } from '@haulplan/dispatch';
import type { AssignmentSubmission, CostGrid, TransportationSubmission } from '@haulplan/planning';
import { type Method, METHODS, type Objective } from '@haulplan/solver';
import { CostsByDepot, Lane, ListedLanes } from '../cost-matrices/cost-matrices.dto';
import { CustomerItem, DepotItem, OWN_ID, PlaceFields, TruckItem } from '../network/network.dto';
import {
  cost,
  costGrid,
  date,
  flag,
  identifier,
  label,
  instant,
  listOf,
  numberBetween,
  objectOf,
  oneOf,
  Optional,
  priority,
  refined,
  Required,
  version,
  wholeNumber,
} from '../validation';

export class PlanSettings {
  @Optional(
    oneOf(['minimize', 'maximize']),
    'What to do with the total cost, once all that can be is served.',
    { default: 'minimize' },
  )
  objective?: Objective;

  @Optional(oneOf(METHODS), 'The engine. `auto` picks the fastest for the problem.', { default: 'auto' })
  method?: Method;

  @Optional(label, 'Your own text, by which history can be filtered.', { example: 'Tuesday north' })
  label?: string;

  @Optional(
    numberBetween(0.001, 86_400),
    "Fail the plan if solving takes longer. The server's own limit holds too.",
  )
  timeLimitSeconds?: number;
}

export const placesOf = (type: new () => { id: string }) =>
  listOf(objectOf(type), { nonEmpty: true, unique: 'id' });

export class TransportationProblem extends PlanSettings implements TransportationSubmission {
  @Required(placesOf(DepotItem), 'Where goods come from.')
  depots!: DepotItem[];

  @Required(placesOf(CustomerItem), 'Where they go. Demand need not equal supply.')
  customers!: CustomerItem[];

  @CostsByDepot
  costs?: CostGrid;

  @ListedLanes
  lanes?: Lane[];

  @Optional(
    listOf(objectOf(TruckItem), { unique: 'id' }),
    'They carry the shipments, and limit what their depots can send.',
    { example: [] },
  )
  trucks?: TruckItem[];
}

export class Period {
  @Required(instant, 'Its start.', { example: '2027-03-01T06:00:00+01:00' })
  from!: string;

  @Required(instant, 'Its end, at which another period may start.', { example: '2027-03-01T14:00:00+01:00' })
  to!: string;
}

export const period = refined(objectOf(Period), ({ from, to }: Period) =>
  Date.parse(from) < Date.parse(to) ? undefined : `Must end after it starts, but runs from ${from} to ${to}.`,
);

export class Crew extends PlaceFields {
  @Required(identifier, OWN_ID, { example: 'K1' })
  id!: string;

  @Optional(listOf(identifier), 'What it is qualified for.', { example: ['hazmat'] })
  skills?: string[];

  @Optional(wholeNumber(0, 1e6), 'How many tasks it can take.', { default: 1 })
  capacity?: number;

  @Optional(listOf(period), "When it can work. A task's window must lie within these. Left out, always.")
  availability?: Period[];
}

export class Task extends PlaceFields {
  @Required(identifier, OWN_ID, { example: 'T1' })
  id!: string;

  @Optional(listOf(identifier), 'The skills that each of its crews must have.', { example: ['hazmat'] })
  requires?: string[];

  @Optional(wholeNumber(0, 1e6), 'How many different crews it needs.', { default: 1 })
  crewsNeeded?: number;

  @Optional(period, 'When it keeps its crews busy. No crew gets two tasks that overlap.')
  window?: Period;

  @Optional(priority, 'When not all can be staffed, the highest goes first.', { default: 0 })
  priority?: number;
}

export class Pair {
  @Required(identifier, 'The crew.')
  crew!: string;

  @Required(identifier, 'The task.')
  task!: string;

  @Optional(cost, 'Null forbids the pair. Left out, the cell of `costs` holds.')
  cost?: number | null;

  @Optional(flag, 'The crew must take the task.', { default: false })
  pinned?: boolean;
}

export class AssignmentProblem extends PlanSettings implements AssignmentSubmission {
  @Required(placesOf(Crew), 'Who can work.')
  crews!: Crew[];

  @Required(placesOf(Task), 'What there is to do.')
  tasks!: Task[];

  @Optional(costGrid, 'A row per crew, a column per task. Null forbids a pair.', { example: [[3]] })
  costs?: CostGrid;

  @Optional(
    listOf(objectOf(Pair)),
    'Overrides cells of `costs`. Without `costs`, only these pairs are open.',
    { example: [] },
  )
  pairs?: Pair[];
}

export class DispatchRunRequest extends PlanSettings implements DispatchRun {
  @Required(identifier, 'The stored cost matrix to plan with.', { example: 'roads' })
  costMatrix!: string;

  @Optional(version, 'An earlier version of it. Left out, the latest.')
  costMatrixVersion?: number;

  @Optional(
    date,
    'The date whose orders, stock and trucks to use. Left out, the standing amounts are planned.',
    { example: '2027-03-01' },
  )
  date?: string;

  @Optional(flag, 'Fail the plan if the date has no orders, rather than use standing demand.', {
    default: false,
  })
  requireOrders?: boolean;

  @Optional(flag, "False makes it a what-if, which does not become its date's current plan.", {
    default: true,
  })
  current?: boolean;
}

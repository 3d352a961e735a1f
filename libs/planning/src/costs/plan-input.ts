import { fleetOfTrucks, type SubmittedTruck, withFleetLimits } from '../model/fleet';
import { Faults } from '../model/input-error';
import {
  type Allocation,
  type Assignment,
  type Customer,
  idsOf,
  type Problem,
  type Transportation,
  WORDS,
} from '../model/problem';
import { withGivenTiers } from '../model/tiers';
import {
  buildCostTable,
  type CostGrid,
  costRowsOf,
  type CostTable,
  type NamedLane,
  namedLanesOf,
} from './cost-table';
import { tableAsSolved } from './table-as-solved';

export interface NamedPair {
  crew: string;
  task: string;
  cost?: number | null;
  pinned?: boolean;
}

export interface TransportationSubmission extends Pick<
  Transportation,
  'depots' | 'customers' | 'objective' | 'method'
> {
  costs?: CostGrid;
  lanes?: NamedLane[];
  trucks?: SubmittedTruck[];
}

export interface AssignmentSubmission extends Pick<
  Assignment,
  'crews' | 'tasks' | 'objective' | 'method' | 'searchSeconds'
> {
  costs?: CostGrid;
  pairs?: NamedPair[];
}

export interface AllocationInput {
  problem: Allocation;
  table: CostTable;
}

export function laneOfPair({ crew, task, pinned, ...terms }: NamedPair): NamedLane {
  return { depot: crew, customer: task, ...terms, ...(pinned !== undefined && { min: Number(pinned) }) };
}

function* namedPairsOf(table: CostTable): Generator<NamedPair> {
  for (const { depot, customer, cost, min } of namedLanesOf(table)) {
    yield { crew: depot, task: customer, cost, pinned: min === undefined ? undefined : min > 0 };
  }
}

function withCheckedTiers(customers: Customer[]): Customer[] {
  const faults = new Faults();
  const checked = customers.map((customer, at) => {
    const { demandByPriority } = customer;
    if (!demandByPriority) return customer;
    return withGivenTiers(customer, { ...customer, demandByPriority }, ['customers', at], faults);
  });
  faults.throwIfAny();
  return checked;
}

export function transportationInput({
  costs,
  lanes,
  trucks,
  ...problem
}: TransportationSubmission): AllocationInput {
  const sheet = { depots: idsOf(problem.depots), customers: idsOf(problem.customers), costs, lanes };
  return {
    problem: {
      kind: 'transportation',
      ...problem,
      customers: withCheckedTiers(problem.customers),
      ...(trucks?.length && { fleet: fleetOfTrucks(trucks, sheet.depots) }),
    },
    table: buildCostTable(sheet, WORDS.transportation),
  };
}

export function assignmentInput({ costs, pairs, ...problem }: AssignmentSubmission): AllocationInput {
  const sheet = {
    depots: idsOf(problem.crews),
    customers: idsOf(problem.tasks),
    costs,
    lanes: pairs?.map(laneOfPair),
  };
  return { problem: { kind: 'assignment', ...problem }, table: buildCostTable(sheet, WORDS.assignment) };
}

/** The costs in the form in which they are submitted. The lists are lazy: they may have millions of entries. */
export function costsAsSubmitted(table: CostTable, kind: Problem['kind']): object {
  const lanes = kind === 'assignment' ? { pairs: namedPairsOf(table) } : { lanes: namedLanesOf(table) };
  if (!table.cells) return lanes;
  return { costs: costRowsOf(table), ...(table.lanes.length > 0 && lanes) };
}

/** The problem as it was solved, in the form that can be submitted again. */
export function asSubmitted({ problem, table }: AllocationInput): object {
  const places =
    problem.kind === 'assignment'
      ? { crews: problem.crews, tasks: problem.tasks, searchSeconds: problem.searchSeconds }
      : { depots: withFleetLimits(problem), customers: problem.customers };
  const costs = costsAsSubmitted(tableAsSolved(problem, table), problem.kind);
  return { ...places, ...costs, objective: problem.objective, method: problem.method };
}

import {
  checkAssignment,
  checkTransportation,
  InvalidProblemError,
  type SolveOptions,
  solveTransportation,
  type TransportationProblem,
} from '@haulplan/solver';
import type { CostTable } from '../costs/cost-table';
import type { AllocationInput } from '../costs/plan-input';
import { withPointers } from '../costs/solver-faults';
import { withSwitchPenalty } from '../costs/switch-penalty';
import { tableAsSolved } from '../costs/table-as-solved';
import { toAssignmentProblem } from '../crews/as-assignment';
import { Eligibility } from '../crews/eligibility';
import type { RosterOptions } from '../crews/overlaps/search-clock';
import { requireTripsWithinLimit, withFleetLimits } from '../model/fleet';
import { InputError } from '../model/input-error';
import type { Allocation, Transportation } from '../model/problem';
import { allocateCrews, type Optimum } from './allocate-crews';
import { TierColumns } from './tier-columns';

function toTransportationProblem(problem: Transportation, table: CostTable): TransportationProblem {
  return {
    supply: withFleetLimits(problem).map(({ supply }) => supply),
    demand: problem.customers.map(({ demand }) => demand),
    priority: problem.customers.map(({ priority = 0 }) => priority),
    costs: table.cells ?? undefined,
    lanes: table.lanes,
    objective: problem.objective,
    method: problem.method,
  };
}

const tierColumnsOf = ({ customers }: Transportation, whole: TransportationProblem, table: CostTable) =>
  customers.some(({ demandByPriority }) => demandByPriority) && new TierColumns(whole, customers, table);

function checkGoods(problem: Transportation, table: CostTable): void {
  const whole = toTransportationProblem(problem, table);
  checkTransportation(whole);
  const tiers = tierColumnsOf(problem, whole, table);
  try {
    if (tiers) checkTransportation(tiers.problem());
  } catch (error) {
    if (!(error instanceof InvalidProblemError)) throw error;
    // Only its size can be at fault by now, and the added columns have no place in the request.
    const [{ path, message }] = error.issues;
    throw InputError.at(
      path[0] === 'method' ? path : [],
      `With a column for each priority of a customer: ${message}`,
    );
  }
}

function shipGoods(problem: Transportation, table: CostTable, options: SolveOptions): Optimum {
  const prefer = problem.revision?.parentShipments?.map(([depot, customer, quantity]) => ({
    depot,
    customer,
    quantity,
  }));
  const whole = toTransportationProblem(problem, table);
  const tiers = tierColumnsOf(problem, whole, table);
  const solution = tiers
    ? tiers.joined(solveTransportation(tiers.problem(), tiers.options({ ...options, prefer })))
    : solveTransportation(whole, { ...options, prefer });
  return { solution, table, restricted: new Set() };
}

export function allocate(
  problem: Allocation,
  table: CostTable,
  { shouldFinish, ...given }: RosterOptions,
): Optimum {
  const options = { startPrices: problem.revision?.startPrices, ...given };
  return withPointers(problem.kind, table, () =>
    problem.kind === 'assignment'
      ? allocateCrews(problem, table, { ...options, shouldFinish })
      : shipGoods(problem, table, options),
  );
}

/** Throws the InputError that solving would, without solving. */
export function checkInput({ problem, table: stored }: AllocationInput): void {
  if (problem.kind === 'transportation' && problem.fleet) requireTripsWithinLimit(problem.fleet);
  const table = withSwitchPenalty(problem, tableAsSolved(problem, stored));
  withPointers(problem.kind, table, () => {
    if (problem.kind === 'transportation') checkGoods(problem, table);
    else checkAssignment(toAssignmentProblem(problem, new Eligibility(problem).closeIneligible(table)));
  });
}

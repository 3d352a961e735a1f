/**
 * The checker. It reads the caller's own problem and the finished plan, and shares nothing with the
 * engines or the input reader, so that a fault in either is caught here.
 */
import { ExactSum, formatDecimal } from '../decimal';
import type { TransportationProblem } from '../problem';
import { LaneAudit } from './audit-lanes';
import { type Certificate, type Claim, confirm } from './claim';
import { proveShortage } from './prove-shortage';
import { Statement } from './statement';

/**
 * `laneMax` is the maximum of a lane that states none.
 *
 * @throws ProofError unless the plan is feasible, serves the most by priority, and has the best cost.
 */
export function provePlan(
  problem: TransportationProblem,
  laneMax: number,
  claim: Claim,
  certificate: Certificate,
): void {
  const statement = new Statement(problem, laneMax, certificate);
  const audit = new LaneAudit(statement, claim, certificate.exhaustedAt);
  const dualCost =
    proveDepots(statement, audit) + proveCustomers(statement, audit, claim) + audit.boundValue.value;

  const cost = audit.cost.value;
  confirm(cost === dualCost, 'the primal and dual costs differ');
  const decimals = certificate.costDecimals + certificate.quantityDecimals;
  const total = formatDecimal(statement.costFactor < 0 ? -cost : cost, decimals);
  confirm(claim.totalCost === total, 'the total is not the cost of the shipments');
  if (claim.outcome === 'short') proveShortage(statement, audit, certificate.exhaustedAt);
}

/** Returns the depots' share of the dual objective. */
function proveDepots(statement: Statement, { shipped, depotPrices }: LaneAudit): bigint {
  const value = new ExactSum();
  for (let depot = 0; depot < statement.depots; depot++) {
    const supply = statement.quantity(statement.problem.supply[depot]);
    confirm(shipped[depot] <= supply, 'a depot ships more than it has');
    confirm(depotPrices[depot] <= 0, "a depot's price has the wrong sign");
    if (depotPrices[depot] < 0) value.addProduct(supply, depotPrices[depot]);
  }
  return value.value;
}

/** Returns the customers' share of the dual objective, for the amounts that they are served. */
function proveCustomers(statement: Statement, { received, customerPrices }: LaneAudit, claim: Claim): bigint {
  const value = new ExactSum();
  let served = 0;
  let unmet = 0;
  for (let customer = 0; customer < statement.customers; customer++) {
    const demand = statement.quantity(statement.problem.demand[customer]);
    confirm(received[customer] <= demand, 'a customer gets more than it asked for');
    served += received[customer];
    unmet += demand - received[customer];
    value.addProduct(received[customer], customerPrices[customer]);
  }
  const agrees = statement.quantity(claim.served) === served && statement.quantity(claim.unmet) === unmet;
  confirm(
    agrees && claim.outcome === (unmet > 0 ? 'short' : 'complete'),
    'the summary does not match the shipments',
  );
  return value.value;
}

/**
 * The checker. It reads the caller's own problem and the finished plan, and shares nothing with the
 * engines or the input reader, so that a fault in either is caught here.
 */
import { formatDecimal } from '../decimal';
import type { TransportationProblem } from '../problem';
import { auditLanes } from './audit-lanes';
import { type Certificate, type Claim, confirm } from './claim';
import { Ledger } from './ledger';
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
  const isShort = claim.outcome === 'short';
  Ledger.use(statement, isShort, (ledger) => {
    openLedger(statement, ledger, claim, certificate);
    auditLanes(statement, ledger, claim);
    ledger.calls.auditDepots();
    ledger.calls.auditCustomers();
    proveSummary(statement, ledger, claim, certificate);
    if (isShort) proveShortage(statement, ledger);
  });
}

function openLedger(
  { problem, depots, customers }: Statement,
  ledger: Ledger,
  claim: Claim,
  certificate: Certificate,
): void {
  const { depotPrices, customerPrices } = claim;
  confirm(depotPrices.length === depots && customerPrices.length === customers, 'a price is missing');
  ledger.byDepot('supply').set(problem.supply);
  ledger.byDepot('depotPrices').set(depotPrices);
  ledger.byDepot('exhaustedAt').set(certificate.exhaustedAt);
  ledger.byCustomer('demand').set(problem.demand);
  ledger.byCustomer('customerPrices').set(customerPrices);
  ledger.calls.readPrices(ledger.calls.depotPrices.value);
  ledger.calls.readPrices(ledger.calls.customerPrices.value);
}

function proveSummary(
  statement: Statement,
  { calls, totals }: Ledger,
  claim: Claim,
  certificate: Certificate,
): void {
  const unmet = calls.unmet.value;
  const agrees =
    statement.quantity(claim.served) === calls.served.value && statement.quantity(claim.unmet) === unmet;
  confirm(
    agrees && claim.outcome === (unmet > 0 ? 'short' : 'complete'),
    'the summary does not match the shipments',
  );
  confirm(totals.primal === totals.dual, 'the primal and dual costs differ');
  const decimals = certificate.costDecimals + certificate.quantityDecimals;
  const total = formatDecimal(statement.costFactor < 0 ? -totals.primal : totals.primal, decimals);
  confirm(claim.totalCost === total, 'the total is not the cost of the shipments');
}

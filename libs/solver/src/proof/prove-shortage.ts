/**
 * The proof for a plan that leaves demand unmet.
 *
 * Each depot has a level, from the certificate. A customer's level is its own priority if it is short, and
 * otherwise the highest level among the depots it draws on. The depots and customers at or above any one
 * level form a cut: those depots are empty, they serve no lower priority, and no lane from outside has
 * room. So no plan gives more to the customers of that priority or higher.
 */
import type { LaneAudit } from './audit-lanes';
import { confirm } from './claim';
import type { Statement } from './statement';

export function proveShortage(statement: Statement, audit: LaneAudit, exhaustedAt: ArrayLike<number>): void {
  const { problem } = statement;
  const isShort = (customer: number) =>
    audit.received[customer] < statement.quantity(problem.demand[customer]);
  const levels = audit.drawsOn.map((drawsOn, customer) => {
    const priority = statement.priority(customer);
    confirm(drawsOn <= priority, 'stock that a higher priority lacks goes to a lower one');
    return isShort(customer) ? priority : drawsOn;
  });
  const byLevel = Array.from(levels.keys()).filter((customer) => levels[customer] > -Infinity);
  const highest = byLevel.reduce((level, customer) => Math.max(level, levels[customer]), -Infinity);

  for (let depot = 0; depot < statement.depots; depot++) {
    const level = exhaustedAt[depot];
    const empty = audit.shipped[depot] === statement.quantity(problem.supply[depot]);
    confirm(level === -Infinity || empty, 'a depot said to be exhausted has stock');
    if (level >= highest) continue;
    confirm(!reachesAbove(statement, audit, depot, level, levels, byLevel), 'more demand could be served');
  }
  proveCheapestAreServed(statement, audit, new Set(Array.from(exhaustedAt)), levels, isShort);
}

/** Whether the depot has a lane with room to a customer above `level`. All of those are among `inCuts`. */
function reachesAbove(
  statement: Statement,
  audit: LaneAudit,
  depot: number,
  level: number,
  levels: Float64Array,
  inCuts: readonly number[],
): boolean {
  const blocked = audit.blocked.get(depot);
  const cells = statement.cells(depot);
  const escapes = (customer: number) => levels[customer] > level && !blocked?.has(customer);
  return (
    statement.listedLanes(depot).some(({ customer }) => escapes(customer)) ||
    (cells.length > 0 &&
      inCuts.some((customer) => (cells[customer] ?? Infinity) < Infinity && escapes(customer)))
  );
}

/**
 * The cuts fix what everyone gets, except among customers whose level is their own priority and is also
 * some depot's. Moving a unit from one of them to another changes the cost by at least their price difference.
 */
function proveCheapestAreServed(
  statement: Statement,
  { customerPrices, reducible }: LaneAudit,
  depotLevels: ReadonlySet<number>,
  levels: Float64Array,
  isShort: (customer: number) => boolean,
): void {
  const dearestServed = new Map<number, number>();
  levels.forEach((level, customer) => {
    if (!reducible[customer] || level !== statement.priority(customer) || !depotLevels.has(level)) return;
    dearestServed.set(level, Math.max(dearestServed.get(level) ?? -Infinity, customerPrices[customer]));
  });
  levels.forEach((level, customer) => {
    const cheaper = isShort(customer) && customerPrices[customer] < (dearestServed.get(level) ?? -Infinity);
    confirm(!cheaper, 'a customer goes short who is cheaper to serve than another of the same priority');
  });
}

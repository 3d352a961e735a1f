/**
 * The proof for a plan that leaves demand unmet.
 *
 * Each depot has a level, from the certificate. A customer's level is its own priority if it is short, and
 * otherwise the highest level among the depots it draws on. The depots and customers at or above any one
 * level form a cut: those depots are empty, they serve no lower priority, and no lane from outside has
 * room. So no plan gives more to the customers of that priority or higher.
 */
import { confirm } from './claim';
import type { Ledger } from './ledger';
import type { Statement } from './statement';

interface CustomerLevels {
  readonly levels: Float64Array;
  readonly isShort: Uint8Array;
  readonly highest: number;
}

export function proveShortage(statement: Statement, ledger: Ledger): void {
  const exhaustedAt = ledger.byDepot('exhaustedAt');
  const supply = ledger.byDepot('supply');
  const shipped = ledger.byDepot('shipped');
  const ranked = rankCustomers(statement, ledger);
  for (let depot = 0; depot < statement.depots; depot++) {
    const level = exhaustedAt[depot];
    confirm(
      level === -Infinity || shipped[depot] === supply[depot],
      'a depot said to be exhausted has stock',
    );
    if (level >= ranked.highest) continue;
    confirm(!reachesAbove(statement, ledger, ranked, depot, level), 'more demand could be served');
  }
  for (let k = 0; k < statement.lanes.length; k++) {
    const { depot, customer } = statement.lanes[k];
    const escapes = ranked.levels[customer] > exhaustedAt[depot] && !ledger.blocked.get(depot)?.has(customer);
    confirm(!escapes, 'more demand could be served');
  }
  proveCheapestAreServed(statement, ledger, ranked, new Set(Array.from(exhaustedAt)));
}

function rankCustomers(statement: Statement, ledger: Ledger): CustomerLevels {
  const demand = ledger.byCustomer('demand');
  const received = ledger.byCustomer('received');
  const drawsOn = ledger.byCustomer('drawsOn');
  const levels = drawsOn.slice();
  const isShort = new Uint8Array(levels.length);
  let highest = -Infinity;
  for (let customer = 0; customer < levels.length; customer++) {
    const priority = statement.priority(customer);
    confirm(drawsOn[customer] <= priority, 'stock that a higher priority lacks goes to a lower one');
    if (received[customer] < demand[customer]) {
      isShort[customer] = 1;
      levels[customer] = priority;
    }
    if (levels[customer] > highest) highest = levels[customer];
  }
  return { levels, isShort, highest };
}

/** Whether the depot has a cell with room to a customer above `level`. */
function reachesAbove(
  statement: Statement,
  ledger: Ledger,
  { levels }: CustomerLevels,
  depot: number,
  level: number,
): boolean {
  const blocked = ledger.blocked.get(depot);
  const cells = statement.cells(depot);
  const escapes = (customer: number) => levels[customer] > level && !blocked?.has(customer);
  for (let customer = 0; customer < cells.length; customer++) {
    if (escapes(customer) && (cells[customer] ?? Infinity) < Infinity) return true;
  }
  return false;
}

/**
 * The cuts fix what everyone gets, except among customers whose level is their own priority and is also
 * some depot's. Moving a unit from one of them to another changes the cost by at least their price difference.
 */
function proveCheapestAreServed(
  statement: Statement,
  ledger: Ledger,
  { levels, isShort }: CustomerLevels,
  depotLevels: ReadonlySet<number>,
): void {
  const customerPrices = ledger.byCustomer('customerPrices');
  const reducible = ledger.byCustomer('reducible');
  const cheapestShort = new Map<number, number>();
  for (let customer = 0; customer < levels.length; customer++) {
    const level = levels[customer];
    if (!isShort[customer] || !depotLevels.has(level)) continue;
    cheapestShort.set(level, Math.min(cheapestShort.get(level) ?? Infinity, customerPrices[customer]));
  }
  for (let customer = 0; customer < levels.length; customer++) {
    if (!reducible[customer] || levels[customer] !== statement.priority(customer)) continue;
    confirm(
      customerPrices[customer] <= (cheapestShort.get(levels[customer]) ?? Infinity),
      'a customer goes short who is cheaper to serve than another of the same priority',
    );
  }
}

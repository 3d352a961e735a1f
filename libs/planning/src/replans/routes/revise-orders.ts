import { isDeepStrictEqual } from 'node:util';
import { linesFault, type Order, orderOfLines, withTotals } from '@haulplan/routing';
import { sumOf } from '../../model/amounts';
import { groupBy } from '../../model/groups';
import type { Faults, Path } from '../../model/input-error';
import { withChange } from '../../model/with-change';
import type { Change } from '../changes';
import type { SoFar } from './so-far';

/** What says which goods these are, and so cannot change once they have left. */
const GOODS = ['customer', 'quantity', 'type', 'product', 'lines', 'measures', 'splittable'] as const;

/** As it was placed, with any lines that travel apart together again. */
export const wholeOf = (parts: Order[]): Order =>
  parts[0].partOf === undefined ? parts[0] : orderOfLines(parts);

export const byWhole = (orders: Order[]): Map<string, Order[]> =>
  groupBy(orders, ({ id, partOf }) => partOf ?? id);

/** New lines replace the product and the totals. A new product or quantity replaces a single line. */
function changed(order: Order, change: Change<Order>): Order {
  const cleared = change.lines ? { product: null, quantity: null, measures: null } : {};
  const { lines } = order;
  const single =
    lines?.length === 1 && !change.lines && GOODS.some((field) => change[field] !== undefined)
      ? { lines: null, product: lines[0].product }
      : {};
  return withChange(withChange(order, { ...cleared, ...single }), change);
}

function obstacleTo(
  before: Order,
  after: Order,
  parts: Order[],
  soFar: SoFar,
): { field: string; why: string } | undefined {
  const differs = (field: keyof Order) => !isDeepStrictEqual(before[field], after[field]);
  const served = parts.flatMap(({ id }) => soFar.served.get(id) ?? []);
  const carriers = before.type === 'pickup' ? [] : parts.flatMap(({ id }) => soFar.carriers.get(id) ?? []);
  const fields = Object.keys({ ...before, ...after }) as (keyof Order)[];
  const who = `Order "${before.id}"`;
  if (served.length > 0 && sumOf(served.map(({ quantity }) => quantity)) >= sumOf([before.quantity])) {
    const field = fields.find((each) => each !== 'notes' && differs(each));
    return field && { field, why: `${who} was served at ${served[served.length - 1].at}, which is history.` };
  }
  const carrier = carriers.at(0);
  const loaded = carrier
    ? `was loaded on truck "${carrier.truck}" at ${carrier.start}`
    : 'has been served in part';
  const goods = carrier || served.length > 0 ? GOODS.find(differs) : undefined;
  if (goods)
    return {
      field: goods,
      why: `${who} ${loaded}, so its ${goods} cannot change. Add another order for more, or cancel it and add it anew.`,
    };
  const elsewhere = (['truck', 'depot'] as const).find(
    (field) => carriers.some((trip) => (after[field] ?? trip[field]) !== trip[field]) && differs(field),
  );
  return (
    elsewhere && {
      field: elsewhere,
      why: `${who} ${loaded}, and stays on it unless that truck goes out of service.`,
    }
  );
}

function newOrder(
  change: Change<Order>,
  path: Path,
  faults: Faults,
  priorityOf: (customer: string) => number | undefined,
): Order[] {
  const { id, customer, quantity, lines, cancelled } = change;
  if (!cancelled && customer && (quantity ?? lines ?? undefined) !== undefined)
    return [
      withChange(
        { id, customer, quantity: 0, priority: priorityOf(customer) },
        lines ? { quantity: null, ...change } : change,
      ),
    ];
  faults.add(
    [...path, 'id'],
    `The plan has no order "${id}".${cancelled ? '' : ' A new order needs a customer and a quantity.'}`,
  );
  return [];
}

/** The orders with the changes made. The lines of one that travel apart stay so, unless its goods change. */
export function reviseOrders(
  orders: Order[],
  changes: Change<Order>[],
  soFar: SoFar,
  faults: Faults,
  priorityOf: (customer: string) => number | undefined,
): Order[] {
  const wholes = byWhole(orders);
  const lines = new Map(orders.map(({ id, partOf }) => [id, partOf]));
  changes.forEach((change, at) => {
    const path = ['orders', at];
    const parts = wholes.get(change.id);
    const whole = lines.get(change.id);
    if (whole !== undefined) {
      faults.add([...path, 'id'], `"${change.id}" is a line of order "${whole}". Change that order.`);
      return;
    }
    const before = parts && wholeOf(parts);
    const given = before ? changed(before, change) : newOrder(change, path, faults, priorityOf).at(0);
    if (!given) return;
    const fault = linesFault(given);
    if (fault) {
      faults.add(path, fault);
      return;
    }
    const after = withTotals(given);
    const obstacle = before && obstacleTo(before, after, parts, soFar);
    if (obstacle) {
      faults.add([...path, obstacle.field], obstacle.why);
      return;
    }
    const staysApart =
      before && parts[0] !== before && GOODS.every((field) => isDeepStrictEqual(before[field], after[field]));
    const terms = {
      ...change,
      id: undefined,
      ...Object.fromEntries(GOODS.map((field) => [field, undefined])),
    };
    wholes.set(
      change.id,
      staysApart
        ? parts.map((part, line) =>
            withChange(part, line > 0 ? { ...terms, serviceMinutes: undefined } : terms),
          )
        : [after],
    );
  });
  return [...wholes.values()].flat();
}

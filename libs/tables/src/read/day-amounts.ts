import { demandOf, groupBy, sumOf, type Tier } from '@haulplan/planning';
import { type Item, spotOfItem, textIn } from './items';
import type { Context } from './context';
import type { NamedItems } from './named-items';

type Find = (name: string | undefined) => Item | undefined;

/** Lets a later fault in the place's amount point at the cell that gave it. */
function setAmount(place: Item, field: string, amount: number, { origins: [{ table, line }] }: Item): void {
  const column = table.fields.get('quantity');
  place.values[field] = amount;
  if (column) place.origins.push({ table: { ...table, fields: new Map([[field, column]]) }, line });
}

/** As in the API, stock replaces the supply of the depots that it lists. */
export function applyStock(stock: Item[], depots: NamedItems, find: Find): void {
  for (const [name, rows] of groupBy(stock, (item) => textIn(item, 'depot'))) {
    const depot = find(name);
    const whole = rows.filter(({ values }) => values.product === undefined);
    const amounts = (whole.length > 0 ? whole : rows).map(({ values }) => Number(values.quantity ?? 0));
    if (depot) setAmount(depot, 'supply', amounts.length > 1 ? sumOf(amounts) : amounts[0], rows[0]);
    else depots.refuseUnknown(rows[0], 'depot');
  }
}

/** As in the API, orders replace all standing demand. A customer's orders add up, and each keeps its priority. */
export function applyOrders(context: Context, orders: Item[], customers: NamedItems, find: Find): void {
  const placed = new Map<Item, Tier[]>();
  for (const order of orders) {
    const customer = find(textIn(order, 'customer'));
    const { quantity = 0, priority } = order.values as Partial<Record<string, number>>;
    if (!customer) {
      customers.refuseUnknown(order, 'customer');
      continue;
    }
    if (order.values.type === 'pickup') {
      context.findings.warnOnce(
        spotOfItem(order, 'type'),
        'An allocation has no pickups, so this row was left out.',
      );
      continue;
    }
    if (quantity < 0) context.findings.fault(spotOfItem(order, 'quantity'), 'An order cannot be negative.');
    setAmount(customer, 'demand', sumOf([Number(customer.values.demand), quantity]), order);
    const tiers = placed.get(customer) ?? [];
    tiers.push({ priority: priority ?? Number(customer.values.priority ?? 0), demand: quantity });
    placed.set(customer, tiers);
  }
  for (const [{ values }, tiers] of placed) {
    if (tiers.some(({ priority }) => priority !== (values.priority ?? 0)))
      Object.assign(values, demandOf(tiers));
  }
}

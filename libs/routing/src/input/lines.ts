// An order's lines travel together. Where they cannot, each becomes an order of its own, so that a run sheet still
// says which product is on which truck, and weighs it rightly.
import { fromMicros, toMicros } from '@haulplan/solver';
import { amountIn } from '../model/dimensions';
import type { Order, OrderLine, RoutingProblem, Truck } from '../problem';
import { named } from '../wording';

type Goods = Pick<Order, 'quantity' | 'measures'>;

const sumOf = (amounts: number[]) => fromMicros(amounts.reduce((sum, amount) => sum + toMicros(amount), 0n));

export function totalOfLines(lines: Goods[]): Goods {
  const names = new Set(lines.flatMap(({ measures = {} }) => Object.keys(measures)));
  const totalOf = (name: string) => sumOf(lines.map(({ measures }) => amountIn(measures, name) ?? 0));
  return {
    quantity: sumOf(lines.map(({ quantity }) => quantity)),
    ...(names.size > 0 && { measures: Object.fromEntries([...names].map((name) => [name, totalOf(name)])) }),
  };
}

export function linesFault({ lines, product, quantity, measures }: Partial<Order>): string | undefined {
  if (!lines) return undefined;
  if (lines.length === 0) return 'Its lines must list at least one.';
  if (product !== undefined) return 'Give a product or lines, but not both.';
  const total = totalOfLines(lines);
  const differs = (given: number | undefined, sum: number) => given !== undefined && sumOf([given]) !== sum;
  if (differs(quantity, total.quantity))
    return `Its lines add up to ${total.quantity}, and its quantity is ${String(quantity)}.`;
  const odd = Object.entries(total.measures ?? {}).find(([name, sum]) =>
    differs(amountIn(measures, name), sum),
  );
  return odd && `Its lines add up to ${odd[1]} ${odd[0]}, and its measures say otherwise.`;
}

/** With the quantity and the measures that its lines add up to. */
export function withTotals<Given extends Partial<Order>>(order: Given): Given {
  if (!order.lines) return order;
  const { quantity, measures } = totalOfLines(order.lines);
  return { ...order, quantity, ...(measures && { measures: { ...order.measures, ...measures } }) };
}

/** How much it takes of each product. */
export function productsOf({ lines, product, quantity }: Order): [product: string, quantity: number][] {
  const totals = new Map<string, number>();
  for (const line of lines ?? [{ product, quantity }])
    if (line.product !== undefined)
      totals.set(line.product, sumOf([totals.get(line.product) ?? 0, line.quantity]));
  return [...totals];
}

function fitsWhole(order: Order, requires: string[], trucks: Truck[]): boolean {
  const allowed = trucks.filter(
    ({ id, depot, skills = [], outOfService }) =>
      !outOfService &&
      (order.truck ?? id) === id &&
      (order.depot ?? depot) === depot &&
      requires.every((skill) => skills.includes(skill)),
  );
  const holds = ({ capacity, limits = {} }: Truck) =>
    order.quantity <= capacity &&
    Object.entries(limits).every(([name, most]) => (amountIn(order.measures, name) ?? 0) <= most);
  return allowed.length === 0 || allowed.some(holds);
}

/** A measure that only the whole order gives is divided in proportion. */
function ordersOfLines({ lines = [], serviceMinutes, ...order }: Order): Order[] {
  const listed = totalOfLines(lines).measures ?? {};
  const unlisted = Object.entries(order.measures ?? {}).filter(([name]) => !Object.hasOwn(listed, name));
  const measuresOf = ({ quantity, measures }: OrderLine) => ({
    ...Object.fromEntries(unlisted.map(([name, all]) => [name, sumOf([(all * quantity) / order.quantity])])),
    ...measures,
  });
  return lines.map((line, at) => ({
    ...order,
    ...line,
    id: `${order.id}/${at + 1}`,
    partOf: order.id,
    measures: order.measures && measuresOf(line),
    serviceMinutes: at === 0 ? serviceMinutes : undefined,
  }));
}

/** The order that these are the lines of. */
export function orderOfLines(parts: Order[]): Order {
  const { partOf, product, measures, ...order } = parts[0];
  const lines = parts.map((part) => ({
    product: part.product,
    quantity: part.quantity,
    measures: part.measures,
  }));
  return withTotals({ ...order, id: partOf ?? order.id, lines });
}

/** The orders, with their lines apart where they are splittable or fit no truck. Those in `loaded` stay as they are. */
export function withLinesApart(
  { orders, customers, trucks }: Pick<RoutingProblem, 'orders' | 'customers' | 'trucks'>,
  loaded = new Set<string>(),
): Order[] {
  const needs = new Map(customers.map(({ id, requires = [] }) => [id, requires]));
  return orders.map(withTotals).flatMap((order) => {
    if ((order.lines?.length ?? 0) < 2 || loaded.has(order.id) || order.quantity === 0) return order;
    const requires = [...(needs.get(order.customer) ?? []), ...(order.requires ?? [])];
    return order.splittable || !fitsWhole(order, requires, trucks) ? ordersOfLines(order) : order;
  });
}

export function linesWarnings({ orders }: RoutingProblem): string[] {
  const apart = [...new Set(orders.flatMap(({ partOf }) => partOf ?? []))];
  if (apart.length === 0) return [];
  return [
    `The lines of ${named('order', apart)} may travel apart, because the order is splittable or fits no truck. Each line has an id of its own, such as "${apart[0]}/1".`,
  ];
}

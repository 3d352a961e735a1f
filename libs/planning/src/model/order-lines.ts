import { isDeepStrictEqual } from 'node:util';
import { totalOfLines, withTotals } from '@haulplan/routing';
import type { Order } from './day';
import { groupBy } from './groups';
import { Faults } from './input-error';

/** An order as it is sent. */
export type OrderItem = Omit<Order, 'id' | 'quantity'> & Partial<Order>;
export type MergedOrder = Omit<Order, 'id'> & Partial<Order>;

const GOODS = ['product', 'quantity', 'measures', 'lines', 'notes'];

/** The first field that both give, and that the lines of one order must agree on. */
export function disagreementOf(one: object, other: object): string | undefined {
  const given = one as Record<string, unknown>;
  return Object.entries(other).find(
    ([field, value]) =>
      !GOODS.includes(field) &&
      value !== undefined &&
      given[field] !== undefined &&
      !isDeepStrictEqual(given[field], value),
  )?.[0];
}

function goodsOf(items: MergedOrder[]): Partial<Order> {
  const lines = items.flatMap(
    ({ lines: own, product, quantity, measures }) => own ?? [{ product, quantity, measures }],
  );
  const notes = [...new Set(items.flatMap((item) => item.notes ?? []))];
  return {
    ...totalOfLines(items),
    ...(lines.some(({ product }) => product !== undefined) && { lines }),
    ...(notes.length > 0 && { notes: notes.join('\n').slice(0, 2000) }),
  };
}

/** Makes one order of the items that share an id. Faults point into `items`. */
export function mergeLines(items: OrderItem[]): MergedOrder[] {
  const faults = new Faults();
  const orders = [...groupBy(items.keys(), (at) => items[at].id ?? at).values()].map((positions) => {
    const same = positions.map((at) => withTotals(items[at]) as MergedOrder);
    if (same.length === 1) return same[0];
    const terms: Record<string, unknown> = {};
    same.forEach((item, at) => {
      const field = disagreementOf(terms, item);
      if (field)
        faults.add(
          ['items', positions[at], field],
          `The items with the id "${item.id ?? ''}" are the lines of one order, and differ in ${field}. Give this one another id.`,
        );
      for (const [name, value] of Object.entries(item)) if (!GOODS.includes(name)) terms[name] ??= value;
    });
    return { ...terms, ...goodsOf(same) } as MergedOrder;
  });
  faults.throwIfAny();
  return orders;
}

import type { Stop, Trip } from '../plan';
import type { Order, Truck } from '../problem';
import { type Case, exceeds, own, round6, sum } from './case';

function peakOf(the: Case, { stops, missed = [] }: Trip, measure?: string): number {
  const amountAt = (stop: Pick<Stop, 'orders'>, type: Order['type']) =>
    sum(
      stop.orders.map(({ id, quantity }) => {
        const order = the.orders.get(id);
        if (!order || (order.type ?? 'delivery') !== type) return 0;
        return measure === undefined
          ? quantity
          : (own(order.measures, measure) * quantity) / round6(order.quantity);
      }),
    );
  const onBoard = [sum([...stops, { orders: missed }].map((stop) => amountAt(stop, 'delivery')))];
  for (const stop of stops)
    onBoard.push(onBoard[onBoard.length - 1] - amountAt(stop, 'delivery') + amountAt(stop, 'pickup'));
  return onBoard.reduce((a, b) => Math.max(a, b));
}

export function checkLoad(the: Case, truck: Truck, trip: Trip): void {
  const where = { truck: truck.id, trip: trip.trip };
  const who = `Trip ${trip.trip} of truck "${truck.id}"`;
  for (const measure of [undefined, ...Object.keys(truck.limits ?? {})]) {
    const peak = peakOf(the, trip, measure);
    const most = measure === undefined ? round6(truck.capacity) : own(truck.limits, measure);
    const stated = measure === undefined ? trip.load : own(trip.measures, measure);
    const carries = `${who} carries ${round6(peak)}${measure === undefined ? '' : ` ${measure}`}`;
    if (exceeds(peak, most))
      the.report(
        measure === undefined ? 'capacity' : 'limit',
        where,
        `${carries}, and may carry ${most}.`,
        peak - most,
      );
    if (exceeds(peak, stated) || exceeds(stated, peak))
      the.report('figures', where, `${carries}, and says ${stated}.`);
  }
}

function fitsWhole(the: Case, order: Order): boolean {
  const holds = ({ capacity, limits = {} }: Truck) =>
    round6(order.quantity) <= round6(capacity) &&
    Object.keys(limits).every((name) => own(order.measures, name) <= own(limits, name));
  return the.problem.trucks.some(
    (truck) => !truck.outOfService && holds(truck) && the.mismatchesOf(truck, order).length === 0,
  );
}

/** Returns what is left unmet of each order. */
export function checkGoods(the: Case, trips: Trip[]): Map<string, number> {
  const parts = new Map(the.problem.orders.map(({ id }): [string, number[]] => [id, []]));
  const sent = new Map(the.problem.depots.map(({ id }) => [id, new Map<string | undefined, number>()]));
  for (const trip of trips) {
    const { depot, stops, missed = [], brokeDown } = trip;
    const served = stops.flatMap(({ orders }) => orders);
    const stillOut = brokeDown || !the.hasEnded(trip) ? missed : [];
    for (const { id, quantity } of served) parts.get(id)?.push(quantity);
    for (const { id, quantity } of [...served, ...stillOut]) {
      const { type, product, lines = [] } = the.orders.get(id) ?? {};
      const totals = sent.get(depot);
      if (type === 'pickup') continue;
      const goods = lines.length > 1 ? lines : [{ product: product ?? lines.at(0)?.product, quantity }];
      for (const each of [
        { product: undefined, quantity },
        ...goods.filter((line) => line.product !== undefined),
      ])
        totals?.set(each.product, (totals.get(each.product) ?? 0) + each.quantity);
    }
  }
  for (const { id, supply = Infinity, stock } of the.problem.depots) {
    for (const [product, quantity] of sent.get(id) ?? []) {
      const held = product === undefined ? round6(supply) : stock ? own(stock, product) : Infinity;
      const message = `Depot "${id}" sends ${round6(quantity)}${product === undefined ? '' : ` of "${product}"`}, and has ${held}.`;
      if (exceeds(quantity, held))
        the.report(product === undefined ? 'supply' : 'stock', {}, message, quantity - held);
    }
  }

  const unmet = new Map<string, number>();
  for (const order of the.problem.orders) {
    const quantities = parts.get(order.id) ?? [];
    const whole = round6(order.quantity);
    const where = { order: order.id };
    if (exceeds(sum(quantities), whole) || quantities.some((part) => !(part > 0)))
      the.report('figures', where, `Order "${order.id}" of ${whole} is served as ${quantities.join(' + ')}.`);
    if (quantities.some((part) => part < whole)) {
      if ((order.lines?.length ?? 0) > 1 || (!order.splittable && fitsWhole(the, order)))
        the.report('split', where, `Order "${order.id}" is split, and must travel whole.`);
      if (Number.isInteger(whole) && !quantities.every(Number.isInteger))
        the.report('split', where, `Order "${order.id}" is split into fractions.`);
    }
    if (!order.cancelled && exceeds(whole, sum(quantities))) unmet.set(order.id, whole - sum(quantities));
  }
  return unmet;
}

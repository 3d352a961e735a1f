// What the fixed trips leave is an ordinary routing problem, whose trucks are at their depots with a part of their day spent.
import { roundDecimal } from '@haulplan/solver';
import { productsOf } from '../input/lines';
import type { MeasuredProblem } from '../leg-table';
import { buildModel } from '../model/build-model';
import { amountIn } from '../model/dimensions';
import { loadingVisit, type Route, waitingAfter } from '../model/route';
import type { Part } from '../output/write-trips';
import type { Trip } from '../plan';
import type { Depot, Order, Truck } from '../problem';
import { withWindowsChosen } from '../timing/choose-windows';
import { type Workbench, workbenchFor } from '../workbench';
import { isPickup, portionOf, type ReplannedDay } from './day';
import type { FixedDay } from './fixed-trips';
import { isFinished, metresBack } from './revision';
import { spentBy } from './spent';

export interface RestOfDay {
  problem: MeasuredProblem;
  bench: Workbench;
  /** What still holds of the parent's trips. */
  start: Route[];
  /** The same with the default switch penalty, if the one that was given is higher. */
  relaxed?: () => Workbench;
}

/** Goods that a trip missed are in stock again once it is back. */
function goodsTakenBy(day: ReplannedDay, { returns = true }: Truck, trip: Trip): Part[] {
  const { stops, missed, brokeDown } = trip;
  const isBack = !brokeDown && isFinished(trip, day.at) && (returns || metresBack(trip) > 0);
  return day
    .partsOf([...stops.flatMap(({ orders }) => orders), ...(isBack ? [] : (missed ?? []))])
    .filter((part) => !isPickup(part));
}

function depotAfter(depot: Depot, taken: Part[]): Depot {
  const less = (held: number, amount: number) => Math.max(0, roundDecimal(held - amount));
  const stock = depot.stock && new Map(Object.entries(depot.stock));
  for (const [product, quantity] of taken.map(portionOf).flatMap(productsOf))
    if (amountIn(depot.stock, product) !== undefined)
      stock?.set(product, less(stock.get(product) ?? 0, quantity));
  return {
    ...depot,
    supply: depot.supply && taken.reduce((held, { quantity }) => less(held, quantity), depot.supply),
    stock: stock && Object.fromEntries(stock),
  };
}

/** The parent's trips that are neither begun nor laid down. */
export const freeTripsOf = ({ later, trips }: FixedDay): Trip[] =>
  later.filter(({ trip }) => trip > trips.length);

/** The truck that each order was to be on. One that was split between trucks has none. */
function homesOf(days: FixedDay[]): Map<string, string> {
  const homes = new Map<string, string>();
  const split = new Set<string>();
  for (const { truck, stops } of days.flatMap(({ later }) => later)) {
    for (const { id } of stops.flatMap(({ orders }) => orders)) {
      if ((homes.get(id) ?? truck) !== truck) split.add(id);
      homes.set(id, truck);
    }
  }
  for (const id of split) homes.delete(id);
  return homes;
}

/** Each truck gets its planned trips back, or else those without the orders that changed, as far as they keep every rule. */
function startOf(
  day: ReplannedDay,
  days: FixedDay[],
  { orders }: MeasuredProblem,
  bench: Workbench,
): Route[] {
  const { model, engine } = bench;
  const positions = new Map(orders.map(({ id }, at) => [id, at]));
  const left = model.orders.map(({ size }) => size[0]);
  const idle = days.map((_, truck) => ({ truck, visits: [] }));
  engine.load({ routes: idle, waiting: waitingAfter(model, idle), stock: model.stock }, 1, {
    overload: 0,
    lateness: 0,
  });
  const routeOf = (truck: number, keeps: (order: Order) => boolean): Route => {
    const taken = new Map<number, number>();
    const visitsOf = ({ customer, orders: listed }: Trip['stops'][0]) =>
      listed
        .flatMap(({ id, quantity: planned }) => {
          const order = positions.get(id) ?? -1;
          if (order < 0 || orders[order].customer !== customer || !keeps(orders[order])) return [];
          const { step, size } = model.orders[order];
          const most = left[order] - (taken.get(order) ?? 0);
          const quantity =
            step === size[0]
              ? most
              : Math.min(most, Math.floor(Math.round(planned * model.quantityScale) / step) * step);
          taken.set(order, (taken.get(order) ?? 0) + quantity);
          return quantity > 0 ? [{ order, quantity, window: 0 }] : [];
        })
        .map((visit, at) => ({ ...visit, joins: at > 0 }));
    const trips = freeTripsOf(days[truck]).map(({ stops }) => stops.flatMap(visitsOf));
    return {
      truck,
      visits: trips.flatMap((visits) => (visits.length > 0 ? [loadingVisit(), ...visits] : [])),
    };
  };
  for (const truck of days.keys()) {
    for (const keeps of [() => true, (order: Order) => !day.isChanged(order)]) {
      const planned = routeOf(truck, keeps);
      const route = planned.visits.length > 0 && withWindowsChosen(bench, planned);
      if (!route || !engine.offerDay(model.trucks[truck].kind, route.visits)) continue;
      for (const { order, quantity } of route.visits) if (quantity > 0) left[order] -= quantity;
      break;
    }
  }
  return engine.state().routes;
}

function meanCostOf(trips: Trip[]): number {
  const orders = trips.reduce((sum, { stops }) => sum + stops.flatMap((stop) => stop.orders).length, 0);
  return trips.reduce((sum, { cost }) => sum + Number(cost), 0) / (orders || 1);
}

export function restOfDay(day: ReplannedDay, fixed: FixedDay[], unplaced: Part[]): RestOfDay {
  const days = fixed.filter(({ truck }) => !truck.outOfService);
  const taken = new Map(day.problem.depots.map(({ id }): [string, Part[]] => [id, []]));
  for (const { truck, trips } of fixed)
    taken.get(truck.depot)?.push(...trips.flatMap((trip) => goodsTakenBy(day, truck, trip)));
  const problem = {
    ...day.problem,
    depots: day.problem.depots.map((depot) => depotAfter(depot, taken.get(depot.id) ?? [])),
    trucks: days.map(({ truck, trips, isOver }) =>
      isOver ? { ...truck, tripsPerDay: trips.length } : truck,
    ),
    orders: unplaced.map((part) => {
      const order = portionOf(part);
      return order === part.order ? order : { ...order, splittable: true };
    }),
  };
  const starts = new Map(
    days.map(({ truck, trips }) => [
      truck.id,
      { loadsFrom: day.loadsFrom(truck), spent: spentBy(truck, trips) },
    ]),
  );
  const benchWith = (switchCost: number) =>
    workbenchFor(buildModel(problem, { starts, homes: homesOf(days), switchCost }));
  const usual = meanCostOf(day.revision.parent);
  const { switchPenalty = usual } = day.revision;
  const bench = benchWith(switchPenalty);
  const relaxed = switchPenalty > usual ? () => benchWith(usual) : undefined;
  return { problem, bench, start: startOf(day, days, problem, bench), relaxed };
}

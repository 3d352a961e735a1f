import { formatDecimal, ProofError, roundDecimal } from '@haulplan/solver';
import { timeOf } from '../clock';
import { amountIn } from '../model/dimensions';
import type { Model, Window } from '../model/model';
import type { Route, Visit } from '../model/route';
import type { Stop, Trip } from '../plan';
import type { Order, RoutingProblem } from '../problem';
import { activitiesOf } from '../timing/route-activities';
import { timetableOf } from '../timing/timetable';
import type { Workbench } from '../workbench';
import { centsAfter } from './trip-costs';

export interface Part {
  order: Order;
  quantity: number;
}

/** The most on board at any time. What rides along is loaded, and not unloaded. */
function peakOf(stops: Part[][], riding: Part[], sizeOf: (part: Part) => number): number {
  const sum = (parts: Part[], isPickup: boolean) =>
    parts.reduce(
      (total, part) => total + ((part.order.type === 'pickup') === isPickup ? sizeOf(part) : 0),
      0,
    );
  let load = sum([...stops.flat(), ...riding], false);
  let peak = load;
  for (const parts of stops) peak = Math.max(peak, (load += sum(parts, true) - sum(parts, false)));
  return roundDecimal(peak);
}

export function loadsOf(stops: Part[][], riding: Part[] = []): Pick<Trip, 'load' | 'measures'> {
  const names = new Set(
    [...stops.flat(), ...riding].flatMap(({ order }) => Object.keys(order.measures ?? {})),
  );
  const measureOf = (name: string) =>
    peakOf(
      stops,
      riding,
      ({ order, quantity }) =>
        (roundDecimal(amountIn(order.measures, name) ?? 0) * quantity) / roundDecimal(order.quantity),
    );
  return {
    load: peakOf(stops, riding, ({ quantity }) => quantity),
    measures: Object.fromEntries([...names].map((name) => [name, measureOf(name)])),
  };
}

function partsOf({ orders }: RoutingProblem, { quantityScale }: Model, visits: Visit[]): Part[] {
  const units = new Map<number, number>();
  for (const { order, quantity } of visits.toSorted((a, b) => a.order - b.order))
    units.set(order, (units.get(order) ?? 0) + quantity);
  return [...units].map(([order, quantity]) => ({
    order: orders[order],
    quantity: quantity / quantityScale,
  }));
}

/** One truck's trips, timed so that its day is as short as it can be. */
export function writeTrips(
  problem: RoutingProblem,
  { model, legs, engine }: Workbench,
  route: Route,
  activities = activitiesOf(model, legs, route),
): Trip[] {
  const truck = problem.trucks[route.truck];
  const timing = engine.shortestDay(route.truck, activities);
  if (!timing) throw new ProofError(`The search gave truck "${truck.id}" a day that cannot be timed.`);
  const times = timetableOf(activities, timing, model.trucks[route.truck]);
  const loadings = [...activities.keys()].filter((at) => activities[at].visits.length === 0);
  let pauses: Window[] = times.flatMap((each) => each.pauses);
  let metres = 0;
  let cents = 0n;
  return loadings.map((first, index) => {
    const after = loadings.at(index + 1) ?? activities.length;
    const parts = activities.slice(first + 1, after).map(({ visits }) => partsOf(problem, model, visits));
    const stops = parts.map((served, at): Stop => ({
      customer: served[0].order.customer,
      quantity: roundDecimal(served.reduce((sum, { quantity }) => sum + quantity, 0)),
      orders: served.map(({ order, quantity }) => ({ id: order.id, quantity })),
      arrival: timeOf(times[first + at].arrival),
      start: timeOf(times[first + at + 1].start),
      departure: timeOf(times[first + at + 1].departure),
      km: activities[first + at].metres / 1000,
    }));
    const isLast = after === activities.length;
    const end = Math.max(times[after - 1].arrival, isLast ? (pauses.at(-1)?.closes ?? 0) : 0);
    const own = pauses.filter(({ closes }) => closes <= end);
    pauses = pauses.slice(own.length);
    const length = activities.slice(first, after).reduce((sum, activity) => sum + activity.metres, 0);
    const centsBefore = cents;
    cents = centsAfter(truck, (metres += length), end - times[0].start);
    const { load, measures } = loadsOf(parts);
    return {
      truck: truck.id,
      depot: truck.depot,
      trip: index + 1,
      load,
      capacity: roundDecimal(truck.capacity),
      measures,
      km: length / 1000,
      cost: formatDecimal(cents - centsBefore, 2),
      start: timeOf(times[first].start),
      departure: timeOf(times[first].departure),
      end: timeOf(end),
      breaks: own.map(({ opens, closes }) => ({ from: timeOf(opens), to: timeOf(closes) })),
      stops,
    };
  });
}

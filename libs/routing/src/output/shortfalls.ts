import { roundDecimal } from '@haulplan/solver';
import { secondsOf, timeOf } from '../clock';
import { productsOf } from '../input/lines';
import { amountIn } from '../model/dimensions';
import { HORIZON, stockFor } from '../model/model';
import { type Route, stockAfter, waitingAfter } from '../model/route';
import { type Candidates, Obstacles } from '../obstacles';
import type { Shortfall, Trip } from '../plan';
import type { Order, RoutingProblem, Truck } from '../problem';
import { capitalized, listed, named } from '../wording';
import type { Workbench } from '../workbench';

type Reason = Pick<Shortfall, 'reason' | 'message'>;

const MOST_WINDOWS_NAMED = 3;

/** What keeps this truck from taking this much more of the order, as far as its trips show. */
function shortageOf(truck: Truck, trips: Trip[], order: Order, quantity: number, loadsFrom: number): string {
  if (trips.reduce((sum, { stops }) => sum + stops.length, 0) >= (truck.maxStops ?? Infinity)) return 'stops';
  const lackOf = ({ load, measures }: Trip) => {
    const share = quantity / order.quantity;
    if (load + quantity > truck.capacity) return 'room';
    return Object.entries(truck.limits ?? {}).find(
      ([name, most]) =>
        (amountIn(measures, name) ?? 0) + share * (amountIn(order.measures, name) ?? 0) > most,
    )?.[0];
  };
  const lacks = trips.map(lackOf);
  if (trips.length >= (truck.tripsPerDay ?? 1) && trips.every(({ start }) => secondsOf(start) < loadsFrom))
    return 'trips';
  if (trips.length >= (truck.tripsPerDay ?? 1) && lacks.every(Boolean))
    return lacks[0] === 'room' ? 'room' : `room in ${lacks[0] ?? ''}`;
  const isTimed = truck.shift ?? truck.maxHours ?? order.windows;
  return truck.maxKm === undefined ? 'time' : isTimed === undefined ? 'kilometres' : 'time or kilometres';
}

class Explainer {
  private readonly obstacles: Obstacles;
  private readonly stockLeft: Float64Array;
  private readonly tripsOf = new Map<string, Trip[]>();

  constructor(
    private readonly problem: RoutingProblem,
    private readonly bench: Workbench,
    routes: Route[],
    trips: Trip[],
  ) {
    const { model } = bench;
    this.obstacles = new Obstacles(bench);
    this.stockLeft = stockAfter(model, routes, model.stock);
    for (const trip of trips) this.tripsOf.set(trip.truck, [...(this.tripsOf.get(trip.truck) ?? []), trip]);
  }

  /** The first reason that holds. */
  reasonFor(position: number, unmet: number): Reason {
    const order = this.problem.orders[position];
    const candidates = this.obstacles.candidatesFor(position);
    if (candidates.allowed.length === 0) return { reason: 'no-truck', message: this.noTruck(order) };
    if (candidates.reaching.length === 0) {
      const back = order.type === 'pickup' ? 'bring it back to the depot' : 'return';
      return {
        reason: 'no-lane',
        message: `No truck that may take order "${order.id}" can reach customer "${order.customer}" and ${back}.`,
      };
    }
    const stock = this.tooLittleStock(position, unmet, candidates);
    if (stock) return { reason: 'stock', message: stock };
    if (candidates.inTime.length === 0)
      return { reason: 'window', message: this.notInTime(position, candidates) };
    return { reason: 'fleet', message: this.noRoom(position, candidates) };
  }

  private noTruck(order: Order): string {
    const { customers, trucks } = this.problem;
    if (trucks.length === 0) return 'There are no trucks in service.';
    const skills = [
      ...new Set([
        ...(customers.find(({ id }) => id === order.customer)?.requires ?? []),
        ...(order.requires ?? []),
      ]),
    ];
    const needs = [
      order.truck !== undefined && `is truck "${order.truck}"`,
      order.depot !== undefined && `is based at depot "${order.depot}"`,
      skills.length > 0 && `has the ${named('skill', skills)}`,
    ];
    return `Order "${order.id}" needs a truck that ${needs.filter(Boolean).join(' and ')}, and none is in service.`;
  }

  private tooLittleStock(
    position: number,
    unmet: number,
    { holding, reaching }: Candidates,
  ): string | undefined {
    const { stockLeft } = this;
    const { model } = this.bench;
    const terms = model.orders[position];
    const { isPickup, step } = terms;
    const depots = [
      ...new Set((holding.length > 0 ? holding : reaching).map((truck) => model.trucks[truck].depot)),
    ];
    const left = depots.map((depot) => stockFor(terms, depot, stockLeft));
    if (isPickup || left.reduce((sum, units) => sum + Math.floor(units / step) * step, 0) >= unmet)
      return undefined;
    const { id, lines, product = lines?.[0].product } = this.problem.orders[position];
    const who = named(
      'depot',
      depots.map((depot) => this.problem.depots[depot].id),
    );
    if (lines && lines.length > 1) {
      const scarce = productsOf(this.problem.orders[position])
        .filter(([, quantity]) => quantity > 0)
        .filter((_, at) =>
          depots.some(
            (depot) =>
              terms.draws.length > at && stockLeft[terms.draws[at].row + depot] < terms.draws[at].units,
          ),
        )
        .map(([name]) => name);
      const what = scarce.length > 0 ? listed(scarce) : 'supply';
      return `The lines of order "${id}" travel together, and there is too little ${what} left at ${who}.`;
    }
    const most = Math.max(...left) / model.quantityScale;
    const goods = product === undefined ? '' : ` of "${product}"`;
    const rest =
      depots.length === 1
        ? `has ${most || 'none'}`
        : most > 0
          ? `none has more than ${most}`
          : 'they have none';
    return `Order "${id}" lacks ${unmet / model.quantityScale}${goods}. ${capitalized(who)} could send it, and ${rest} left.`;
  }

  private notInTime(position: number, { holding, reaching }: Candidates): string {
    const { model, legs } = this.bench;
    const { id, customer, readyAt } = this.problem.orders[position];
    const { windows, place } = model.orders[position];
    if (windows.length === 0 && this.problem.customers.find((each) => each.id === customer)?.closed)
      return `Customer "${customer}" is closed on this day.`;
    if (windows.length === 0)
      return `The windows of order "${id}" all lie outside the hours of customer "${customer}".`;
    const soonest = (holding.length > 0 ? holding : reaching).reduce((least, truck) => {
      const { depot, shift, loadsFrom } = model.trucks[truck];
      const start = Math.max(
        shift.opens,
        loadsFrom,
        model.depots[depot].windows[0].opens,
        secondsOf(readyAt ?? '00:00'),
      );
      return Math.min(least, start + model.depots[depot].loadSeconds + legs.seconds(depot, place));
    }, Infinity);
    const spans = windows
      .slice(0, MOST_WINDOWS_NAMED)
      .map(({ opens, closes }) => `${timeOf(opens)} to ${timeOf(closes)}`);
    const when =
      windows[0].closes === HORIZON
        ? ''
        : ` It can be served from ${spans.join(', or ')}${windows.length > spans.length ? ', or later' : ''}.`;
    const why =
      soonest > windows[windows.length - 1].closes
        ? `The earliest arrival is ${timeOf(soonest)}.`
        : "The trip does not fit any truck's shift, hours and breaks, or its depot's hours.";
    return `No truck can serve order "${id}" in time, even with nothing else to do.${when} ${why}`;
  }

  private noRoom(position: number, { holding, inRange }: Candidates): string {
    const { problem } = this;
    const { model } = this.bench;
    const order = problem.orders[position];
    if (holding.length === 0) return `No truck that may take order "${order.id}" holds even one unit of it.`;
    if (inRange.length === 0)
      return `The trip for order "${order.id}" is longer than the maxKm of every truck that could make it.`;
    const kinds = new Set(inRange.map((truck) => model.trucks[truck].kind));
    const least = model.orders[position].step / model.quantityScale;
    const byShortage = new Map<string, string[]>();
    problem.trucks.forEach((truck, at) => {
      if (!kinds.has(model.trucks[at].kind)) return;
      const terms = model.orders[position];
      const lacksStock =
        !terms.isPickup && stockFor(terms, model.trucks[at].depot, this.stockLeft) < terms.step;
      const shortage = lacksStock
        ? 'stock at the depot'
        : shortageOf(truck, this.tripsOf.get(truck.id) ?? [], order, least, model.trucks[at].loadsFrom);
      if (!byShortage.get(shortage)?.push(truck.id)) byShortage.set(shortage, [truck.id]);
    });
    const parts = [...byShortage].map(([shortage, ids]) => `${listed(ids)} ran out of ${shortage}`);
    return `No place was found for order "${order.id}". Of the trucks that could take it, ${parts.join('; ')}.`;
  }
}

/** A row for each order that is not served in full, the highest priority first. */
export function shortfallsOf(
  problem: RoutingProblem,
  bench: Workbench,
  routes: Route[],
  trips: Trip[],
): Shortfall[] {
  const { model } = bench;
  const explainer = new Explainer(problem, bench, routes, trips);
  return waitingAfter(model, routes)
    .sort((a, b) => model.orders[a.order].tier - model.orders[b.order].tier)
    .map(({ order, quantity }) => ({
      order: problem.orders[order].id,
      customer: problem.orders[order].customer,
      unmet: roundDecimal(quantity / model.quantityScale),
      ...explainer.reasonFor(order, quantity),
    }));
}

// One trip of one truck, as a routing problem of its own. For a trip under way, its "depot" is two places: it is left
// where the truck is now, and reached at the real depot.
import { ProofError, roundDecimal } from '@haulplan/solver';
import { secondsOf, timeOf } from '../clock';
import { type LegTable, type MeasuredProblem, NO_ROAD, sharedInts } from '../leg-table';
import { buildModel } from '../model/build-model';
import { amountIn } from '../model/dimensions';
import { HORIZON } from '../model/model';
import { LOADING, loadingVisit, type Route, tripsOf, waitingAfter } from '../model/route';
import type { Start } from '../model/truck-terms';
import { loadsOf, type Part, writeTrips } from '../output/write-trips';
import type { Trip } from '../plan';
import type { Place, Truck } from '../problem';
import { searchFrom } from '../search/search-from';
import { withWindowsChosen } from '../timing/choose-windows';
import { activitiesOf } from '../timing/route-activities';
import { type Workbench, workbenchFor } from '../workbench';
import { isPickup, portionOf, type ReplannedDay } from './day';
import { withWindowsStretched } from './lenient';
import type { Leg } from './roads';

const STEPS_PER_PART = 300;

export interface Outset extends Start {
  truck: Truck;
  returns: boolean;
  /** For a trip under way: the legs from where the truck is, and what is on board apart from the stops to come. */
  underWay?: { legTo: (place: Place) => Leg | null; riding: Part[] };
}

/** Each stop has the parts of one customer. */
export type Stops = Part[][];

function legsOf(
  day: ReplannedDay,
  { truck, underWay }: Outset,
  customers: Place[],
  isLenient: boolean,
): LegTable {
  const places = [day.depotOf(truck), ...customers];
  const table = {
    size: places.length,
    sparse: null,
    metres: sharedInts(places.length ** 2),
    seconds: sharedInts(places.length ** 2),
  };
  places.forEach((from, row) =>
    places.forEach((to, column) => {
      const leg = row === 0 && underWay ? underWay.legTo(to) : day.roads.leg(from, to);
      table.metres[row * table.size + column] = leg?.metres ?? (isLenient ? 0 : NO_ROAD);
      table.seconds[row * table.size + column] = leg?.seconds ?? 0;
    }),
  );
  return table;
}

/** What is left for the stops to come. What is on board for them fits in any case. */
function roomOf({ truck, underWay }: Outset, parts: Part[]): Pick<Truck, 'capacity' | 'limits'> {
  const collected = loadsOf([underWay?.riding.filter(isPickup) ?? []]);
  const stuck = loadsOf([], underWay?.riding);
  const aboard = loadsOf([], parts);
  const left = (most: number, of: (load: typeof aboard) => number) =>
    Math.max(of(aboard), roundDecimal(most - of(collected) - of(stuck)));
  const limits = Object.entries(truck.limits ?? {}).map(
    ([name, most]) => [name, left(most, ({ measures }) => amountIn(measures, name) ?? 0)] as const,
  );
  return { capacity: left(truck.capacity, ({ load }) => load), limits: Object.fromEntries(limits) };
}

export class LoneTrip {
  private readonly problem: MeasuredProblem;
  private readonly bench: Workbench;

  /** A lenient trip may drive closed legs. */
  constructor(
    private readonly day: ReplannedDay,
    private readonly outset: Outset,
    private readonly parts: Part[],
    isLenient = false,
  ) {
    const { truck, returns, underWay, loadsFrom, spent } = outset;
    const { id, hours, loadMinutes } = day.depotOf(truck);
    const customers = [...new Set(parts.map(({ order }) => day.customerOf(order)))];
    this.problem = {
      depots: [underWay ? { id } : { id, hours, loadMinutes }],
      customers: customers.map((customer) => ({ ...customer, requires: [] })),
      trucks: [{ ...truck, ...roomOf(outset, parts), returns, tripsPerDay: 1 }],
      orders: parts.map((part) => {
        const { requires, depot, truck: only, splittable, readyAt, ...order } = portionOf(part);
        return { ...order, readyAt: underWay ? undefined : readyAt };
      }),
      legs: legsOf(day, outset, customers, isLenient),
      iterations: STEPS_PER_PART * parts.length,
    };
    const start = { loadsFrom, spent: spent && { ...spent, trips: 0 } };
    this.bench = workbenchFor(buildModel(this.problem, { starts: new Map([[truck.id, start]]) }));
  }

  /** Whether these stops, in this order, keep every rule. If so, the engine then holds them. */
  keepsRules(stops: Stops): boolean {
    const { model, engine } = this.bench;
    const routes = [{ truck: 0, visits: [] }];
    engine.load({ routes, waiting: waitingAfter(model, routes), stock: model.stock }, 1, {
      overload: 0,
      lateness: 0,
    });
    if (stops.length === 0) return true;
    const route = withWindowsChosen(this.bench, this.routeOf(stops));
    return route !== null && engine.offerDay(model.trucks[0].kind, route.visits);
  }

  /** The stops that serve most of the parts, and keep every rule. */
  best(): Stops {
    return this.stopsOf(searchFrom(this.problem, this.bench, [], Date.now(), { threads: 1 }).routes[0]);
  }

  /** The stops with one more part, whole and where it costs least. Undefined if it fits nowhere. */
  withOneMore(stops: Stops, part: Part): { stops: Stops; price: number } | undefined {
    const { model, engine } = this.bench;
    const position = this.parts.indexOf(part);
    if (model.orders[position].step < model.orders[position].size[0] || !this.keepsRules(stops))
      return undefined;
    const price = engine.insert(position);
    const longer = this.stopsOf(engine.state().routes[0]);
    return longer.flat().includes(part) ? { stops: longer, price } : undefined;
  }

  /** The trip in this order, whatever rules that breaks. Each stop is as little late as the ones before it allow. */
  timed(stops: Stops): Trip {
    const { truck } = this.outset;
    const shift = { from: truck.shift?.from ?? '00:00', to: timeOf(HORIZON) };
    const ever = (more: Partial<Truck>) => () =>
      new LoneTrip(this.day, { ...this.outset, truck: { ...truck, ...more } }, this.parts, true);
    for (const variant of [ever({}), ever({ shift }), ever({ shift, breaks: [] })]) {
      const trip = variant().stretched(stops);
      if (trip) return trip;
    }
    throw new ProofError(`The trip of truck "${truck.id}" cannot be timed within ${HORIZON / 3600} hours.`);
  }

  private stretched(stops: Stops): Trip | undefined {
    const { problem, bench } = this;
    const { underWay, loadsFrom, returns, truck } = this.outset;
    const route = this.routeOf(stops);
    const [loading, ...rest] = activitiesOf(bench.model, bench.legs, route);
    const ready = problem.orders.reduce(
      (latest, { readyAt = '00:00' }) => Math.max(latest, secondsOf(readyAt)),
      loadsFrom,
    );
    const home = stops.length === 0 && returns ? underWay?.legTo(this.day.depotOf(truck)) : undefined;
    const first = {
      ...loading,
      windows: loading.windows.length > 0 ? loading.windows : [{ opens: ready, closes: ready }],
      ...(home && { metres: home.metres, driveSeconds: home.seconds }),
    };
    const activities = withWindowsStretched(bench, 0, [first, ...rest]);
    return activities ? writeTrips(problem, bench, route, activities)[0] : undefined;
  }

  private routeOf(stops: Stops): Route {
    const visits = stops.flatMap((stop) =>
      stop.map((part, at) => {
        const order = this.parts.indexOf(part);
        return { order, quantity: this.bench.model.orders[order].size[0], window: 0, joins: at > 0 };
      }),
    );
    return { truck: 0, visits: [loadingVisit(), ...visits] };
  }

  /** A pickup that the search has split counts as left out. */
  private stopsOf({ visits }: Route): Stops {
    const { orders } = this.bench.model;
    return (tripsOf(visits).at(0) ?? [])
      .map((stop) =>
        stop
          .filter(({ order, quantity }) => order !== LOADING && quantity === orders[order].size[0])
          .map(({ order }) => this.parts[order]),
      )
      .filter(({ length }) => length > 0);
  }
}

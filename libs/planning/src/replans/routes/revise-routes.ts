import { isDeepStrictEqual } from 'node:util';
import {
  checkRouting,
  hasBegun,
  type LegTable,
  type Order,
  replanSecondsOf,
  secondsOf,
  timeOf,
  withLinesApart,
} from '@haulplan/routing';
import { Faults, InputError } from '../../model/input-error';
import { idsOf, type Routing } from '../../model/problem';
import { asRoutingProblem, withRoutingPointers } from '../../routes/routing-input';
import { tripKey } from '../revise-fleet';
import type { RouteChanges, RoutedParent } from './changes';
import { dayEditsOf } from './day-edits';
import { latenessOf, reviseCustomers, reviseDepots, reviseTrucks } from './revise-network';
import { reviseOrders } from './revise-orders';
import { reviseSequences } from './revise-sequences';
import { SoFar } from './so-far';

const byId = <Thing extends { id: string }>(things: Thing[]) =>
  new Map(things.map((thing) => [thing.id, thing]));

function timeOfReplan({ problem: { revision } }: RoutedParent, { at }: RouteChanges): number {
  const earlier = revision?.at ?? '00:00';
  if (secondsOf(at ?? earlier) >= secondsOf(earlier)) return secondsOf(at ?? earlier);
  throw InputError.at(
    ['at'],
    `Must not be before ${earlier}, the time of the plan that is revised. To go back, revise an earlier plan.`,
  );
}

function requireKnownPins({ depots, trucks }: Routing, { orders = [] }: RouteChanges, faults: Faults): void {
  const known = { depot: new Set(idsOf(depots)), truck: new Set(idsOf(trucks)) };
  orders.forEach((order, at) => {
    for (const noun of ['depot', 'truck'] as const) {
      const id = order[noun];
      if (id && !known[noun].has(id)) faults.add(['orders', at, noun], `The plan has no ${noun} "${id}".`);
    }
  });
}

/** What only the run sheets show changes no trip. */
function differingIds<Thing extends { id: string }>(before: Thing[], after: Thing[]): Set<string> {
  const earlier = byId(before);
  const rulesOf = (thing?: Thing) =>
    JSON.parse(
      JSON.stringify({ ...thing, name: undefined, address: undefined, phone: undefined, notes: undefined }),
    ) as unknown;
  return new Set(
    idsOf(
      after.filter(
        (thing) =>
          thing !== earlier.get(thing.id) &&
          !isDeepStrictEqual(rulesOf(thing), rulesOf(earlier.get(thing.id))),
      ),
    ),
  );
}

function changedOrdersOf(before: Routing, after: Routing): string[] {
  const customers = differingIds(before.customers, after.customers);
  const orders = differingIds(before.orders, after.orders);
  const kept = new Set(idsOf(after.orders));
  const isChanged = ({ id, customer }: Order) => orders.has(id) || customers.has(customer);
  return idsOf([...after.orders.filter(isChanged), ...before.orders.filter(({ id }) => !kept.has(id))]);
}

/** Roads were measured only between the places that had orders and trucks. */
export function hasSamePlaces(before: Routing, after: Routing): boolean {
  const placesOf = ({ customers, orders, trucks }: Routing) => [
    customers.map(({ id, lat, lon }) => [id, lat, lon]),
    new Set(orders.map(({ customer }) => customer)),
    new Set(trucks.map(({ depot }) => depot)),
  ];
  return isDeepStrictEqual(placesOf(before), placesOf(after));
}

/** The parent's problem with these changes, checked and ready to solve. */
export function reviseRoutes(
  parent: RoutedParent,
  changes: RouteChanges,
  legs: LegTable | undefined,
): Routing {
  const { problem, trips, stored } = parent;
  const faults = new Faults();
  const at = timeOfReplan(parent, changes);
  const trucks = reviseTrucks(parent, changes, faults);
  const soFar = new SoFar(trips, at, new Set(idsOf(trucks.filter(({ outOfService }) => outOfService))));
  const customers = reviseCustomers(parent, changes, faults);
  const priorities = new Map(stored?.customers.map(({ id, priority }) => [id, priority || undefined]));
  const changed = reviseOrders(problem.orders, changes.orders ?? [], soFar, faults, (customer) =>
    priorities.get(customer),
  );
  const orders = withLinesApart(
    { orders: changed, customers, trucks },
    new Set([...soFar.served.keys(), ...soFar.carriers.keys()]),
  );
  const {
    iterations,
    seed = problem.seed,
    searchSeconds = iterations === undefined ? replanSecondsOf(orders.length) : undefined,
  } = changes;
  const travel = { ...problem.travel, refresh: undefined };
  const revised = {
    ...problem,
    depots: reviseDepots(parent, changes, faults),
    customers,
    trucks,
    orders,
    travel,
    searchSeconds,
    iterations,
    seed,
  };
  requireKnownPins(revised, changes, faults);
  faults.throwIfAny();

  const inherited = problem.revision?.sequences ?? [];
  const moved = new Set(idsOf(changes.orders?.filter(({ truck }) => truck) ?? []));
  const sequences = reviseSequences(
    { orders: byId(orders), trucks: byId(trucks), soFar, faults },
    inherited,
    changes.trips ?? [],
    moved,
  );
  faults.throwIfAny();
  try {
    withRoutingPointers(() => checkRouting(asRoutingProblem(revised), legs, true));
  } catch (error) {
    // Those pointers are into the whole problem, which the user did not send.
    throw error instanceof InputError
      ? new InputError(error.faults.map(({ detail }) => ({ pointer: '', detail })))
      : error;
  }

  const begun = new Set(trips.filter((trip) => hasBegun(trip, at)).map(tripKey));
  const laidDown = new Set((changes.trips ?? []).flatMap((sequence) => sequence.orders));
  const lateness = latenessOf(trucks, changes, problem.revision?.holds ?? [], soFar);
  return {
    ...revised,
    revision: {
      at: timeOf(at),
      parent: trips,
      changedOrders: [...new Set([...changedOrdersOf(problem, revised), ...laidDown])],
      changedTrucks: [...idsOf(changes.trucks ?? []), ...(changes.trips ?? []).map(({ truck }) => truck)],
      ...lateness,
      sequences,
      switchPenalty: changes.switchPenalty,
      settled: parent.stops.filter((row) => begun.has(tripKey(row))),
      edits: dayEditsOf(parent, changes, revised),
    },
  };
}

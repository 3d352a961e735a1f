import {
  type DtoClass,
  fieldsOf,
  type PlanKind,
  PlanSettings,
  Replan,
  RouteChanges,
  RoutedCustomerChange,
  RoutedDepotChange,
  RoutedTruckChange,
} from '@haulplan/contracts';
import { Faults, hasSamePlaces, reviseRoutes, type Routing, type RoutingInput } from '@haulplan/planning';
import type { Trip } from '@haulplan/routing';
import { allItems, Store, type StoredPlan } from '@haulplan/store';

type Changes = Omit<Replan, 'label' | 'timeLimitSeconds' | 'current'>;

const ROUTED_ITEMS = {
  depots: RoutedDepotChange,
  customers: RoutedCustomerChange,
  trucks: RoutedTruckChange,
};
const namesOf = (type: DtoClass) => [...fieldsOf(type).keys()];
const givenIn = (values: object) =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [name]));

/** One request serves every kind of plan, and a field that this kind would ignore is refused. */
export function refuseOtherKinds(changes: Changes, kind: PlanKind): void {
  const isRouting = kind === 'routing';
  const faults = new Faults();
  const routed = namesOf(RouteChanges).filter((name) => !fieldsOf(PlanSettings).has(name));
  const shared = ['depots', 'customers', 'trucks', 'switchPenalty'];
  const allowed = kind === 'assignment' ? [...shared, 'searchSeconds'] : shared;
  const detail = isRouting
    ? `This is a routing plan: it takes ${[...routed, ...shared].join(', ')}.`
    : 'Only a routing plan takes this.';
  for (const name of givenIn(changes))
    if (!allowed.includes(name) && routed.includes(name) !== isRouting) faults.add([name], detail);
  for (const [list, type] of Object.entries(ROUTED_ITEMS)) {
    const isStray = (name: string) =>
      isRouting
        ? list === 'customers' && name !== 'id' && !fieldsOf(type).has(name)
        : fieldsOf(type).has(name);
    changes[list as keyof typeof ROUTED_ITEMS]?.forEach((item, at) => {
      for (const name of givenIn(item).filter(isStray))
        faults.add([list, at, name], isRouting ? 'In a routing plan, change its orders instead.' : detail);
    });
  }
  faults.throwIfAny();
}

/** The problem of the replan, and the legs that it shares with its parent unless it has new places. */
export async function revisedRoutes(
  store: Store,
  { serial, plan }: StoredPlan,
  { problem, legs, tableId }: RoutingInput & { tableId: string | null },
  changes: Changes,
): Promise<{ problem: Routing; tableId: string | null }> {
  const mayNameOthers = plan.dispatch && (changes.orders ?? changes.customers ?? changes.trucks);
  const [trips, stops, day] = await Promise.all([
    allItems((page) => store.rows.trips(serial, page)),
    allItems((page) => store.rows.stops(serial, page)),
    mayNameOthers ? store.days.snapshot(undefined) : undefined,
  ]);
  const stored = day && {
    ...day,
    date: plan.date ?? undefined,
    hasOrders: plan.dispatch?.demand === 'orders',
  };
  const revised = reviseRoutes(
    { id: plan.id, problem, trips: trips as Trip[], stops, stored },
    changes,
    legs,
  );
  const needsRoads = problem.travel.from === 'osrm' && !hasSamePlaces(problem, revised);
  return { problem: revised, tableId: needsRoads ? null : tableId };
}

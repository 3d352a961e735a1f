import type { Order as RoutedOrder } from '@haulplan/routing';
import type { DayEdits, Edit, Order, TruckOutage } from '../../model/day';
import { idsOf, type Routing } from '../../model/problem';
import type { RouteChanges, RoutedParent } from './changes';
import { byWhole, wholeOf } from './revise-orders';

function asStored(parts: RoutedOrder[] | undefined): Order | null {
  if (!parts) return null;
  const { cancelled, partOf, ...order } = wholeOf(parts);
  return cancelled ? null : order;
}

/** An edit of something that was edited before keeps the first `before`. */
function joined<Thing>(earlier: Edit<Thing>[] = [], later: Edit<Thing>[]): Edit<Thing>[] {
  const edits = new Map(earlier.map((edit) => [edit.id, edit]));
  for (const edit of later) edits.set(edit.id, { ...(edits.get(edit.id) ?? edit), after: edit.after });
  return [...edits.values()];
}

export function dayEditsOf(
  { id, problem, stored }: RoutedParent,
  changes: RouteChanges,
  revised: Routing,
): DayEdits {
  const earlier = problem.revision?.edits;
  const [before, after] = [problem, revised].map(({ orders }) => byWhole(orders));
  // One stored order would replace all the standing demand, so that becomes orders too.
  const isStanding = stored?.hasOrders === false && changes.orders?.length;
  const orders = (isStanding ? [...after.keys()] : idsOf(changes.orders ?? [])).map((order) => ({
    id: order,
    before: isStanding ? null : asStored(before.get(order)),
    after: asStored(after.get(order)),
  }));
  const outageIn = ({ trucks }: Routing, truck: string): TruckOutage | null =>
    trucks.find((each) => each.id === truck)?.outOfService ? { truck } : null;
  const outages = (changes.trucks ?? [])
    .filter(({ outOfService }) => outOfService !== undefined)
    .map(({ id: truck }) => ({
      id: truck,
      before: outageIn(problem, truck),
      after: outageIn(revised, truck),
    }));
  const known = new Set(idsOf([...problem.customers, ...(stored?.customers ?? [])]));
  return {
    firstPlanId: earlier?.firstPlanId ?? id,
    orders: joined(earlier?.orders, orders),
    outages: joined(earlier?.outages, outages),
    newCustomers: [
      ...(earlier?.newCustomers ?? []),
      ...revised.customers.filter((each) => !known.has(each.id)).map(({ closed, ...customer }) => customer),
    ],
  };
}

export interface Writes<Thing> {
  put: Thing[];
  remove: string[];
}

function writesBetween<Thing>(from: Edit<Thing>[], to: Edit<Thing>[]): Writes<Thing> {
  const made = new Map(from.map(({ id, after }) => [id, JSON.stringify(after)]));
  const states = new Map([
    ...from.map(({ id, before }) => [id, before] as const),
    ...to.map(({ id, after }) => [id, after] as const),
  ]);
  const changed = [...states].filter(([id, state]) => made.get(id) !== JSON.stringify(state));
  return {
    put: changed.flatMap(([, state]) => state ?? []),
    remove: changed.flatMap(([id, state]) => (state ? [] : [id])),
  };
}

/** What a date must store when one plan replaces another as its current plan. An earlier version of the same plan undoes the later edits. */
export function dayWrites(replaced: DayEdits | undefined, plan: { id: string; edits: DayEdits | undefined }) {
  const from = replaced?.firstPlanId === (plan.edits?.firstPlanId ?? plan.id) ? replaced : undefined;
  return {
    orders: writesBetween(from?.orders ?? [], plan.edits?.orders ?? []),
    outages: writesBetween(from?.outages ?? [], plan.edits?.outages ?? []),
    newCustomers: plan.edits?.newCustomers ?? [],
  };
}

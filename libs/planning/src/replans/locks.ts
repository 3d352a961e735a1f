// A shipment that has left is locked: the new plan may add to it, and cannot take it back.
import { roundDecimal } from '@haulplan/solver';
import { partsOf } from '../costs/locked-costs';
import { OpenLanes } from '../costs/open-lanes';
import { tableAsSolved } from '../costs/table-as-solved';
import { difference, sumOf } from '../model/amounts';
import { withFleetLimits } from '../model/fleet';
import { groupBy } from '../model/groups';
import type { Faults, Path } from '../model/input-error';
import { idsOf, indexOfIds, laneKey, type LockedLane, type Transportation } from '../model/problem';
import type { ShipmentRow } from '../model/solved-plan';
import type { Changes, Parent } from './changes';
import { tripKey, withLockedGoodsGone } from './revise-fleet';

interface Locked {
  depot: string;
  customer: string;
  quantity: number;
  /** Empty if it comes from an earlier replan. */
  path: Path;
}

function addedUp(locks: Locked[]): Locked[] {
  return [...groupBy(locks, laneKey).values()].map((same) => ({
    ...same[same.length - 1],
    quantity: sumOf(same.map(({ quantity }) => quantity)),
  }));
}

function lockedShipments({ locks = [] }: Changes, sent: Map<string, ShipmentRow>, faults: Faults): Locked[] {
  const plannedFor = (lock: Omit<Locked, 'quantity' | 'path'>) => sent.get(laneKey(lock))?.quantity ?? 0;
  const asked = locks.map((lock, at) => ({
    ...lock,
    quantity: lock.quantity ?? plannedFor(lock),
    path: ['locks', at],
  }));
  return addedUp(asked).filter((lock) => {
    const planned = plannedFor(lock);
    if (planned > 0 && difference(lock.quantity, planned) <= 0) return lock.quantity > 0;
    const sends = planned > 0 ? `only ${planned}` : 'nothing';
    faults.add(
      lock.path,
      `The plan sends ${sends} from depot "${lock.depot}" to customer "${lock.customer}".`,
    );
    return false;
  });
}

function lockedByTrips({ fleet }: Transportation, { departed = [] }: Changes): Locked[] {
  const positions = new Map(departed.map((trip, at) => [tripKey(trip), at]));
  return addedUp(
    (fleet?.departed ?? []).flatMap((trip) => {
      const at = positions.get(tripKey(trip));
      return trip.stops.map((stop) => ({
        depot: trip.depot,
        ...stop,
        path: at === undefined ? [] : ['departed', at],
      }));
    }),
  );
}

function checkTotals(
  locks: Locked[],
  side: 'depot' | 'customer',
  amounts: Map<string, number>,
  faults: Faults,
) {
  for (const [id, same] of groupBy(locks, (lock) => lock[side])) {
    const locked = sumOf(same.map(({ quantity }) => quantity));
    const amount = amounts.get(id) ?? 0;
    if (difference(locked, amount) <= 0) continue;
    const [way, can] = side === 'depot' ? ['from', 'can ship'] : ['to', 'needs'];
    const path = same.findLast((lock) => lock.path.length > 0)?.path;
    const whose = path ? 'Locks' : 'The locks of earlier replans';
    faults.add(
      path ?? [],
      `${whose} hold ${locked} ${way} ${side} "${id}", which now ${can} only ${amount}.`,
    );
  }
}

/** What was locked before keeps its cost, and the rest gets the cost that its lane has in the parent. */
function priced(
  locks: Locked[],
  { depots, customers, fleet, revision }: Transportation,
  parent: Parent,
): LockedLane[] {
  if (locks.length === 0) return [];
  const rows = indexOfIds(idsOf(depots));
  const columns = indexOfIds(idsOf(customers));
  const lanes = new OpenLanes(tableAsSolved(parent.problem, parent.table));
  const earlier = new Map(revision?.locks?.map((lock) => [`${lock.depot} ${lock.customer}`, lock]));
  const stops = fleet?.departed?.flatMap((trip) => trip.stops.map(({ customer }) => ({ ...trip, customer })));
  const tripsOn = groupBy(stops ?? [], laneKey);
  return locks.map((lock) => {
    const depot = rows.get(lock.depot) ?? -1;
    const customer = columns.get(lock.customer) ?? -1;
    const before = earlier.get(`${depot} ${customer}`);
    if (before && difference(lock.quantity, before.quantity) === 0) return before;
    const parts = before ? partsOf(before) : [];
    const known = new Set(parts.flatMap(({ trips = [] }) => trips));
    const added = {
      quantity: difference(lock.quantity, before?.quantity ?? 0),
      unitCost: roundDecimal(lanes.between(depot, customer)?.cost ?? NaN),
      trips: tripsOn
        .get(laneKey(lock))
        ?.map(tripKey)
        .filter((trip) => !known.has(trip)),
    };
    return { depot, customer, quantity: lock.quantity, unitCost: added.unitCost, parts: [...parts, added] };
  });
}

/** The problem, which has the other changes already, with its earlier locks and the new ones. */
export function withLocks(
  problem: Transportation,
  changes: Changes,
  parent: Parent,
  faults: Faults,
): { problem: Transportation; locks: LockedLane[] } {
  const { depots, customers, fleet, revision } = problem;
  const sent = new Map(parent.shipments.map((shipment) => [laneKey(shipment), shipment]));
  const inherited = (revision?.locks ?? []).map(({ depot, customer, quantity }) => ({
    depot: depots[depot].id,
    customer: customers[customer].id,
    quantity,
    path: [],
  }));
  const all = [...inherited, ...lockedShipments(changes, sent, faults), ...lockedByTrips(problem, changes)];
  const locks = [...groupBy(all, laneKey).values()].map((same) =>
    same.reduce((most, lock) => (lock.quantity > most.quantity ? lock : most)),
  );

  const locked = new Map(locks.map((lock) => [laneKey(lock), lock.quantity]));
  const revised = { ...problem, fleet: fleet && withLockedGoodsGone(fleet, locked) };
  checkTotals(
    locks,
    'depot',
    new Map(withFleetLimits(revised).map(({ id, supply }) => [id, supply])),
    faults,
  );
  checkTotals(locks, 'customer', new Map(customers.map(({ id, demand }) => [id, demand])), faults);

  return { problem: revised, locks: priced(locks, revised, parent) };
}

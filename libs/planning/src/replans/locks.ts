// A shipment that has left becomes its lane's minimum: the new plan may add to it, and cannot take it back.
import { fromMicros, type Lane, toMicros } from '@haulplan/solver';
import { difference, sumOf } from '../amounts';
import type { CostTable } from '../cost-table';
import { withFleetLimits } from '../fleet';
import { groupBy } from '../groups';
import type { Faults, Path } from '../input-error';
import { OpenLanes } from '../open-lanes';
import { indexOfIds, type Transportation } from '../problem';
import type { ShipmentRow } from '../solved-plan';
import type { Changes } from './changes';
import { tripKey } from './revise-fleet';

interface Locked {
  depot: string;
  customer: string;
  quantity: number;
  path: Path;
}

const laneKey = ({ depot, customer }: { depot: string; customer: string }) => `${depot}\n${customer}`;

function lockedShipments({ locks = [] }: Changes, shipments: ShipmentRow[], faults: Faults): Locked[] {
  const sent = new Map(shipments.map((shipment) => [laneKey(shipment), shipment.quantity]));
  return locks.flatMap(({ depot, customer, quantity: asked }, at) => {
    const planned = sent.get(laneKey({ depot, customer })) ?? 0;
    const quantity = asked ?? planned;
    if (planned > 0 && difference(quantity, planned) <= 0)
      return [{ depot, customer, quantity, path: ['locks', at] }];
    const sends = planned > 0 ? `only ${planned}` : 'nothing';
    faults.add(['locks', at], `The plan sends ${sends} from depot "${depot}" to customer "${customer}".`);
    return [];
  });
}

function lockedByTrips({ fleet }: Transportation, { departed = [] }: Changes): Locked[] {
  const positions = new Map(departed.map((trip, at) => [tripKey(trip), at]));
  const stops = (fleet?.departed ?? []).flatMap((trip) => {
    const at = positions.get(tripKey(trip));
    return trip.stops.map((stop) => ({
      depot: trip.depot,
      ...stop,
      path: at === undefined ? [] : ['departed', at],
    }));
  });
  return [...groupBy(stops, laneKey).values()].map((same) => ({
    ...same[same.length - 1],
    quantity: sumOf(same.map(({ quantity }) => quantity)),
  }));
}

function checkTotals(
  locks: Locked[],
  side: 'depot' | 'customer',
  amounts: Map<string, number>,
  faults: Faults,
) {
  for (const [id, same] of groupBy(locks, (lock) => lock[side])) {
    const locked = same.reduce((sum, { quantity }) => sum + toMicros(quantity), 0n);
    const amount = amounts.get(id) ?? 0;
    if (locked <= toMicros(amount)) continue;
    const [way, can] = side === 'depot' ? ['from', 'can ship'] : ['to', 'needs'];
    faults.add(
      same[same.length - 1].path,
      `Locks hold ${fromMicros(locked)} ${way} ${side} "${id}", which now ${can} only ${amount}.`,
    );
  }
}

/** The minimums that keep the locks. `problem` and `table` have the other changes already. */
export function lanesOfLocks(
  problem: Transportation,
  table: CostTable,
  changes: Changes,
  shipments: ShipmentRow[],
  faults: Faults,
): Lane[] {
  const all = [...lockedShipments(changes, shipments, faults), ...lockedByTrips(problem, changes)];
  const locks = [...groupBy(all, laneKey).values()].map((same) =>
    same.reduce((most, lock) => (lock.quantity > most.quantity ? lock : most)),
  );
  checkTotals(
    locks,
    'depot',
    new Map(withFleetLimits(problem).map(({ id, supply }) => [id, supply])),
    faults,
  );
  checkTotals(locks, 'customer', new Map(problem.customers.map(({ id, demand }) => [id, demand])), faults);

  const [rows, columns, open] = [indexOfIds(table.depots), indexOfIds(table.customers), new OpenLanes(table)];
  return locks.map((lock) => {
    const [depot, customer] = [rows.get(lock.depot) ?? -1, columns.get(lock.customer) ?? -1];
    const lane = open.between(depot, customer);
    if (!lane || lane.max < lock.quantity) {
      const now = lane ? `carries at most ${lane.max}` : 'is closed';
      faults.add(
        lock.path,
        `${lock.quantity} is locked from "${lock.depot}" to "${lock.customer}", but that lane now ${now}.`,
      );
    }
    return { depot, customer, min: Math.max(lock.quantity, lane?.min ?? 0) };
  });
}

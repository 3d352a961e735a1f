import { difference } from '../../model/amounts';
import { groupBy } from '../../model/groups';
import type { ShipmentRow, TripRow } from '../../model/solved-plan';

/** One depot's shipments, less what its departed trips have taken. */
export function stillToLoad(shipments: ShipmentRow[], departed: TripRow[]): ShipmentRow[] {
  const gone = groupBy(
    departed.flatMap(({ stops }) => stops),
    ({ customer }) => customer,
  );
  return shipments
    .map((shipment) => ({
      ...shipment,
      quantity: (gone.get(shipment.customer) ?? []).reduce(
        (left, stop) => difference(left, stop.quantity),
        shipment.quantity,
      ),
    }))
    .filter(({ quantity }) => quantity > 0);
}

/** Standing trips keep their numbers, and each truck's new trips take the numbers that are free. */
export function numberedAround(fresh: TripRow[], standing: TripRow[]): TripRow[] {
  const made = groupBy(standing, ({ truck }) => truck);
  return [...groupBy([...standing, ...fresh], ({ truck }) => truck)].flatMap(([truck, trips]) => {
    const kept = made.get(truck) ?? [];
    const taken = new Set(kept.map(({ trip }) => trip));
    const free = trips.map((_, at) => at + 1).filter((number) => !taken.has(number));
    const added = trips.slice(kept.length).map((trip, at) => ({ ...trip, trip: free[at] }));
    return [...kept, ...added].sort((a, b) => a.trip - b.trip);
  });
}

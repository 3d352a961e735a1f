import { hasBegun, secondsOf, stagesOf, type Trip } from '@haulplan/routing';
import { sumOf } from '../../model/amounts';
import { groupBy } from '../../model/groups';

/** What the parent's trips have done by the time of a replan. */
export class SoFar {
  /** By order: how much of it has been served, and when last. */
  readonly served = new Map<string, { quantity: number; at: string }>();
  /** By order: the trips under way that have it on board, or were to pick it up. */
  readonly carriers = new Map<string, Trip[]>();
  private readonly tripsOf: Map<string, Trip[]>;

  /** A truck in `broken` carries nothing any further. */
  constructor(
    trips: Trip[],
    readonly at: number,
    broken: Set<string>,
  ) {
    this.tripsOf = groupBy(trips, ({ truck }) => truck);
    for (const { orders, start } of trips.flatMap(({ stops }) => stops).filter((stop) => hasBegun(stop, at)))
      for (const { id, quantity } of orders)
        this.served.set(id, { quantity: sumOf([quantity, this.served.get(id)?.quantity ?? 0]), at: start });
    for (const truck of this.tripsOf.keys()) {
      const { open } = this.stagesOf(truck);
      if (!open || broken.has(truck)) continue;
      const ahead = open.stops.filter(({ start }) => secondsOf(start) >= at).flatMap(({ orders }) => orders);
      for (const { id } of [...ahead, ...(open.missed ?? [])])
        this.carriers.set(id, [...(this.carriers.get(id) ?? []), open]);
    }
  }

  stagesOf(truck: string): ReturnType<typeof stagesOf> {
    return stagesOf(this.tripsOf.get(truck) ?? [], this.at);
  }
}

import { nearestNeighbours } from './nearest';
import { DEPOT, descending, distance, emptyLoad, type Load, type Parcel, pointOf, put } from './parcel';

const NEIGHBOURS = 12;

interface Group {
  quantity: bigint;
  members: number[];
}

/** Counts, for each truck size, the trips of that size or more that no group needs yet. */
class LargeTrips {
  private readonly sizes: bigint[];
  private readonly spare: number[];

  constructor(capacities: bigint[], quantities: bigint[]) {
    this.sizes = [...new Set(capacities)];
    this.spare = this.sizes.map(
      (size, at) =>
        capacities.lastIndexOf(size) + 1 - quantities.filter((quantity) => this.needs(quantity, at)).length,
    );
  }

  /** Reserves a trip for two groups joined, unless they outgrow the trucks that are left. */
  tryJoin(a: bigint, b: bigint): boolean {
    if (a + b > this.sizes[0]) return false;
    const extra = this.sizes.map((_, at) => +this.needs(a + b, at) - +this.needs(a, at) - +this.needs(b, at));
    if (extra.some((trips, at) => trips > 0 && this.spare[at] < trips)) return false;
    extra.forEach((trips, at) => (this.spare[at] -= trips));
    return true;
  }

  private needs(quantity: bigint, size: number): boolean {
    return quantity > (this.sizes.at(size + 1) ?? 0n);
  }
}

/** Pairs of neighbours, those first that save the most driving by sharing a trip (Clarke and Wright). */
function linksBySaving(parcels: Parcel[]): { from: number; to: number }[] {
  const points = parcels.map(pointOf);
  const reach = points.map((point) => distance(DEPOT, point));
  return nearestNeighbours(points, NEIGHBOURS)
    .flatMap((neighbours, from) =>
      neighbours.map((to) => ({
        from,
        to,
        saving: reach[from] + reach[to] - distance(points[from], points[to]),
      })),
    )
    .sort((a, b) => b.saving - a.saving);
}

function joinNeighbours(parcels: Parcel[], capacities: bigint[]): Group[] {
  const groupOf = parcels.map(({ quantity }, at): Group => ({ quantity, members: [at] }));
  const trips = new LargeTrips(
    capacities,
    parcels.map(({ quantity }) => quantity),
  );
  const join = (a: Group, b: Group) => {
    if (a === b || !trips.tryJoin(a.quantity, b.quantity)) return;
    const [kept, merged] = a.members.length >= b.members.length ? [a, b] : [b, a];
    kept.quantity += merged.quantity;
    for (const member of merged.members) {
      kept.members.push(member);
      groupOf[member] = kept;
    }
  };

  // One parcel stands for its group in the next round, where groups that were not neighbours can meet.
  for (let leaders = [...parcels.keys()]; ;) {
    for (const { from, to } of linksBySaving(leaders.map((leader) => parcels[leader]))) {
      join(groupOf[leaders[from]], groupOf[leaders[to]]);
    }
    const groups = [...new Set(groupOf)];
    if (groups.length === leaders.length) return groups;
    leaders = groups.map(({ members }) => members[0]);
  }
}

/**
 * Puts nearby parcels on the same trip, with no regard for how full it gets. `capacities` descend.
 * Returns the parcels that found no trip as well.
 */
export function groupNearby(parcels: Parcel[], capacities: bigint[]): { loads: Load[]; left: Parcel[] } {
  const loads = capacities.map(emptyLoad);
  const left: Parcel[] = [];
  let next = 0;
  for (const { quantity, members } of joinNeighbours(parcels, capacities).sort((a, b) =>
    descending(a.quantity, b.quantity),
  )) {
    const load = next < loads.length && quantity <= loads[next].capacity ? loads[next++] : undefined;
    for (const member of members) {
      if (load) put(load, parcels[member]);
      else left.push(parcels[member]);
    }
  }
  return { loads, left };
}

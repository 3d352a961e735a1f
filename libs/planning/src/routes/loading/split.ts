import {
  descending,
  distance,
  largestFirst,
  type Load,
  mergedByCustomer,
  type Parcel,
  pointOf,
  put,
  totalOf,
} from './parcel';
import { alongTour } from './tour';

const MOST_PIECES = 3;

export function nearestWithRoom(loads: Load[], parcel: Parcel): Load | undefined {
  let best: { load?: Load; detour: number } = { detour: Infinity };
  for (const load of loads) {
    if (load.room < parcel.quantity) continue;
    const detour = load.parcels.reduce(
      (least, other) => Math.min(least, distance(pointOf(parcel), pointOf(other))),
      Number.MAX_VALUE,
    );
    if (detour < best.detour) best = { load, detour };
  }
  return best.load;
}

/** Splits parcels over the room that is left, into as few pieces as it can. */
export function pour(parcels: Parcel[], loads: Load[]): Load[] {
  const roomy = loads.filter(({ room }) => room > 0n);
  for (const parcel of largestFirst(parcels)) {
    roomy.sort((a, b) => descending(a.room, b.room));
    for (let { quantity } = parcel, next = 0; quantity > 0n; next++) {
      const load =
        roomy[next].room >= quantity
          ? (nearestWithRoom(roomy, { ...parcel, quantity }) ?? roomy[next])
          : roomy[next];
      const piece = quantity < load.room ? quantity : load.room;
      put(load, { ...parcel, quantity: piece });
      quantity -= piece;
    }
  }
  return loads;
}

/** The fewest loads whose room holds these parcels. */
function roomiestFor(parcels: Parcel[], loads: Load[]): Load[] {
  let needed = totalOf(parcels);
  return loads
    .toSorted((a, b) => descending(a.room, b.room))
    .filter(({ room }) => {
      const isNeeded = needed > 0n;
      needed -= room;
      return isNeeded;
    });
}

/** Pours the parcels that need only a few pieces, and returns those that would become crumbs. */
export function pourCoarsely(parcels: Parcel[], loads: Load[]): Parcel[] {
  const roomy = loads.filter(({ room }) => room > 0n);
  return largestFirst(parcels).filter((parcel) => {
    const wouldCrumble = roomiestFor([parcel], roomy).length > MOST_PIECES;
    if (!wouldCrumble) pour([parcel], roomy);
    return wouldCrumble;
  });
}

/** Empties the loads and fills them in turn along a tour, so that each one's end splits at most one order. */
function sweep(parcels: Parcel[], loads: Load[]): void {
  const all = alongTour(mergedByCustomer([...parcels, ...loads.flatMap((load) => load.parcels.splice(0))]));
  for (const load of loads) load.room = load.capacity;
  let next = 0;
  for (const parcel of all) {
    for (let { quantity } = parcel; quantity > 0n;) {
      const load = loads[next];
      const piece = quantity < load.room ? quantity : load.room;
      put(load, { ...parcel, quantity: piece });
      quantity -= piece;
      if (load.room === 0n) next++;
    }
  }
}

/** Finds room for parcels that fit nowhere whole. */
export function splitOver(parcels: Parcel[], loads: Load[]): Load[] {
  const left = pourCoarsely(parcels, loads);
  sweep(left, roomiestFor(left, loads));
  return loads;
}

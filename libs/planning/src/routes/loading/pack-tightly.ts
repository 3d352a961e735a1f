import { distance, emptyLoad, largestFirst, type Load, type Parcel, pointOf, put, totalOf } from './parcel';
import { alongTour } from './tour';

const MOST_TRIES = 1_000_000;
const MOST_TRIES_PER_TRIP = 2000;
/** How many waiting parcels one trip looks at, which keeps a depot with thousands of them quick. */
const WINDOW = 400;

/** The first choice of `candidates`, in their order, that leaves at most `allowed` of `room`; else the fullest seen. */
function fill(room: bigint, candidates: Parcel[], allowed: bigint, mostTries: number): Parcel[] {
  const chosen: number[] = [];
  let best = { room, chosen: [] as number[] };
  for (let next = 0, tries = 0; best.room > allowed && tries < mostTries;) {
    while (next < candidates.length && candidates[next].quantity > room) next++;
    if (next < candidates.length) {
      room -= candidates[next].quantity;
      chosen.push(next++);
      continue;
    }
    tries++;
    if (room < best.room) best = { room, chosen: [...chosen] };
    const last = chosen.pop();
    if (last === undefined) break;
    room += candidates[last].quantity;
    next = last + 1;
  }
  return best.chosen.map((at) => candidates[at]);
}

/** `waiting` is in tour order, so the nearest are among those listed around the seed. */
function nearestTo(seed: Parcel, waiting: Parcel[], room: bigint, stops: number): Parcel[] {
  const at = waiting.indexOf(seed);
  const reach = WINDOW / 2 + 2 * stops;
  const first = Math.max(0, Math.min(at - reach, waiting.length - 2 * reach));
  const others = waiting
    .slice(first, first + 2 * reach)
    .filter((parcel) => parcel !== seed && parcel.quantity <= room);
  const away = Float64Array.from(others, (parcel) => distance(pointOf(seed), pointOf(parcel)));
  return [...others.keys()].sort((a, b) => away[a] - away[b]).map((other) => others[other]);
}

/**
 * For a fleet with little room to spare. Each trip starts with the largest waiting parcel that fits, and
 * takes the nearest others that fill it to within its share of the spare room. `capacities` descend.
 */
export function packTightly(parcels: Parcel[], capacities: bigint[]): { loads: Load[]; left: Parcel[] } {
  const waiting = alongTour(parcels);
  const bySize = new Set(largestFirst(parcels));
  const tries = Math.min(MOST_TRIES_PER_TRIP, MOST_TRIES / capacities.length);
  const total = totalOf(parcels);
  let spare = capacities.reduce((sum, capacity) => sum + capacity, -total);
  const loads = capacities.map((capacity, at) => {
    const load = emptyLoad(capacity);
    for (const seed of bySize) {
      bySize.delete(seed);
      if (seed.quantity > capacity) continue;
      put(load, seed);
      const allowed = spare > 0n ? spare / BigInt(capacities.length - at) : 0n;
      const stops = Number((load.room * BigInt(parcels.length)) / total);
      for (const parcel of fill(load.room, nearestTo(seed, waiting, load.room, stops), allowed, tries))
        put(load, parcel);
      break;
    }
    for (const parcel of load.parcels) {
      bySize.delete(parcel);
      waiting.splice(waiting.indexOf(parcel), 1);
    }
    spare -= load.room;
    return load;
  });
  return { loads, left: waiting };
}

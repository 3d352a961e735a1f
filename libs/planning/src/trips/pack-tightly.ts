import { distance, emptyLoad, largestFirst, type Load, type Parcel, pointOf, put, totalOf } from './parcel';

const TRIES_PER_TRIP = 2000;
/** How many waiting parcels one trip looks at, which keeps a depot with thousands of them quick. */
const WINDOW = 400;

/** The first choice of `candidates`, in their order, that leaves at most `allowed` of `room`; else the fullest seen. */
function fill(room: bigint, candidates: Parcel[], allowed: bigint): Parcel[] {
  const chosen: number[] = [];
  let best = { room, chosen: [] as number[] };
  for (let next = 0, tries = 0; best.room > allowed && tries < TRIES_PER_TRIP;) {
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

function nearestTo(seed: Parcel, waiting: Parcel[], room: bigint): Parcel[] {
  const others = waiting.filter((parcel) => parcel !== seed && parcel.quantity <= room);
  const away = Float64Array.from(others, (parcel) => distance(pointOf(seed), pointOf(parcel)));
  const stops = others.length > 0 ? Number((room * BigInt(others.length)) / totalOf(others)) : 0;
  const limit = away.toSorted().at(WINDOW + 2 * stops) ?? Infinity;
  return [...others.keys()]
    .filter((at) => away[at] <= limit)
    .sort((a, b) => away[a] - away[b])
    .map((at) => others[at]);
}

/**
 * For a fleet with little room to spare. Each trip starts with the largest waiting parcel that fits, and
 * takes the nearest others that fill it to within its share of the spare room. `capacities` descend.
 */
export function packTightly(parcels: Parcel[], capacities: bigint[]): { loads: Load[]; left: Parcel[] } {
  let waiting = largestFirst(parcels);
  let spare = capacities.reduce((sum, capacity) => sum + capacity, 0n) - totalOf(parcels);
  const loads = capacities.map((capacity, at) => {
    const load = emptyLoad(capacity);
    const seed = waiting.find(({ quantity }) => quantity <= capacity);
    if (seed) {
      put(load, seed);
      const allowed = spare > 0n ? spare / BigInt(capacities.length - at) : 0n;
      for (const parcel of fill(load.room, nearestTo(seed, waiting, load.room), allowed)) put(load, parcel);
      const loaded = new Set(load.parcels);
      waiting = waiting.filter((parcel) => !loaded.has(parcel));
    }
    spare -= load.room;
    return load;
  });
  return { loads, left: waiting };
}

import { groupNearby } from './group-nearby';
import { packExhaustively } from './pack-exhaustively';
import { packTightly } from './pack-tightly';
import {
  descending,
  distance,
  emptyLoad,
  largestFirst,
  type Load,
  type Parcel,
  pointOf,
  put,
} from './parcel';

interface Packing {
  loads: Load[];
  /** Parcels that fit nowhere whole. */
  left: Parcel[];
}

function nearestWithRoom(loads: Load[], parcel: Parcel): Load | undefined {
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

function tuckIn({ loads, left }: Packing): Packing {
  const stillLeft = largestFirst(left).filter((parcel) => {
    const load = nearestWithRoom(loads, parcel);
    if (load) put(load, parcel);
    return !load;
  });
  return { loads, left: stillLeft };
}

/** Tries the packing that drives least, then ever more thorough ones, until every parcel is whole. */
function packWhole(parcels: Parcel[], capacities: bigint[]): Packing {
  if (parcels.length === 0) return { loads: capacities.map(emptyLoad), left: [] };
  const nearby = tuckIn(groupNearby(parcels, capacities));
  if (nearby.left.length === 0) return nearby;
  const tight = tuckIn(packTightly(parcels, capacities));
  if (tight.left.length === 0) return tight;
  const loads = packExhaustively(parcels, capacities);
  if (loads) return { loads, left: [] };
  return tight.left.length < nearby.left.length ? tight : nearby;
}

/** Splits parcels over the room that is left, into as few pieces as it can. */
function pour(parcels: Parcel[], loads: Load[]): Load[] {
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

function takeFullLoads(orders: Parcel[], capacities: bigint[]): { full: Load[]; remainders: Parcel[] } {
  const full: Load[] = [];
  const remainders = largestFirst(orders).flatMap((order) => {
    let { quantity } = order;
    while (quantity > 0n && quantity >= capacities[full.length]) {
      const load = emptyLoad(capacities[full.length]);
      put(load, { ...order, quantity: load.capacity });
      full.push(load);
      quantity -= load.capacity;
    }
    return quantity > 0n ? [{ ...order, quantity }] : [];
  });
  return { full, remainders };
}

/**
 * Loads one depot's orders onto trips with these capacities, which descend and together hold them all.
 * An order is split only if it exceeds the largest truck, or no way was found to keep it whole.
 */
export function loadTrucks(orders: Parcel[], capacities: bigint[]): Load[] {
  const oversize = orders.filter(({ quantity }) => quantity > capacities[0]);
  const ordinary = orders.filter(({ quantity }) => quantity <= capacities[0]);
  const { full, remainders } = takeFullLoads(oversize, capacities);
  const rest = packWhole([...ordinary, ...remainders], capacities.slice(full.length));
  if (rest.left.length === 0 || oversize.length === 0) return [...full, ...pour(rest.left, rest.loads)];

  // Oversize orders are split in any case, so they can take whatever room the others leave.
  const whole = packWhole(ordinary, capacities);
  return pour([...whole.left, ...oversize], whole.loads);
}

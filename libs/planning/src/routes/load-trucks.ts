import { groupNearby } from './group-nearby';
import { packExhaustively } from './pack-exhaustively';
import { packTightly } from './pack-tightly';
import { emptyLoad, largestFirst, type Load, type Parcel, put } from './parcel';
import { nearestWithRoom, pour, splitOver } from './split';

export interface Packing {
  loads: Load[];
  /** Parcels that fit nowhere whole. */
  left: Parcel[];
}

export function insertLeftovers({ loads, left }: Packing): Packing {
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
  const nearby = insertLeftovers(groupNearby(parcels, capacities));
  if (nearby.left.length === 0) return nearby;
  const tight = insertLeftovers(packTightly(parcels, capacities));
  if (tight.left.length === 0) return tight;
  const loads = packExhaustively(parcels, capacities);
  if (loads) return { loads, left: [] };
  return tight.left.length < nearby.left.length ? tight : nearby;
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

/** Splits nothing but full loads off oversize orders, and returns what then fits nowhere as well. */
export function loadWhole(orders: Parcel[], capacities: bigint[]): Packing {
  if (capacities.length === 0) return { loads: [], left: orders };
  const { full, remainders } = takeFullLoads(
    orders.filter(({ quantity }) => quantity > capacities[0]),
    capacities,
  );
  const ordinary = orders.filter(({ quantity }) => quantity <= capacities[0]);
  const free = capacities.slice(full.length);
  const rest =
    free.length > 0
      ? packWhole([...ordinary, ...remainders], free)
      : { loads: [], left: [...ordinary, ...remainders] };
  return { loads: [...full, ...rest.loads], left: rest.left };
}

/**
 * Loads one depot's orders onto trips with these capacities, which descend and together hold them all.
 * An order is split only if it exceeds the largest truck, or no way was found to keep it whole.
 */
export function loadTrucks(orders: Parcel[], capacities: bigint[]): Load[] {
  const oversize = orders.filter(({ quantity }) => quantity > capacities[0]);
  const ordinary = orders.filter(({ quantity }) => quantity <= capacities[0]);
  const { loads, left } = loadWhole(orders, capacities);
  if (left.length === 0 || oversize.length === 0) return splitOver(left, loads);

  // Oversize orders are split in any case, so they can take whatever room the others leave.
  const whole = packWhole(ordinary, capacities);
  return pour(oversize, splitOver(whole.left, whole.loads));
}

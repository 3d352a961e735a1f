import { packExhaustively } from './pack-exhaustively';
import { packTightly } from './pack-tightly';
import {
  DEPOT,
  distance,
  emptyLoad,
  largestFirst,
  type Load,
  type Packing,
  type Parcel,
  pointOf,
  put,
} from './parcel';
import { searchLoads } from './search-loads';
import { nearestWithRoom, pour, splitOver } from './split';

export function insertLeftovers({ loads, left }: Packing): Packing {
  const stillLeft = largestFirst(left).filter((parcel) => {
    const load = nearestWithRoom(loads, parcel);
    if (load) put(load, parcel);
    return !load;
  });
  return { loads, left: stillLeft };
}

/** The route search's first plan. It would split a parcel that no load holds, so such a parcel is left. */
function packNearby(parcels: Parcel[], capacities: bigint[]): Packing {
  const { oversize, ordinary } = bySize(parcels, capacities);
  const { loads, left } = searchLoads(
    { loads: capacities.map(emptyLoad), left: ordinary },
    { iterations: 0 },
  );
  return { loads, left: [...left, ...oversize] };
}

/** Tries the packing that drives least, then ever more thorough ones, until every parcel is whole. */
function packWhole(parcels: Parcel[], capacities: bigint[]): Packing {
  if (parcels.length === 0 || capacities.length === 0)
    return { loads: capacities.map(emptyLoad), left: parcels };
  const nearby = insertLeftovers(packNearby(parcels, capacities));
  if (nearby.left.length === 0) return nearby;
  const tight = insertLeftovers(packTightly(parcels, capacities));
  if (tight.left.length === 0) return tight;
  const loads = packExhaustively(parcels, capacities);
  if (loads) return { loads, left: [] };
  return tight.left.length < nearby.left.length ? tight : nearby;
}

const bySize = (orders: Parcel[], [largest]: bigint[]) => ({
  oversize: orders.filter(({ quantity }) => quantity > largest),
  ordinary: orders.filter(({ quantity }) => quantity <= largest),
});

/** The farthest orders get the largest trucks, and so the fewest trips. */
function takeFullLoads(orders: Parcel[], capacities: bigint[]): { full: Load[]; remainders: Parcel[] } {
  const full: Load[] = [];
  const remainders = largestFirst(orders)
    .sort((a, b) => distance(DEPOT, pointOf(b)) - distance(DEPOT, pointOf(a)))
    .flatMap((order) => {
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
  const { oversize, ordinary } = bySize(orders, capacities);
  const { full, remainders } = takeFullLoads(oversize, capacities);
  const free = capacities.slice(full.length);
  const rest = packWhole([...ordinary, ...remainders], free);
  return { loads: [...full, ...rest.loads], left: rest.left };
}

/**
 * Loads one depot's orders onto trips with these capacities, which descend and together hold them all.
 * An order is split only if it exceeds the largest truck, or no way was found to keep it whole.
 */
export function loadTrucks(orders: Parcel[], capacities: bigint[]): Load[] {
  const { oversize, ordinary } = bySize(orders, capacities);
  const { loads, left } = loadWhole(orders, capacities);
  if (left.length === 0 || oversize.length === 0) return splitOver(left, loads);

  // Oversize orders are split in any case, so they can take whatever room the others leave.
  const whole = packWhole(ordinary, capacities);
  return pour(oversize, splitOver(whole.left, whole.loads));
}

import { NONE, sequence } from './arrays';

/** Where each key's group would start if the keys were sorted, and where the last one would end. */
export function groupStarts(keys: Int32Array, keyCount: number): Int32Array {
  const starts = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  return starts;
}

/** A stable counting sort of positions in `keys`. */
function sortByKey(positions: Int32Array, keys: Int32Array, keyCount: number): Int32Array {
  const next = groupStarts(keys, keyCount);
  const sorted = new Int32Array(positions.length);
  for (let k = 0; k < positions.length; k++) sorted[next[keys[positions[k]]]++] = positions[k];
  return sorted;
}

/** The positions of the lanes, ordered by depot, then customer, then position. */
export function sortLanes(
  depot: Int32Array,
  depots: number,
  customer: Int32Array,
  customers: number,
): Int32Array {
  const given = sequence(depot.length);
  return sortByKey(isSorted(customer) ? given : sortByKey(given, customer, customers), depot, depots);
}

/** The positions of the lanes that are listed earlier too. */
export function repeatedLanes(
  depot: Int32Array,
  depots: number,
  customer: Int32Array,
  customers: number,
): number[] {
  if (isAscending(depot, customer)) return [];
  if (isSorted(customer) && !repeatsWithinCustomer(depot, depots, customer)) return [];
  const order = sortLanes(depot, depots, customer, customers);
  const repeats: number[] = [];
  for (let k = 1; k < order.length; k++) {
    const lane = order[k];
    const before = order[k - 1];
    if (depot[lane] === depot[before] && customer[lane] === customer[before]) repeats.push(lane);
  }
  return repeats;
}

function isSorted(keys: Int32Array): boolean {
  for (let k = 1; k < keys.length; k++) if (keys[k] < keys[k - 1]) return false;
  return true;
}

/** For lanes that are listed customer by customer. */
function repeatsWithinCustomer(depot: Int32Array, depots: number, customer: Int32Array): boolean {
  const lastCustomer = new Int32Array(depots).fill(NONE);
  for (let k = 0; k < depot.length; k++) {
    if (lastCustomer[depot[k]] === customer[k]) return true;
    lastCustomer[depot[k]] = customer[k];
  }
  return false;
}

function isAscending(depot: Int32Array, customer: Int32Array): boolean {
  for (let k = 1; k < depot.length; k++) {
    if (depot[k] === depot[k - 1] ? customer[k] <= customer[k - 1] : depot[k] < depot[k - 1]) return false;
  }
  return true;
}

/** Compares what the depots offer in a dense column, several at a time. An offer is a cost less a price. */
import { Slice } from './arrays';
import { Cost, IS_WIDE, placesOf, WIDTH } from './cost';

/** The places in four vectors. */
export const GROUPS = 4 * WIDTH;

/** Writes the depots whose offers are below the bar to `found`, and returns how many there are. */
export function sift(
  costs: Slice<Cost>,
  prices: Slice<Cost>,
  stride: i32,
  bar: Cost,
  found: Slice<i32>,
): i32 {
  const bars = v128.splat<Cost>(bar);
  let count = 0;
  // The answers for 64 depots are gathered first, because a branch on each few would often be mispredicted.
  for (let first = 0; first < stride; first += 64) {
    const end = min(first + 64, stride);
    let places: u64 = 0;
    let k = first;
    for (; k + GROUPS <= end; k += GROUPS) {
      const a = offersAt(costs, prices, k);
      const b = offersAt(costs, prices, k + WIDTH);
      const c = offersAt(costs, prices, k + 2 * WIDTH);
      const d = offersAt(costs, prices, k + 3 * WIDTH);
      places |= u64(placesBelow(a, b, c, d, bars)) << (k - first);
    }
    for (; k < end; k += WIDTH)
      places |= u64(placesOf(v128.lt<Cost>(offersAt(costs, prices, k), bars))) << (k - first);
    for (; places !== 0; places &= places - 1) found[count++] = first + i32(ctz(places));
  }
  return count;
}

export function offersAt(costs: Slice<Cost>, prices: Slice<Cost>, depot: i32): v128 {
  return v128.sub<Cost>(costs.vector(depot), prices.vector(depot));
}

/** A bit for each place in the four vectors. */
export function placesBelow(a: v128, b: v128, c: v128, d: v128, bars: v128): i32 {
  if (!IS_WIDE) {
    const low = i16x8.narrow_i32x4_s(i32x4.lt_s(a, bars), i32x4.lt_s(b, bars));
    const high = i16x8.narrow_i32x4_s(i32x4.lt_s(c, bars), i32x4.lt_s(d, bars));
    return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
  }
  const front = placesOf(v128.lt<Cost>(a, bars)) | (placesOf(v128.lt<Cost>(b, bars)) << WIDTH);
  const back = placesOf(v128.lt<Cost>(c, bars)) | (placesOf(v128.lt<Cost>(d, bars)) << WIDTH);
  return front | (back << (2 * WIDTH));
}

/** Passes over the caller's numbers, which JavaScript would make slowly at first. It is a module of its own, with no memory to manage. */

export const ROOM = 2048;
/** A stretch of the numbers, with room to pad it to whole steps. */
export const values = memory.data(8 * (ROOM + 4), 16);
/** The range of the finite values and zero, as two doubles. */
export const range = memory.data(16, 16);

/** What `scan` may find. The library's `scanner.ts` has the same list. */
enum Found {
  Fraction = 1,
  Infinite = 2,
  Invalid = 4,
}

export function scan(count: i32): i32 {
  const end = usize(count) << 3;
  memory.fill(values + end, 0, 32);
  let lowest = f64x2.splat(0);
  let highest = lowest;
  let whole = i32x4.splat(-1);
  for (let at: usize = 0; at < end; at += 32) {
    const a = v128.load(at, values);
    const b = v128.load(at + 16, values);
    lowest = f64x2.pmin(lowest, f64x2.pmin(a, b));
    highest = f64x2.pmax(highest, f64x2.pmax(a, b));
    whole = v128.and(whole, v128.and(f64x2.eq(f64x2.floor(a), a), f64x2.eq(f64x2.floor(b), b)));
  }
  const isFinite = storeRange(lowest, highest) < Infinity;
  const found = i64x2.all_true(whole) ? 0 : Found.Fraction;
  return isFinite && found === 0 ? 0 : found | scanWithCare(end);
}

export function sum(count: i32): f64 {
  const end = usize(count) << 3;
  memory.fill(values + end, 0, 16);
  let sums = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) sums = f64x2.add(sums, v128.load(at, values));
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

/** The first position from `from` on whose value is not a whole number of units, or else `count`. Follows `scan`. */
export function nextUncovered(from: i32, count: i32, scale: f64): i32 {
  const scales = f64x2.splat(scale);
  for (let k = from; k < count; k += 2) {
    const pair = v128.load(usize(k) << 3, values);
    const units = f64x2.floor(f64x2.add(f64x2.mul(pair, scales), f64x2.splat(0.5)));
    const uncovered = i64x2.bitmask(f64x2.ne(f64x2.div(units, scales), pair));
    if (uncovered !== 0) return k + ctz(uncovered);
  }
  return count;
}

/** Allows for values that are not finite. */
function scanWithCare(end: usize): i32 {
  let lowest = f64x2.splat(0);
  let highest = lowest;
  let allFinite = i32x4.splat(-1);
  let allValid = allFinite;
  for (let at: usize = 0; at < end; at += 16) {
    const pair = v128.load(at, values);
    const finite = f64x2.lt(f64x2.abs(pair), f64x2.splat(Infinity));
    lowest = f64x2.pmin(lowest, v128.and(pair, finite));
    highest = f64x2.pmax(highest, v128.and(pair, finite));
    allFinite = v128.and(allFinite, finite);
    allValid = v128.and(allValid, f64x2.gt(pair, f64x2.splat(-Infinity)));
  }
  storeRange(lowest, highest);
  return (i64x2.all_true(allFinite) ? 0 : Found.Infinite) | (i64x2.all_true(allValid) ? 0 : Found.Invalid);
}

/** Returns its width. */
function storeRange(lowest: v128, highest: v128): f64 {
  const low = min(f64x2.extract_lane(lowest, 0), f64x2.extract_lane(lowest, 1));
  const high = max(f64x2.extract_lane(highest, 0), f64x2.extract_lane(highest, 1));
  store<f64>(range, low);
  store<f64>(range, high, 8);
  return high - low;
}

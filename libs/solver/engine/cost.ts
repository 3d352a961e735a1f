/**
 * The engines are compiled twice: narrow, as written here, and wide, with `f64` in the next line. A vector holds twice
 * as many narrow costs. Wide ones are exact up to 2^53.
 */
export type Cost = i32;

export const IS_WIDE = isFloat<Cost>();
/** Costs in one vector. */
export const WIDTH = 16 / i32(sizeof<Cost>());

/**
 * Narrow costs span at most 5e7, and narrow prices stay within `MAX_PRICE` of zero. So a cost and two prices add up
 * to less than `FAR`, a closed lane and two prices to more, and two closed lanes and a price do not overflow.
 */
export const MAX_PRICE = <Cost>(IS_WIDE ? Infinity : 1.5e8);
export const FAR = <Cost>(IS_WIDE ? Infinity : 4e8);
export const CLOSED = <Cost>(IS_WIDE ? Infinity : 8e8);

/** Rounds a number of costs up to whole vectors of either width. */
export function padded(count: i32): i32 {
  return (count + 3) & ~3;
}

export function lesser(a: v128, b: v128): v128 {
  return IS_WIDE ? f64x2.pmin(a, b) : i32x4.min_s(a, b);
}

export function leastOf(costs: v128): Cost {
  let least = lesser(costs, i64x2.shuffle(costs, costs, 1, 0));
  if (!IS_WIDE) least = lesser(least, i32x4.shuffle(least, least, 1, 0, 3, 2));
  return v128.extract_lane<Cost>(least, 0);
}

/** A bit for each place in which a comparison held. */
export function placesOf(comparison: v128): i32 {
  return IS_WIDE ? i64x2.bitmask(comparison) : i32x4.bitmask(comparison);
}

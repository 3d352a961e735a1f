/** The checker's pass over the matrix, in AssemblyScript. It is a module of its own, and shares nothing with the engines. */

export const ROOM = 4096;
/** A stretch of one row, and the prices of its customers. A vector may reach past their ends. */
export const cells = memory.data(8 * (ROOM + 8), 16);
export const prices = memory.data(8 * (ROOM + 8), 16);

/** The first position from `from` on whose cell is open and costs less than its two prices, or else `count`. */
export function nextDoubtful(from: i32, count: i32, costFactor: f64, depotPrice: f64): i32 {
  const factors = f64x2.splat(costFactor);
  const depotPrices = f64x2.splat(depotPrice);
  for (let first = from; first < count; first += 8) {
    const at = usize(first) << 3;
    const doubts = v128.or(
      v128.or(undercuts(at, factors, depotPrices), undercuts(at + 16, factors, depotPrices)),
      v128.or(undercuts(at + 32, factors, depotPrices), undercuts(at + 48, factors, depotPrices)),
    );
    if (!v128.any_true(doubts)) continue;
    for (let k = first; k < min(first + 8, count); k++) {
      const cost = load<f64>(cells + 8 * k);
      if (cost < Infinity && cost * costFactor < depotPrice + load<f64>(prices + 8 * k)) return k;
    }
  }
  return count;
}

function undercuts(at: usize, factors: v128, depotPrices: v128): v128 {
  return f64x2.lt(f64x2.mul(v128.load(at, cells), factors), f64x2.add(depotPrices, v128.load(at, prices)));
}

export const CELL_ROOM = 4096;
/** A stretch of one row of the matrix. A vector may reach past its end. */
export const cells = memory.data(8 * (CELL_ROOM + 8), 16);

/** The first position from `from` on whose cell is open and costs less than its two prices, or else `count`. */
export function nextUndercutting(
  from: i32,
  count: i32,
  costFactor: f64,
  depotPrice: f64,
  prices: usize,
): i32 {
  const factors = f64x2.splat(costFactor);
  const depotPrices = f64x2.splat(depotPrice);
  for (let first = from; first < count; first += 8) {
    const costsAt = cells + 8 * first;
    const pricesAt = prices + 8 * first;
    const a = undercuts(v128.load(costsAt), factors, depotPrices, v128.load(pricesAt));
    const b = undercuts(v128.load(costsAt, 16), factors, depotPrices, v128.load(pricesAt, 16));
    const c = undercuts(v128.load(costsAt, 32), factors, depotPrices, v128.load(pricesAt, 32));
    const d = undercuts(v128.load(costsAt, 48), factors, depotPrices, v128.load(pricesAt, 48));
    if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) continue;
    for (let k = first; k < min(first + 8, count); k++) {
      const cost = load<f64>(cells + 8 * k);
      if (cost < Infinity && cost * costFactor < depotPrice + load<f64>(prices + 8 * k)) return k;
    }
  }
  return count;
}

function undercuts(costs: v128, factors: v128, depotPrices: v128, customerPrices: v128): v128 {
  return f64x2.lt(f64x2.mul(costs, factors), f64x2.add(depotPrices, customerPrices));
}

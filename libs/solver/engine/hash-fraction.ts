/** A fixed, well-mixed fraction in [0, 1) for each pair of integers: chance, without losing determinism. */
export function hashFraction(a: i32, b: i32 = 0): f64 {
  const mixed = (u32(a + 1) * 0x9e3779b1) ^ (u32(b) * 0xc2b2ae35);
  return f64(i32(((mixed ^ (mixed >>> 15)) * 0x85ebca6b) >>> 8)) * (1.0 / 0x1000000);
}

/** A fixed, well-mixed fraction in [0, 1) for each pair of integers: chance, without losing determinism. */
export function hashFraction(a: number, b = 0): number {
  const mixed = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b, 0xc2b2ae35);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 2 ** 24;
}

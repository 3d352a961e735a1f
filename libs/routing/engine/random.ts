let state: u64 = 0;

export function reseed(seed: f64): void {
  state = u64(seed);
}

/** SplitMix64. */
function nextBits(): u32 {
  state += 0x9e3779b97f4a7c15;
  let mixed = (state ^ (state >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return u32(mixed >> 32);
}

/** From 0 up to but not including 1. */
export function random(): f64 {
  return f64(nextBits()) * (1 / 4294967296.0);
}

export function chance(rate: f64): bool {
  return random() < rate;
}

export function below(count: i32): i32 {
  return i32((u64(nextBits()) * u64(count)) >> 32);
}

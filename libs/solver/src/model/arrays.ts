/** Small helpers for typed arrays, whose own `map` and `reduce` are several times slower than a loop. */

/** No such index. */
export const NONE = -1;

/** 0, 1, 2, ... */
export function sequence(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let k = 0; k < length; k++) values[k] = k;
  return values;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

export function minimum(values: Float64Array): number {
  let lowest = Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] < lowest) lowest = values[k];
  return lowest;
}

export function maximum(values: Float64Array): number {
  let highest = -Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] > highest) highest = values[k];
  return highest;
}

/** A longer copy, padded with zeros. */
export function extended<T extends Int8Array | Int32Array | Float64Array>(values: T, length: number): T {
  const longer = new (values.constructor as new (length: number) => T)(length);
  longer.set(values);
  return longer;
}

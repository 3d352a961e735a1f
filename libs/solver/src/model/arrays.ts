/** Small helpers for typed arrays, whose own `map` and `reduce` are several times slower than a loop. */
import { scanner } from './scanner';

/** No such index. */
export const NONE = -1;

/** 0, 1, 2, ... */
export function sequence(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let k = 0; k < length; k++) values[k] = k;
  return values;
}

/** In no particular order, so it is exact only for whole numbers. */
export function sum(values: Float64Array): number {
  const { values: room, sum: sumOfRoom } = scanner();
  let total = 0;
  for (let first = 0; first < values.length; first += room.length) {
    const stretch = values.subarray(first, first + room.length);
    room.set(stretch);
    total += sumOfRoom(stretch.length);
  }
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

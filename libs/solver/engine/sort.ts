import { sequence, Slice, unset, zeros } from './arrays';

/** The positions 0 to `count` − 1, ordered by two keys that are below `keyCount`. */
export function sortByKeys(major: Slice<i32>, minor: Slice<i32>, count: i32, keyCount: i32): Slice<i32> {
  return sortByKey(sortByKey(sequence(count), minor, count, keyCount), major, count, keyCount);
}

/** A stable counting sort of positions in `keys`. */
export function sortByKey(positions: Slice<i32>, keys: Slice<i32>, count: i32, keyCount: i32): Slice<i32> {
  const next = zeros<i32>(keyCount + 1);
  for (let k = 0; k < count; k++) next[keys[k] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = unset<i32>(count);
  for (let k = 0; k < count; k++) {
    const key = keys[positions[k]];
    sorted[next[key]] = positions[k];
    next[key] += 1;
  }
  return sorted;
}

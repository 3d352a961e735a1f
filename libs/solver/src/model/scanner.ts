/** The calls of ../../engine/scanner.ts, which runs as WebAssembly. */
import { SCANNER_CODE } from '../generated/engine-code';
import { compile, instantiate } from '../webassembly';

export const FOUND = { fraction: 1, infinite: 2, invalid: 4 };

interface Calls {
  scan: (count: number) => number;
  sum: (count: number) => number;
  nextUncovered: (from: number, count: number, scale: number) => number;
}

interface Exports extends Calls, Record<'ROOM' | 'values' | 'range', { value: number }> {
  readonly memory: { buffer: ArrayBuffer };
}

interface Scanner extends Calls {
  readonly values: Float64Array;
  readonly range: Float64Array;
}

let loaded: Scanner | undefined;

export function scanner(): Scanner {
  if (loaded) return loaded;
  const { memory, ROOM, values, range, scan, sum, nextUncovered } = instantiate(
    compile(SCANNER_CODE),
  ) as Exports;
  return (loaded = {
    scan,
    sum,
    nextUncovered,
    values: new Float64Array(memory.buffer, values.value, ROOM.value),
    range: new Float64Array(memory.buffer, range.value, 2),
  });
}

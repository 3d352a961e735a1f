// Format 1 is one run of little-endian 64-bit floats, cut into blocks. First come the cells, if there are
// any, a row per depot, with Infinity for a closed lane. Then come five numbers for each listed lane:
// depot, customer, cost, minimum and maximum, with NaN for one that was left out.
import { endianness } from 'node:os';
import type { CostTable } from '@haulplan/planning';
import type { Lane } from '@haulplan/solver';

export const BLOCK_FORMAT = 1;
export const NUMBERS_PER_LANE = 5;

/** Small enough that decoding one does not hold up other requests. */
const BLOCK_BYTES = 2 ** 21;

type Numbers = Float64Array | Int32Array;

const swapped = <Bytes extends Buffer>(bytes: Bytes, { BYTES_PER_ELEMENT }: Numbers): Bytes =>
  BYTES_PER_ELEMENT === 8 ? bytes.swap64() : bytes.swap32();

const bytesOf = (numbers: Numbers) =>
  Buffer.from(numbers.buffer as ArrayBuffer, numbers.byteOffset, numbers.byteLength);

function encodeLanes(lanes: Lane[]): Float64Array {
  const numbers = new Float64Array(lanes.length * NUMBERS_PER_LANE);
  lanes.forEach(({ depot, customer, cost = NaN, min = NaN, max = NaN }, at) =>
    numbers.set([depot, customer, cost ?? Infinity, min, max], at * NUMBERS_PER_LANE),
  );
  return numbers;
}

export function decodeLanes(numbers: Float64Array): Lane[] {
  const lanes: Lane[] = [];
  for (let at = 0; at < numbers.length; at += NUMBERS_PER_LANE) {
    const lane: Lane = { depot: numbers[at], customer: numbers[at + 1] };
    const cost = numbers[at + 2];
    const min = numbers[at + 3];
    const max = numbers[at + 4];
    if (!Number.isNaN(cost)) lane.cost = cost === Infinity ? null : cost;
    if (!Number.isNaN(min)) lane.min = min;
    if (!Number.isNaN(max)) lane.max = max;
    lanes.push(lane);
  }
  return lanes;
}

export const blocksOf = ({ cells, lanes }: CostTable) =>
  blocksOfNumbers([cells ?? new Float64Array(), encodeLanes(lanes)]);

export function* blocksOfNumbers(runs: Numbers[]): Generator<Uint8Array<ArrayBuffer>> {
  for (const numbers of runs) {
    const bytes = bytesOf(numbers);
    for (let from = 0; from < bytes.length; from += BLOCK_BYTES) {
      const block = bytes.subarray(from, from + BLOCK_BYTES);
      yield endianness() === 'LE' ? block : swapped(Buffer.from(block), numbers);
    }
  }
}

/** Joins blocks in shared memory, so that a solver thread can read the cells without a copy. */
export async function joinBlocks<Joined extends Numbers>(
  Type: { new (buffer: SharedArrayBuffer): Joined; BYTES_PER_ELEMENT: number },
  count: number,
  read: (position: number) => Promise<Uint8Array>,
): Promise<Joined> {
  const numbers = new Type(new SharedArrayBuffer(count * Type.BYTES_PER_ELEMENT));
  const bytes = bytesOf(numbers);
  for (let position = 0, filled = 0; filled < bytes.length; position++) {
    const block = await read(position);
    bytes.set(block, filled);
    filled += block.length;
  }
  if (endianness() === 'BE') swapped(bytes, numbers);
  return numbers;
}

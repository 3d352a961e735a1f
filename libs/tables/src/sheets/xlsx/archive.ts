import { inflateRawSync } from 'node:zlib';
import type { Allowance } from '../../limits';

interface Entry {
  isDeflated: boolean;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is given in the zip64 record. */
const SEE_ZIP64 = 0xffffffff;

function directoryOffset(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('The zip has no directory.');
  const offset = zip.readUInt32LE(end + 16);
  return offset === SEE_ZIP64
    ? Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48))
    : offset;
}

function widened(numbers: number[], extras: Buffer): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let at = 0;
  while (extras.readUInt16LE(at) !== 1) at += 4 + extras.readUInt16LE(at + 2);
  at -= 4;
  return numbers.map((number) => (number === SEE_ZIP64 ? Number(extras.readBigUInt64LE((at += 8))) : number));
}

function* entriesOf(zip: Buffer): Generator<[string, Entry]> {
  for (let at = directoryOffset(zip); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + zip.readUInt16LE(at + 30);
    const numbers = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
    const [size, packedSize, offset] = widened(numbers, zip.subarray(nameEnd, extrasEnd));
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    yield [name.toLowerCase(), { isDeflated: zip.readUInt16LE(at + 10) !== 0, size, packedSize, offset }];
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
}

/**
 * The parts of a zip file. A part's declared size is paid for before it is unpacked, and unpacking stops
 * at that size, so a bomb is refused at once whether it lies or not. A damaged file throws.
 */
export class Archive {
  private readonly entries: Map<string, Entry>;

  constructor(
    private readonly zip: Buffer,
    private readonly allowance: Allowance,
  ) {
    this.entries = new Map(entriesOf(zip));
  }

  read(path: string): string | undefined {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const { isDeflated, size, packedSize, offset } = entry;
    this.allowance.spend('bytes', Math.max(size, packedSize));
    const start = offset + 30 + this.zip.readUInt16LE(offset + 26) + this.zip.readUInt16LE(offset + 28);
    const packed = this.zip.subarray(start, start + packedSize);
    const content = isDeflated ? inflateRawSync(packed, { maxOutputLength: size + 1 }) : packed;
    return content.toString('utf8');
  }
}

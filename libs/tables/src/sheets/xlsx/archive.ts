import { createRequire } from 'node:module';
import { inflateRawSync } from 'node:zlib';
import type Yauzl from 'yauzl';
import type { Allowance } from '../../limits';

/** Gives a part of the zip as text, or undefined if there is no such part. */
export type ReadPart = (path: string) => Promise<string | undefined>;

const END_OF_DIRECTORY = 'PK\x05\x06';
/** About what yauzl keeps in memory for an entry, or for one of its extra fields. */
const RECORD_BYTES = 1024;

/** Web exports often leave a line or two after the zip's closing comment, which yauzl would refuse. */
function withoutTrailingBytes(content: Buffer): Buffer {
  const end = content.lastIndexOf(END_OF_DIRECTORY);
  return content.subarray(0, end + 22 + content.readUInt16LE(end + 20));
}

/**
 * A part's declared size is paid for before it is unpacked, and unpacking stops at that size, so a bomb is
 * refused at once whether it lies or not. A damaged file throws.
 */
export async function openArchive(content: Buffer, allowance: Allowance): Promise<ReadPart> {
  // Loaded on first use, and as CommonJS, which is quicker: `haulplan solve` waits for it.
  const { fromBufferPromise } = createRequire(__filename)('yauzl') as typeof Yauzl;
  // Nothing is written to disk, so an odd name or size in a part that is never read does no harm.
  const options = { decodeStrings: false, validateEntrySizes: false };
  const zip = await fromBufferPromise(withoutTrailingBytes(content), options);
  const entries = new Map<string, Yauzl.Entry>();
  for await (const entry of zip.eachEntry()) {
    allowance.spend('bytes', RECORD_BYTES * (1 + entry.extraFields.length));
    entries.set(entry.fileNameRaw.toString().replaceAll('\\', '/').toLowerCase(), entry);
  }

  return async (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const { compressionMethod, compressedSize, uncompressedSize } = entry;
    allowance.spend('bytes', Math.max(uncompressedSize, compressedSize));
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = content.subarray(fileDataStart, fileDataStart + compressedSize);
    if (compressionMethod === 0) return packed.toString();
    return inflateRawSync(packed, { maxOutputLength: uncompressedSize + 1 }).toString();
  };
}

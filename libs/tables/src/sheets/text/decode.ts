import { isUtf8 } from 'node:buffer';
import { CellSpot } from '@haulplan/contracts';
import { type ReadOptions, settingText } from '../../options';
import { TableError } from '../../table-error';

export interface Decoded {
  text: string;
  encoding: string;
  /** Set when the encoding is a guess. */
  doubt?: string;
}

const BYTE_ORDER_MARKS = Object.entries({
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  fffe: 'utf-16le',
  feff: 'utf-16be',
});

const SAMPLE_BYTES = 4096;

/** With no mark, UTF-16 shows in its digits and separators, whose other byte is zero. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const zerosAt = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const even = zerosAt(0);
  const odd = zerosAt(1);
  if (odd > sample.length / 5 && even < odd / 4) return 'utf-16le';
  return even > sample.length / 5 && odd < even / 4 ? 'utf-16be' : undefined;
}

function evidentEncoding(content: Buffer, { encoding }: ReadOptions): string | undefined {
  const start = content.toString('hex', 0, 4);
  return (
    BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    encoding?.toLowerCase() ??
    unmarkedUtf16(content.subarray(0, SAMPLE_BYTES)) ??
    (isUtf8(content) ? 'utf-8' : undefined)
  );
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.replace(/[\t\n\r\0]|\P{Cc}/gu, '');
  return controls.length > 4 && controls.length > sample.length / 25;
}

export async function decode(content: Buffer, options: ReadOptions, source: CellSpot): Promise<Decoded> {
  const encoding = evidentEncoding(content, options);
  const isPlain = encoding === 'utf-8' && isUtf8(content);
  const ascii = () => content.toString('latin1', 0, SAMPLE_BYTES).replace(/[\x80-\xff]/g, '?');
  if ((isPlain || encoding === undefined) && looksBinary(ascii())) {
    throw TableError.of(source, 'This is not a table. Send CSV, TSV, text aligned with spaces, or .xlsx.');
  }
  if (isPlain) return { text: content.toString('utf8').replace(/^\ufeff/, ''), encoding };

  // The code pages take a while to load, and most files never need them.
  const { decodeAs, guessCodePage } = await import('./code-pages.js');
  const advice = `Save it as UTF-8, or name its encoding, such as ${settingText(options, 'encoding', 'windows-1250')}.`;
  const chosen = encoding ?? guessCodePage(content);
  const text = decodeAs(content, chosen ?? 'utf-8');
  if (text === undefined) throw TableError.of(source, `There is no encoding "${String(chosen)}". ${advice}`);

  const garbled = text.indexOf('\ufffd');
  if (garbled >= 0) {
    const row = text.slice(0, garbled).split(/\r\n?|\n/).length;
    const cause = chosen ? `This row is not valid ${chosen} text.` : "The file's encoding cannot be told.";
    throw TableError.of({ ...source, row }, `${cause} ${advice}`);
  }
  if (encoding) return { text, encoding };
  const word = /\p{L}{0,20}[^\0-\x7f]\p{L}{0,20}/u.exec(
    text.slice(Math.max(0, text.search(/[^\0-\x7f]/) - 20)),
  );
  const doubt = `It was read as ${String(chosen)}, which gives "${word?.[0] ?? ''}". Is that wrong? ${advice}`;
  return { text, encoding: String(chosen), doubt };
}

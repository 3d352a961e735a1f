import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 2 ** 16;
/** The least of chardet's confidence, out of 100, that is acted on. */
const CONFIDENT = 50;

/** Undefined if there is no such encoding. Bytes that it lacks become U+FFFD. */
export function decodeAs(content: Buffer, encoding: string): string | undefined {
  const isText = !/^(hex|base64|binary)$/.test(encoding) && !(encoding in Object.prototype);
  return isText && iconv.encodingExists(encoding) ? iconv.decode(content, encoding) : undefined;
}

/** Whole lines, from the first one that is not ASCII. */
function sampleOf(content: Buffer): Buffer {
  const first = Math.max(0, content.findIndex((byte) => byte > 127) - 20);
  const sample = content.subarray(first, first + SAMPLE_BYTES);
  if (sample.length < SAMPLE_BYTES) return sample;
  const end = sample.findLastIndex((byte) => byte < 48);
  return sample.subarray(0, end);
}

const share = <Item>(items: Item[], test: (item: Item) => boolean) =>
  items.filter(test).length / items.length;

/** UTF-8 with a stray byte or two: any code page would garble the rest. */
function isMostlyUtf8(sample: Buffer): boolean {
  const runs = sample.toString('utf8').match(/[^\0-\x7f]+/g) ?? [];
  return share(runs, (run) => !run.includes('\ufffd')) >= 0.4;
}

/** In western languages, accented letters come one or two at a time, inside words. */
function looksWestern(sample: Buffer): boolean {
  const words = iconv.decode(sample, 'windows-1252').match(/[a-z]?[^\0-\x7f]+[a-z]?/gi) ?? [];
  return (
    share(words, (word) => {
      const bare = word.replace(/[\u00a0€£¥°–—‘’‚“”„«»…™®©]/g, '');
      const accents = bare.replace(/[a-z]/gi, '');
      const isInWord = accents.length < bare.length && /^(\p{Lu}{2,3}|\p{L}\p{Ll}{1,2})$/u.test(accents);
      return accents.length <= 1 || isInWord;
    }) >= 0.9
  );
}

/** Chinese keeps to the common characters, whose first bytes run to D7. Korean's stop at C8. */
function doubleByteCodePage(sample: Buffer): string | undefined {
  if (iconv.decode(sample, 'gbk').includes('\ufffd')) return undefined;
  const pairs = [...new Set(sample.toString('latin1').match(/[\x81-\xfe][^]/g))];
  if (share(pairs, (pair) => /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/.test(pair)) < 0.75) return undefined;
  return pairs.length >= 12 && pairs.every((pair) => pair < '\xc9') ? 'cp949' : 'gbk';
}

/** Japanese has its common characters' first bytes where western text has only punctuation. */
function looksJapanese(sample: Buffer): boolean {
  return (
    /([\x82-\x9f][\x40-\xfc]){3}/.test(sample.toString('latin1')) &&
    !iconv.decode(sample, 'cp932').includes('\ufffd')
  );
}

/** Whole words of letters from the top quarter of the code page, with at most one capital each. */
function looksCyrillic(sample: Buffer): boolean {
  const words = sample.toString('latin1').match(/[a-z]?[\x80-\xff]+[a-z]?/gi) ?? [];
  return share(words, (word) => /^[\xc0-\xff][\xe0-\xff]{2,}$/.test(word)) >= 0.7;
}

/**
 * chardet counts letters as they come in prose, and a table is mostly digits and a few names. So the
 * usual code pages are told by their shape, and chardet is asked about the rest.
 */
export function guessCodePage(content: Buffer): string | undefined {
  const sample = sampleOf(content);
  if (isMostlyUtf8(sample)) return 'utf-8';
  if (looksJapanese(sample)) return 'cp932';
  if (looksWestern(sample)) return 'windows-1252';
  const doubleByte = doubleByteCodePage(sample);
  if (doubleByte) return doubleByte;
  const likeliest = analyse(sample).at(0);
  const detected = likeliest && likeliest.confidence >= CONFIDENT ? likeliest.name.toLowerCase() : '';
  if (iconv.encodingExists(detected)) return detected;
  return looksCyrillic(sample) ? 'windows-1251' : undefined;
}

import { InputError } from '@haulplan/planning';

const MOST_DEPTH = 32;
const MOST_FIELDS = 1000;
const MOST_CONTAINERS = 3_000_000;
const MOST_STRINGS = 20_000_000;
const MOST_VALUES = 40_000_000;

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[]{}');

function refuse(what: string): never {
  throw InputError.at([], `The body has ${what}, which is past the limit.`);
}

/** Counts before anything is parsed: a body within the size limit can still hold enough `[]` to exhaust the heap. */
export function checkJsonLimits(body: Buffer): void {
  const fields = new Uint16Array(MOST_DEPTH + 1);
  let depth = 0;
  let containers = 0;
  let strings = 0;
  let values = 0;
  for (let at = 0; at < body.length; at++) {
    const byte = body[at];
    if (byte === COMMA) {
      if (++values > MOST_VALUES) refuse(`more than ${MOST_VALUES} values`);
    } else if (byte === QUOTE) {
      if (++strings > MOST_STRINGS) refuse(`more than ${MOST_STRINGS} strings`);
      for (at++; at < body.length && body[at] !== QUOTE; at++) if (body[at] === BACKSLASH) at++;
    } else if (byte === COLON) {
      if (++fields[depth] > MOST_FIELDS) refuse(`an object of more than ${MOST_FIELDS} fields`);
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++depth > MOST_DEPTH) refuse(`more than ${MOST_DEPTH} levels of nesting`);
      if (++containers > MOST_CONTAINERS) refuse(`more than ${MOST_CONTAINERS} lists and objects`);
      fields[depth] = 0;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      depth = Math.max(0, depth - 1);
    }
  }
}

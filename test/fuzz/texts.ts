const words = (text) => text.trim().split(/\s+/);

export const NUMBERS = words(`
  0 -0 1 -1 2 0.5 .5 1. 1,234 1.234,5 12,- (12) 1e3 1e-7 1e-320 1e15 1e21 1e300 1e308 1e999 -1e308 NaN Infinity 0x10
  255 1000 1001 65536 9999999 2147483647 2147483648 4294967296 9007199254740993 0.30000000000000004 0.0000001 46447 46447.25`);

const TIMES = [
  ...words(`
    0:00 8:00 8.30 8h30 0830 12am 13pm 24:00 24:01 47:59 99:59 9999:59 23:59:60 06:00Z 06:00+99:99 06:00-00 8-17 9-5 0-0
    22:00-06:00 99:00-1:00 24/7 closed Mon-Fri Sat-Mon ma/wo weekdays daily 1h30 9999h59 0.99999999
    2027-03-01 2027-02-30 0000-01-01 0001-01-01 0099-12-31 0100-01-01 1582-10-10 9999-12-31 31/12/9999 01/02/2027 13/1/27 1.3.
    20270301 2027年3月1日 2027-03-28T02:30 9999-12-31T23:59-12:00 0100-01-01T00:00+14 2027-03-01T06:00:00.123456789Z`),
  ...[
    '2 pm',
    '1 Mar 2027',
    'Mar 1',
    'Mon 1 March',
    'before 12:00',
    'Mon-Fri 8-17; Sat 9-12',
    '1883-01-01 06:00',
  ],
];

const OTHERS = [
  ...words(`
    __proto__ constructor toString hasOwnProperty length =1 ="1" '=1 #N/A x - yes no high urgent pickup cancelled Total
    kg t m3 pallets € % 51°12'33"N 91,181 POINT(3,51) é 托盘 😀 İ ß ﷺ ٣ １２ sep=; --- \`\`\` \\ $& * ? [ ( ) / ~ ! = : . , ; | " ""`),
  ...[
    '',
    ' ',
    '\t',
    '\n',
    '\r',
    '\0',
    '\u00a0',
    '\u0301',
    '\u200b',
    '\u2028',
    '\ufeff',
    '\ud800',
    '12 pal',
    '3 t',
  ],
];

export const oddText = (dice) => dice.pick(dice.pick([NUMBERS, TIMES, OTHERS]));

const joined = (dice, ...parts) => parts.map((choices) => dice.pick(choices.split('|'))).join('');

export const isoDate = (dice) =>
  joined(
    dice,
    '0000|0099|1000|1582|1883|1969|2027|2027|2028|9999',
    '-01-01|-02-29|-03-28|-10-10|-12-31|-12-31',
  );

export const clockTime = (dice) => joined(dice, '00|02|06|12|23|23|24|47|9999', ':00|:30|:59|:59:59|:59:60');

export const isoInstant = (dice) =>
  isoDate(dice) +
  joined(
    dice,
    'T00:00:00|T02:30:00|T23:59:59|T23:59:59.9999|T23:59:60|T24:00:00',
    'Z|Z|z|+14:00|-23:59|+24:00',
  );

export const timeText = (dice) =>
  dice.either(
    () => dice.pick(TIMES),
    () => dice.pick(TIMES) + dice.pick([' ', 'T', '-', ', ', '; ']) + dice.pick(TIMES),
    () => dice.pick([isoDate, clockTime, isoInstant])(dice),
  );

/** A long run of one piece shows up a pattern or a loop whose time grows faster than its input. */
export const repeated = (dice, piece) =>
  piece.repeat(Math.ceil((dice.oneIn(12) ? 300_000 : dice.pick([8, 60, 300, 999])) / (piece.length || 1)));

/** The text with one stretch removed, replaced, doubled or repeated, or with its end cut off. */
export function edited(dice, text, insert = oddText) {
  const from = dice.below(text.length + 1);
  const to = from + dice.pick([0, 1, 1, 2, 5, 20]);
  const stretch = text.slice(from, to);
  if (dice.oneIn(15)) return text.slice(0, from);
  const middle = dice.either(
    () => '',
    () => insert(dice),
    () => insert(dice),
    () => stretch + stretch,
    () => String(dice.below(100)),
    () => repeated(dice, dice.oneIn(2) ? stretch : insert(dice)),
  );
  return text.slice(0, from) + middle + text.slice(to);
}

/** The text with one of the pattern's matches changed. */
export function withOneChanged(dice, text, pattern, change) {
  const match = dice.pick([...text.matchAll(pattern)]);
  return match
    ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length)
    : text;
}

/** The list with one item removed, doubled or moved. */
export function reordered(dice, items) {
  const changed = [...items];
  const at = dice.below(items.length);
  const taken = dice.oneIn(2) ? changed.splice(at, 1) : changed.slice(at, at + 1);
  if (!dice.oneIn(3)) changed.splice(dice.below(items.length + 1), 0, ...taken);
  return changed;
}

export function damagedBytes(dice, bytes) {
  if (dice.oneIn(4)) return bytes.subarray(0, dice.below(bytes.length));
  const changed = Buffer.from(bytes);
  for (let left = 1 + dice.below(3); left > 0; left--)
    changed[dice.below(bytes.length)] = dice.pick([0, 255, dice.below(256)]);
  return changed;
}

/** Applies one to three of the changes, one after the other. */
export const afterSome = (dice, start, ...changes) =>
  [0, ...dice.some(2, () => 0)].reduce((value) => dice.pick(changes)(value), start);

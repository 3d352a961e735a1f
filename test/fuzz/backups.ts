import { gunzipSync, gzipSync } from 'node:zlib';
import { damagedBytes, edited, oddText, reordered, withOneChanged } from './texts';

const JSON_VALUES = [
  'null',
  '0',
  '-1',
  '1.5',
  '24',
  '1e9',
  'true',
  '""',
  '"plans"',
  '"_prisma_migrations"',
  '[]',
  '[1]',
  '{}',
];
const ROW_PIECES = ['\t', '\r', '\\', '\\N', '\\.', '\\.\n', '\\.\r\n', '\\x', '\\000', '\0'];

/** Most changes are made before the text is packed, since the checksum would catch them all. */
export function changedBackup(dice, sound) {
  if (dice.oneIn(8)) return damagedBytes(dice, sound);
  const text = gunzipSync(sound).toString();
  const inLine = (pattern, change) => withOneChanged(dice, text, pattern, change);
  const headings = dice.pick([/^\{"haulplanBackup".*/gm, /^\{"table".*/gm]);
  const rows = /^(?!\{"|\\\.$).+/gm;
  const changed = dice.either(
    () => inLine(headings, () => dice.pick(JSON_VALUES)),
    () =>
      inLine(headings, (line) =>
        withOneChanged(dice, line, /"\w+"|\d+|\[.*\]/g, () => dice.pick(JSON_VALUES)),
      ),
    () => inLine(headings, (line) => edited(dice, line)),
    () => inLine(rows, (line) => withOneChanged(dice, line, /[^\t]+/g, () => oddText(dice))),
    () => inLine(rows, (line) => edited(dice, line, () => dice.pick(ROW_PIECES))),
    () => inLine(rows, (line) => line + dice.pick(ROW_PIECES)),
    () => reordered(dice, text.split('\n')).join('\n'),
    () => {
      const [heading, ...tables] = text.split(/(?=^\{"table")/m);
      const others = reordered(dice, tables);
      return heading.replace(/"tables":\d+/, `"tables":${others.length}`) + others.join('');
    },
  );
  return dice.oneIn(30) ? Buffer.from(changed) : gzipSync(changed);
}

import { range } from '../support/problems';
import { TABLES, UPLOADS } from './sound-tables';
import { afterSome, damagedBytes, edited, NUMBERS, oddText, reordered, repeated, timeText } from './texts';

const HEADINGS = Object.values(TABLES).flatMap(([headings]) => headings);
const CELLS = Object.values(TABLES).flat(2);
const FIELDS = ['id', 'quantity', 'from', 'date', 'lat', 'ignore', 'weight:t', 'measure:', 'skill:', 'only:'];

function changedCell(dice, cell) {
  return dice.either(
    () => oddText(dice),
    () => (/\d[:-]\d/.test(cell) ? timeText(dice) : dice.pick(NUMBERS)),
    () => dice.pick(CELLS),
    () => edited(dice, cell),
  );
}

function changedRows(dice, sound) {
  const width = (rows) => Math.max(1, rows[0]?.length ?? 0, rows[1]?.length ?? 0);
  const withCell = (rows, row, column, change) =>
    rows.map((cells, at) =>
      at === row
        ? range(Math.max(cells.length, column + 1), (place) =>
            (place === column ? change : String)(cells[place] ?? ''),
          )
        : cells,
    );
  const oneCell = (rows) =>
    withCell(rows, dice.below(rows.length), dice.below(width(rows)), (cell) => changedCell(dice, cell));
  return afterSome(
    dice,
    sound,
    oneCell,
    oneCell,
    oneCell,
    oneCell,
    (rows) => withCell(rows, 0, dice.below(width(rows) + 1), () => dice.pick(HEADINGS)),
    (rows) => reordered(dice, rows),
    (rows) => {
      const columns = reordered(dice, range(width(rows), Number));
      return rows.map((cells) => columns.map((column) => cells[column] ?? ''));
    },
    (rows) => {
      const other = dice.pick(Object.values(TABLES));
      const column = dice.below(width(other));
      return rows.map((cells, at) => [...cells, other[at]?.[column] ?? '']);
    },
    (rows) =>
      dice.either(
        () => rows.slice(0, 1),
        () => [...rows, ...Array(dice.pick([3, 60, 1500])).fill(dice.pick(rows) ?? [])],
        () => range(width(rows), (column) => rows.map((cells) => cells[column] ?? '')),
        () => [...rows, [], ...dice.pick(Object.values(TABLES))],
        () => [[oddText(dice)], ...rows],
      ),
  );
}

export function delimited(rows, separator = ',') {
  const quoted = (cell) => (/[",;\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => cells.map(quoted).join(separator)).join('\n');
}

function textFile(dice, rows) {
  const text = dice.oneIn(5)
    ? rows.map((cells) => cells.map((cell) => cell.padEnd(26)).join('  ')).join('\r\n')
    : delimited(rows, dice.pick([',', ',', ';', '\t', '|', ' ']));
  const written = dice.oneIn(4) ? edited(dice, text) : text;
  const bytes = dice.oneIn(6)
    ? Buffer.from(dice.pick(['', '\ufeff']) + written, dice.pick(['utf16le', 'latin1', 'utf8']))
    : Buffer.from(written);
  return dice.oneIn(10) ? damagedBytes(dice, bytes) : bytes;
}

function changedQuery(dice) {
  const rule = () =>
    `${dice.pick(['', '', 'orders!'])}${dice.pick([...HEADINGS, 'A', 'ZZZ'])}=${dice.pick(FIELDS).replace(/:$/, () => `:${oddText(dice)}`)}`;
  return dice.either(
    () => ({ decimal: dice.pick(['point', 'comma']) }),
    () => ({ dateOrder: dice.pick(['day-first', 'month-first']) }),
    () => ({ hiddenRows: dice.pick(['read', 'skip']) }),
    () => ({
      encoding: dice.pick(['latin1', 'utf-16', 'utf-7', 'gbk', 'hex', 'base64', oddText(dice) || 'x']),
    }),
    () => ({ sheet: [dice.pick([...Object.keys(TABLES), oddText(dice)])] }),
    () => ({ columns: [rule(), ...dice.some(1, rule)] }),
    () => ({ columns: [edited(dice, rule()).slice(0, 500)] }),
  );
}

/** A sound upload, in which one table is changed. `filesOf` writes the tables, and may damage what it writes. */
export function changedUpload(dice, filesOf) {
  const { tables, query, ...route } = dice.pick(UPLOADS);
  const names = dice.oneIn(10) ? [...reordered(dice, tables), dice.pick(Object.keys(TABLES))] : tables;
  const victim = dice.below(names.length);
  const sheets = names.map((name, at) => ({
    name: dice.oneIn(20) ? repeated(dice, oddText(dice)).slice(0, 300) : name,
    rows: at === victim && !dice.oneIn(5) ? changedRows(dice, TABLES[name]) : TABLES[name],
    isVictim: at === victim,
  }));
  return { ...route, query: { ...query, ...(dice.oneIn(5) && changedQuery(dice)) }, files: filesOf(sheets) };
}

export const textUpload = (dice) =>
  changedUpload(dice, (sheets) =>
    sheets.map(({ name, rows, isVictim }) => ({
      name: `${name}.csv`,
      content: isVictim ? textFile(dice, rows) : Buffer.from(delimited(rows)),
    })),
  );

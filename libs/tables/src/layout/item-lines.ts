import { type Cell, isFilled, type Row, textOf } from '../sheets/sheet';
import { isNumeric } from './find-list';
import { isUnit } from './headings';
import { fieldOf, SCHEMAS } from './schemas';
import { cellOf, type Table } from './table';
import { endsInTotal, isSubtotal, isTotal, mentionsTotal, RunningTotal, withoutTotal } from './totals';

/**
 * A sentence under the table, such as "Source: ERP". Without punctuation it might be a long name that lacks
 * its amount, and so it must also stand apart.
 */
export function isRemark({ cells }: Row, standsApart: boolean): boolean {
  const first = cells.findIndex(isFilled);
  const text = first === cells.findLastIndex(isFilled) ? textOf(cells[first]) : '';
  return /^[#*(] ?\D|: |:$/.test(text) || (standsApart && text.split(' ').length > 3);
}

/** Some cell must be more than a letter or a dash, or a depot "T" with its lanes closed would pass for one. */
export function isUnitsRow({ cells }: Row): boolean {
  const areUnits = cells.every((cell) => isUnit(cell) && !isNumeric(cell));
  return areUnits && cells.slice(1).some((cell) => /..|\p{Sc}/u.test(textOf(cell)) || !isFilled(cells[0]));
}

export interface ItemLines {
  items: Row[];
  totals: Row[];
  /** Rows that were left out as totals, although they are not the sum of the rows above. */
  doubtfulTotals: Row[];
  /** Rows that were kept, although they might be totals. */
  doubtfulItems: Row[];
  /** Sentences under the table, and rows that have nothing in the columns that are used. */
  remarks: Row[];
}

function withoutHeadersAndRemarks(table: Table): Pick<ItemLines, 'items' | 'remarks'> {
  const columns = [...table.fields.values()];
  const repeatsHeader = ({ cells }: Row) =>
    columns.every(({ at, heading }) => heading !== '' && textOf(cells[at]) === heading);
  const lines = table.lines.filter((line, at) => !repeatsHeader(line) && !(at === 0 && isUnitsRow(line)));
  const telling = [...table.fields].filter(([name]) => !fieldOf(table.kind, name).isExtra || name === 'id');
  const isBlank = ({ cells }: Row) => !telling.some(([, { at }]) => isFilled(cells[at]));
  const lastFull = Math.max(
    0,
    lines.findLastIndex((line) => !isBlank(line) && line.cells.filter(isFilled).length > 1),
  );
  const isClosed = lines.length > 0 && isTotal(lines[lastFull].cells.find(isFilled));
  const standsApart = (at: number) => isClosed || lines[at].number - lines[lastFull].number > at - lastFull;
  // A title between two groups of rows often stands in the column of order numbers.
  const isLabelOnly = (line: Row) =>
    table.kind === 'orders' &&
    isFilled(cellOf(table, line, 'id')) &&
    line.cells.filter(isFilled).length === 1;
  const found = { items: [] as Row[], remarks: [] as Row[] };
  lines.forEach((line, at) => {
    const isClosing = table.columns.length > 1 && at > lastFull && isRemark(line, standsApart(at));
    found[isBlank(line) || isClosing || isLabelOnly(line) ? 'remarks' : 'items'].push(line);
  });
  return found;
}

type Role = Exclude<keyof ItemLines, 'remarks'>;

/** Tells totals from items, row by row. `isKnown` says whether a name is that of a stored place. */
class TotalsFinder {
  private readonly sums = new RunningTotal();
  /** Of the rows in a run that name the same place. */
  private run = new RunningTotal();
  private readonly latitudes = new RunningTotal();
  private previous: Row | undefined;

  constructor(
    private readonly table: Table,
    private readonly isKnown: (name: string) => boolean,
  ) {}

  roleOf(line: Row, isLast: boolean): Role {
    const amount = cellOf(this.table, line, SCHEMAS[this.table.kind].amount ?? '');
    const role = this.judge(line, amount, isLast);
    if (role === 'totals' || role === 'doubtfulTotals') this.sums.endPart();
    else {
      if (!this.continues(line)) this.run = new RunningTotal();
      this.run.add(amount);
      this.sums.add(amount);
      this.latitudes.add(cellOf(this.table, line, 'lat'));
      this.previous = line;
    }
    return role;
  }

  private continues(line: Row): boolean {
    const { table, previous } = this;
    return (
      !!previous &&
      SCHEMAS[table.kind].keys.every((key) => cellOf(table, line, key) === cellOf(table, previous, key))
    );
  }

  /** It repeats a name with the sum of that name's rows, and says less than they do. */
  private isBareSum(line: Row, amount: Cell): boolean {
    const filled = (row?: Row) => row?.cells.filter(isFilled).length ?? 0;
    return this.continues(line) && this.run.equals(amount, 2) && filled(line) < filled(this.previous);
  }

  private judge(line: Row, amount: Cell, isLast: boolean): Role {
    const { table, sums } = this;
    const names = SCHEMAS[table.kind].keys.map((key) => textOf(cellOf(table, line, key)));
    const labels = line.cells.filter((cell) => typeof cell === 'string' && mentionsTotal(cell)).map(textOf);
    const unknown = labels.filter((label) => !this.isKnown(label));
    if (names.includes(''))
      return unknown.length > 0 || (names.join('') === '' && sums.equals(amount, 2)) ? 'totals' : 'items';
    if (unknown.length === 0) return this.isBareSum(line, amount) ? 'doubtfulItems' : 'items';
    // A place has a latitude of its own, where a total has none, or their sum.
    const lat = cellOf(table, line, 'lat');
    if (isFilled(lat) && !this.latitudes.equals(lat))
      return unknown.some(isTotal) ? 'doubtfulItems' : 'items';
    const isSum = sums.equals(amount) || this.run.equals(amount);
    if (unknown.some(isSubtotal)) return isSum || !isFilled(amount) ? 'totals' : 'doubtfulTotals';
    const label = names.find((name) => unknown.includes(name));
    if (label === undefined) return !unknown.some(isTotal) ? 'items' : isSum ? 'totals' : 'doubtfulItems';
    if (isTotal(label))
      return isSum || !isFilled(amount) ? 'totals' : isLast ? 'doubtfulTotals' : 'doubtfulItems';
    if (!isSum) return 'items';
    // "Total Wine" may order as much as the customer above it, by chance.
    const namesGroup = this.previous?.cells.some((cell) => textOf(cell) === withoutTotal(label));
    return namesGroup || endsInTotal(label) || sums.equals(amount, 2) ? 'totals' : 'doubtfulItems';
  }
}

/** A list's lines without its units, totals, repeated headers and closing remarks. */
export function itemLines(table: Table, isKnown: (name: string) => boolean): ItemLines {
  const { items: lines, remarks } = withoutHeadersAndRemarks(table);
  const found: ItemLines = { items: [], totals: [], doubtfulTotals: [], doubtfulItems: [], remarks };
  const finder = new TotalsFinder(table, isKnown);
  lines.forEach((line, at) => {
    const role = finder.roleOf(line, at === lines.length - 1);
    found[role].push(line);
    if (role === 'doubtfulItems') found.items.push(line);
  });
  return found;
}

import { type Allowance, LIMITS, tooLarge } from '../../limits';
import { type Cell, isFilled, LONGEST_TEXT, type Row, type Sheet, UNCALCULATED } from '../sheet';
import type { CellStyle } from './cell-styles';
import { asShown } from './number-formats';
import { type Attributes, visitXml } from './xml';

export interface WorkbookContext {
  strings: string[];
  styles: (CellStyle | undefined)[];
  allowance: Allowance;
}

export type Worksheet = Required<Pick<Sheet, 'rows' | 'shownUnits' | 'merged'>>;

/** Characters that XML cannot hold are written like `_x000D_`. */
const unescapedText = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function positionOf(reference = ''): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { row: Number(digits), column };
}

/** Joins the runs of a rich text, without the phonetic hints that Japanese workbooks add. */
class RichText {
  private text = '';
  /** The last run, which may yet turn out to be a hint. */
  private run = '';

  close(element: string, text: string): void {
    if (element === 't') {
      this.text += this.run;
      this.run = text;
    } else if (element === 'rPh') this.run = '';
  }

  take(): string {
    const text = this.text + this.run;
    this.text = this.run = '';
    return unescapedText(text);
  }
}

export async function sharedStringsOf(xml: string | undefined, allowance: Allowance): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  const close = (element: string, text: string) => {
    rich.close(element, text);
    if (element !== 'si') return;
    allowance.spend('cells', 1);
    strings.push(rich.take());
  };
  if (xml) await visitXml(xml, { close });
  return strings;
}

function parseCell(
  { t: type = 'n', s: style }: Attributes,
  value: string,
  { strings, styles }: WorkbookContext,
): Cell {
  if (value === '') return undefined;
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescapedText(value);
  return (styles[Number(style)]?.format ?? asShown)(number);
}

function put({ cells }: Row, column: number, cell: Cell, allowance: Allowance): void {
  if (column > LIMITS.columns) throw tooLarge('columns');
  allowance.spend('cells', Math.max(1, column - cells.length));
  // Any number of cells can share one text, and each takes the time to read it.
  if (typeof cell === 'string' && cell.length > LONGEST_TEXT) allowance.spend('bytes', cell.length);
  while (cells.length < column) cells.push(undefined);
  cells[column - 1] = cell;
}

/**
 * Text that is merged down a column counts for each row, as a depot's name beside its lanes does. A number is not
 * repeated, since a quantity would then count twice.
 */
function noteMerged(
  rows: Map<number, Row>,
  range: string,
  merged: Worksheet['merged'],
  allowance: Allowance,
): void {
  const [from, to] = range.split(':').map(positionOf);
  const cell = from && rows.get(from.row)?.cells[from.column - 1];
  if (!from || !to || cell === undefined) return;
  merged.push({ from, to });
  if (typeof cell !== 'string' || to.column !== from.column) return;
  for (let number = from.row + 1, row; number <= to.row && (row = rows.get(number)); number++) {
    put(row, from.column, cell, allowance);
  }
}

export async function worksheetOf(xml: string, context: WorkbookContext): Promise<Worksheet> {
  const { allowance, styles } = context;
  const shownUnits = new Map<number, string>();
  const merged: Worksheet['merged'] = [];
  const rows = new Map<number, Row>();
  const rich = new RichText();
  let row: Row = { number: 0, cells: [] };
  let column = 0;
  let attributes = {} as Attributes;
  let value = '';
  let isFormula = false;
  await visitXml(xml, {
    open(element, attributesOf) {
      if (element === 'row') {
        const { r: number, hidden = '' } = attributesOf();
        row = { number: Number(number) || row.number + 1, cells: [] };
        if (/^(1|true)$/.test(hidden)) row.mark = 'hidden';
        column = 0;
      } else if (element === 'c') {
        attributes = attributesOf();
        value = '';
        isFormula = false;
        column = positionOf(attributes.r)?.column ?? column + 1;
      } else if (element === 'mergeCell') noteMerged(rows, attributesOf().ref ?? '', merged, allowance);
    },
    close(element, text) {
      if (element === 'v') value = text;
      else if (element === 'f') isFormula = true;
      else if (element === 'is') value = rich.take();
      else if (element === 'c') {
        const lacksResult = isFormula && value === '' && attributes.t !== 'str';
        const cell = lacksResult ? UNCALCULATED : parseCell(attributes, value, context);
        value = '';
        isFormula = false;
        if (cell === undefined) return;
        put(row, column, cell, allowance);
        const style = styles[Number(attributes.s)];
        if (style?.unit && typeof cell === 'number') shownUnits.set(column, style.unit);
        if (style?.isStruck) row.mark ??= 'struck';
      } else if (element === 'row') {
        if (row.cells.some(isFilled)) {
          allowance.spend('rows', 1);
          rows.set(row.number, row);
        }
        row = { number: row.number, cells: [] };
      } else rich.close(element, text);
    },
  });
  return { rows: [...rows.values()].sort((a, b) => a.number - b.number), shownUnits, merged };
}

import { isNumeric } from '../layout/find-list';
import { sampleOf, spotOf, type Table } from '../layout/table';
import { isFilled, quoted, type Row, spotIn, textOf } from '../sheets/sheet';
import type { Context } from './context';

/** Where `7,5` may have become the cells 7 and 5, of which the second is in a column that has no other numbers. */
function splitDecimalIn(table: Table, { cells }: Row) {
  return table.columns.find((column) => {
    const { at } = column;
    const arePieces = /^-?\d+$/.test(textOf(cells[at - 1])) && /^\d{1,3}$/.test(textOf(cells[at]));
    return arePieces && sampleOf(table, column).filter(isNumeric).length <= 1;
  });
}

/** A line of text that is too long has had a cell split in two, and every cell after that has moved. */
export function checkWidths({ findings }: Context, table: Table, lines: Row[]): void {
  const { sheet, width, isSideways } = table;
  if (sheet.format !== 'text' || isSideways) return;
  const hasCommas = sheet.separator === 'comma';
  const areAllLong = table.lines.slice(0, 5).every(({ cells }) => cells.length > width);
  const areOthersShort = lines.filter(({ cells }) => cells.length < width).length * 2 >= lines.length;
  for (const line of lines) {
    const { cells } = line;
    if (cells.length < width || (cells.length === width && !areOthersShort)) continue;
    const split = hasCommas && !areAllLong ? splitDecimalIn(table, line) : undefined;
    const hasThousands = hasCommas && !areAllLong && /(^|,)\d{1,3},\d{3}(,|\.|$)/.test(cells.join());
    const size = `This row has ${cells.length} cells, and the header has ${width}.`;
    if (cells.length === width) {
      if (!split) continue;
      const number = quoted(`${textOf(cells[split.at - 1])},${textOf(cells[split.at])}`);
      findings.warnOnce(
        spotOf(table, line, split),
        `${number} was read as two cells. If it is one number, put quotes round it.`,
      );
    } else if (split || hasThousands || cells.slice(width).some(isFilled)) {
      findings.fault(
        spotIn(sheet, line.number, width + 1),
        `${size} Put quotes round any name or number with ${sheet.separator === 'spaces' ? 'a space' : `a ${sheet.separator ?? ''}`} in it.`,
      );
    } else if (!areAllLong) {
      findings.warnOnce(
        spotIn(sheet, line.number, width + 1),
        `${size} Check that its cells are in the right columns.`,
      );
    }
  }
}

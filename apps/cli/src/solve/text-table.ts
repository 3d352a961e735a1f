import type { Entry, ReportTable } from '@haulplan/tables';

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** How many columns of a terminal the text takes. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text)
    ? text.length
    : Array.from(text.replace(/\p{M}/gu, '').replace(WIDE, '__')).length;
}

/** With no exponent, however small. */
export const numberText = (number: number): string =>
  /e/.test(String(number)) ? number.toFixed(12).replace(/\.?0+$/, '') : String(number);

/** Lines of cells in columns. `isRight` says which columns are aligned right. */
export function aligned(rows: string[][], isRight: (column: number) => boolean): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(cell))));
  return rows.map((row) => {
    const cells = row.map((cell, at) => {
      const padding = ' '.repeat(widths[at] - widthOf(cell));
      return isRight(at) ? padding + cell : cell + padding;
    });
    return `  ${cells.join('  ')}`.trimEnd();
  });
}

/** Pads a column's numbers to the same number of decimals, so that their digits line up. */
function columnTexts(entries: Entry[]): string[] {
  const texts = entries.map((entry) => (typeof entry === 'number' ? numberText(entry) : (entry ?? '')));
  const decimalsOf = (at: number) =>
    typeof entries[at] === 'number' ? (texts[at].split('.').at(1)?.length ?? 0) : 0;
  const decimals = texts.reduce((most, _, at) => Math.max(most, decimalsOf(at)), 0);
  return texts.map((text, at) =>
    typeof entries[at] === 'number' && decimals > 0
      ? `${text}${decimalsOf(at) > 0 ? '' : '.'}${'0'.repeat(decimals - decimalsOf(at))}`
      : text,
  );
}

export function textTable({ title, headings, rows, total }: ReportTable): string[] {
  const all = total ? [...rows, total] : rows;
  const columns = headings.map((_, at) => columnTexts(all.map((row) => row[at])));
  const isNumeric = headings.map((_, at) => all.some((row) => typeof row[at] === 'number'));
  const cells = all.map((_, row) => columns.map((texts) => texts[row]));
  return [title, ...aligned([headings, ...cells], (at) => isNumeric[at])];
}

import { CellSpot } from '@haulplan/contracts';
import { type DecimalMark, type ReadOptions, settingText } from '../options';
import { type Cell, quoted, type Sheet, textOf, UNCALCULATED } from '../sheets/sheet';
import { DecimalMarks } from '../values/decimal-marks';
import { type Numeral, parseNumeral } from '../values/numeral';
import type { Findings } from './findings';

type FileStyle = Sheet['separator'];

export type AssumedMarks = Map<FileStyle, DecimalMark>;

type Doubt = [CellSpot, Cell, Numeral];

interface Leeway {
  /** The number cannot be in the thousands, as a latitude cannot. */
  isSmall?: boolean;
  /** If it is ambiguous, that is a warning and no fault. */
  isLenient?: boolean;
}

const MOST_DOUBTS = 5;
const NO_LEEWAY: Leeway = {};

function whyNoNumber(cell: Cell): string {
  const text = textOf(cell);
  if (text === UNCALCULATED) return 'This formula has no stored result. Open the workbook and save it again.';
  if (/^#[A-Z/0!?]+$/.test(text)) return `The spreadsheet has the error ${text} here. Mend its formula.`;
  if (/^\d{4}-\d\d-\d\d/.test(text))
    return `The date ${quoted(cell)} is not a number. Set the cell's format to a number, and type it again.`;
  return `${quoted(cell)} is not a number.`;
}

/** Reads every number of one request. Files with the same separator are taken to share a decimal mark. */
export class NumberReader {
  private readonly styles = new Map<FileStyle, { marks: DecimalMarks; doubts: Doubt[]; mild: Doubt[] }>();

  constructor(
    private readonly options: ReadOptions,
    private readonly findings: Findings,
    private readonly assumed: AssumedMarks,
  ) {}

  private styleOf({ separator }: Sheet) {
    let style = this.styles.get(separator);
    if (!style) {
      style = { marks: new DecimalMarks(separator, this.assumed.get(separator)), doubts: [], mild: [] };
      this.styles.set(separator, style);
    }
    return style;
  }

  /** Undefined if it is no number. `spot` is a function because a grid has millions of cells. */
  tryRead(
    sheet: Sheet,
    cell: Cell,
    spot: () => CellSpot,
    { isSmall = false, isLenient } = NO_LEEWAY,
  ): number | undefined {
    if (typeof cell === 'number') return cell;
    const numeral = parseNumeral(cell);
    if (!numeral) return undefined;
    if (this.options.decimal) return numeral[this.options.decimal];
    const style = this.styleOf(sheet);
    const doubts = isLenient ? style.mild : style.doubts;
    if (!isSmall && doubts.length < MOST_DOUBTS && DecimalMarks.isDoubtful(numeral))
      doubts.push([spot(), cell, numeral]);
    return style.marks.valueOf(numeral, cell, isSmall);
  }

  whyNot(cell: Cell, advice = ''): string {
    const { decimal } = this.options;
    const cause =
      decimal && parseNumeral(cell)
        ? `${quoted(cell)} is not a number with ${settingText(this.options, 'decimal', decimal)}.`
        : `${whyNoNumber(cell)} ${advice}`;
    return cause.trim();
  }

  markOf(sheet: Sheet): DecimalMark | undefined {
    const { marks } = this.styleOf(sheet);
    return this.options.decimal ?? (marks.matters ? marks.settled : undefined);
  }

  /** The marks with which to read the files again, if one was wrongly assumed. */
  corrections(): AssumedMarks | undefined {
    const styles = [...this.styles].map(([style, { marks }]) => ({ style, marks }));
    const isWrong = ({ matters, settled, assumed }: DecimalMarks) =>
      matters && (settled ?? assumed) !== assumed;
    if (!styles.some(({ marks }) => isWrong(marks))) return undefined;
    return new Map(styles.map(({ style, marks }) => [style, marks.settled ?? marks.assumed]));
  }

  reportDoubts(): void {
    const setting = (mark: DecimalMark) => settingText(this.options, 'decimal', mark);
    for (const { marks, doubts, mild } of this.styles.values()) {
      const guessed = marks.settled ? [...doubts, ...mild] : mild;
      for (const [spot, cell, numeral] of marks.isShown ? [] : guessed.slice(0, 1)) {
        const other = marks.assumed === 'point' ? 'comma' : 'point';
        this.findings.warn(
          spot,
          `${quoted(cell)} was read as ${numeral[marks.assumed] ?? ''}, and so were the numbers like it. ` +
            `If it is ${numeral[other] ?? ''}, give ${setting(other)}.`,
        );
      }
      for (const [spot, cell, { point = 0, comma = 0 }] of marks.settled ? [] : doubts) {
        this.findings.fault(
          spot,
          `${quoted(cell)} is ambiguous, and the other numbers do not show which decimal mark is meant. ` +
            `It is ${point} with ${setting('point')}, and ${comma} with ${setting('comma')}.`,
        );
      }
    }
  }
}

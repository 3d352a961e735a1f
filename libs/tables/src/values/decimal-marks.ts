import type { DecimalMark } from '../options';
import { type Cell, type Separator, textOf } from '../sheets/sheet';
import type { Numeral } from './numeral';

/**
 * Works out whether `1,234` is a thousand or about one, from the other numbers in files of the same
 * style. It must answer before it has seen them all, so it assumes; if `settled` then differs from
 * `assumed`, the files are read again.
 */
export class DecimalMarks {
  private readonly seen = new Set<DecimalMark>();
  private readonly doubts = { withComma: false, endingInZero: false, any: false };
  private hasSmallWholeNumber = false;

  constructor(
    private readonly separator: Separator | undefined,
    readonly assumed: DecimalMark = separator === 'semicolon' ? 'comma' : 'point',
  ) {}

  static isDoubtful({ point, comma }: Numeral): boolean {
    return point !== comma && point !== undefined && comma !== undefined;
  }

  /** `isSmall` says that the number cannot be in the thousands, as a latitude cannot. */
  valueOf({ point, comma }: Numeral, cell: Cell, isSmall: boolean): number {
    if (point === comma) {
      this.hasSmallWholeNumber ||= typeof cell === 'string' && cell.length < 4;
      return point ?? NaN;
    }
    if (comma === undefined || point === undefined) {
      this.seen.add(comma === undefined ? 'point' : 'comma');
      return point ?? comma ?? NaN;
    }
    if (isSmall) return Math.abs(point) < Math.abs(comma) ? point : comma;
    const text = textOf(cell);
    if (/^[$£]/.test(text) && this.separator !== 'semicolon') this.seen.add('point');
    this.doubts.any = true;
    this.doubts.withComma ||= text.includes(',');
    this.doubts.endingInZero ||= /,\d\d0/.test(text);
    return this.assumed === 'point' ? point : comma;
  }

  /** The mark that the files show or imply. Undefined if it matters and cannot be told. */
  get settled(): DecimalMark | undefined {
    if (this.seen.size === 1) return [...this.seen][0];
    if (!this.doubts.any) return this.assumed;
    if (this.seen.size > 1 || (this.separator !== 'comma' && this.separator !== 'spaces')) return undefined;
    // Where commas part the cells, points are decimal. And decimals would not be padded in "1,200" but not in 900.
    const isThousands = this.separator === 'comma' && this.doubts.endingInZero && this.hasSmallWholeNumber;
    return !this.doubts.withComma || isThousands ? 'point' : undefined;
  }

  /** Whether some number can be read in only one way, and none says otherwise. */
  get isShown(): boolean {
    return this.seen.size === 1;
  }

  get matters(): boolean {
    return this.doubts.any;
  }
}

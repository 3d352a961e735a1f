import { FileTooLargeError } from './table-error';

/** They hold for all the files of one request together, but columns for each sheet. They leave room for a 200 × 50,000 grid. */
export const LIMITS = {
  bytes: 256 * 2 ** 20,
  cells: 20_000_000,
  rows: 2_000_000,
  columns: 250_000,
  sheets: 200,
};

type Measure = keyof typeof LIMITS;

function wording(measure: Measure): string {
  return measure === 'bytes'
    ? `${LIMITS.bytes / 2 ** 20} MiB, counting a workbook as unpacked`
    : `${LIMITS[measure].toLocaleString('en-US')} ${measure}`;
}

export const tooLarge = (measure: Measure): FileTooLargeError =>
  new FileTooLargeError(`There is too much to read. The limit is ${wording(measure)}.`);

/** What is left of the limits. It is spent before the memory is, so that a refusal is quick. */
export class Allowance {
  private readonly left = { ...LIMITS };

  spend(measure: Measure, amount: number): void {
    this.left[measure] -= amount;
    if (this.left[measure] < 0) throw tooLarge(measure);
  }
}

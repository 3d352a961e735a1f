import type { TextbookTable } from '../../solution';

/** A row of the simplex tableau, held as signed sets: its coefficient for a cell is row sign + column sign. */
export class Equation {
  readonly rowSigns: Int8Array;
  readonly columnSigns: Int8Array;
  /** The number of its basic cell, counted from 1 in row order, or 0. */
  cell = 0;

  constructor(
    rows: number,
    columns: number,
    public amount: number,
  ) {
    this.rowSigns = new Int8Array(rows);
    this.columnSigns = new Int8Array(columns);
  }

  coefficient(row: number, column: number): number {
    return this.rowSigns[row] + this.columnSigns[column];
  }

  add(other: Equation, times: number): void {
    other.rowSigns.forEach((sign, row) => (this.rowSigns[row] += times * sign));
    other.columnSigns.forEach((sign, column) => (this.columnSigns[column] += times * sign));
    this.amount += times * other.amount;
  }

  negate(): void {
    this.rowSigns.forEach((sign, row) => (this.rowSigns[row] = -sign));
    this.columnSigns.forEach((sign, column) => (this.columnSigns[column] = -sign));
    this.amount = -this.amount;
  }

  written(): TextbookTable['equations'][number] {
    const { amount, cell } = this;
    return { rows: signedSet(this.rowSigns), columns: signedSet(this.columnSigns), amount, cell };
  }
}

function signedSet(signs: Int8Array): number[] {
  return Array.from(signs, (sign, index) => sign * (index + 1)).filter((member) => member !== 0);
}

import { CellSpot } from '@haulplan/contracts';
import { type TableFault, withSpot } from '../table-error';

const MOST_FAULTS = 100;

/** What is wrong with the files and what the user should know, gathered so that all is told at once. */
export class Findings {
  private readonly found = new Map<string, TableFault>();

  constructor(readonly warnings: string[] = []) {}

  get isFull(): boolean {
    return this.found.size >= MOST_FAULTS;
  }

  /** Sheet by sheet, from the top. */
  get faults(): TableFault[] {
    const faults = [...this.found.values()];
    const rankOf = ({ file, sheet }: CellSpot) =>
      faults.findIndex((each) => each.file === file && each.sheet === sheet);
    return faults.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.row ?? 0) - (b.row ?? 0));
  }

  /** A cell gets one fault, the first: any other follows from it. */
  fault(spot: CellSpot, detail: string, pointer = ''): void {
    if (this.isFull) return;
    const { file, sheet, row, column } = spot;
    const key = JSON.stringify([file, sheet, row, column, row && column ? '' : detail]);
    if (!this.found.has(key)) this.found.set(key, { pointer, detail, ...spot });
  }

  warn(spot: CellSpot, warning: string): void {
    this.warnings.push(withSpot(spot, warning));
  }
}

import { CellSpot } from '@haulplan/contracts';
import { type TableFault, withSpot } from '../table-error';

const MOST_FAULTS = 100;

/** What is wrong with the files and what the user should know, gathered so that all is told at once. */
export class Findings {
  private readonly found = new Map<string, TableFault>();

  private readonly repeated = new Map<string, { first: string; count: number }>();
  private readonly told: string[];

  constructor(earlier: string[] = []) {
    this.told = [...earlier];
  }

  get warnings(): string[] {
    const repeated = [...this.repeated.values()].map(({ first, count }) =>
      count > 1 ? `${first} (And ${count - 1} more like it.)` : first,
    );
    return [...this.told, ...repeated];
  }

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
    this.told.push(withSpot(spot, warning));
  }

  /** Of a column's warnings, the first is told and the others are counted. */
  warnOnce(spot: CellSpot, warning: string): void {
    const key = JSON.stringify([spot.file, spot.sheet, spot.column]);
    const earlier = this.repeated.get(key);
    if (earlier) earlier.count++;
    else this.repeated.set(key, { first: withSpot(spot, warning), count: 1 });
  }
}

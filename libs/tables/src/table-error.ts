import { CellSpot, Reading } from '@haulplan/contracts';
import { capitalized, type Fault, InputError } from '@haulplan/planning';

export type TableFault = Fault & CellSpot;

export const withoutExtension = (file: string): string => file.replace(/\.[^./\\]*$/, '');

/** `week.xlsx, sheet "Costs", cell B4`. */
export function describeSpot({ file, sheet, row, column }: CellSpot): string {
  const hasOwnName = sheet !== undefined && (file === undefined || !withoutExtension(file).endsWith(sheet));
  const line = row ? `row ${row}` : column && `column ${column}`;
  return [file, hasOwnName && `sheet "${sheet}"`, row && column ? `cell ${column}${row}` : line]
    .filter(Boolean)
    .join(', ');
}

export function withSpot(spot: CellSpot, sentence: string): string {
  const where = describeSpot(spot);
  return where ? `${spot.file ? where : capitalized(where)}: ${sentence}` : sentence;
}

/** The only error that reading throws. */
export class TableError extends InputError {
  declare readonly faults: TableFault[];
  /** How far the files were understood, if they could be opened. */
  reading?: Reading;

  constructor(faults: TableFault[]) {
    super(faults);
    this.message = withSpot(faults[0], this.message);
  }

  static of(spot: CellSpot, detail: string): TableError {
    return new TableError([{ pointer: '', detail, ...spot }]);
  }
}

export class FileTooLargeError extends TableError {
  constructor(detail: string) {
    super([{ pointer: '', detail }]);
  }
}

import { CellSpot, Reading } from '../files/files.view';

export class FieldError extends CellSpot {
  /** A JSON pointer into the body, or the name of a query or path parameter after a slash. */
  pointer!: string;
  detail!: string;
}

/** An RFC 9457 problem document. */
export class ProblemDocument {
  type!: string;
  title!: string;
  status!: number;
  detail!: string;
  /** With status 422: up to 100 things that are wrong. */
  errors?: FieldError[];
  /** With status 422, for files that could be opened: their columns, and what each was taken for. */
  reading?: Reading;
}

export class Stored {
  /** How many items were stored. */
  count!: number;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

import { Schema } from '../rules/rule';

export class SheetSource {
  /** The file's name, if it came in a form. */
  file?: string;
  /** The sheet's name. A text file's one sheet is named after the file. */
  sheet?: string;
}

export class CellSpot extends SheetSource {
  /** With a file: the row, counted from 1 as the spreadsheet shows it. */
  row?: number;
  /** With a file: the column's letters. */
  column?: string;
}

export class FieldReading {
  /** The field that the cells were read as. Null if they were not used. */
  field!: string | null;
  heading!: string;
  /** Such as `B2:B9`. */
  cells!: string;
  /** Up to three of its values, as they were typed. */
  samples!: string[];
  /** The rules of `columns` or of a saved mapping that it follows. */
  rules?: string[];
}

export class LeftOutRows {
  reason!: 'total' | 'remark' | 'above-header' | 'filter' | 'hidden' | 'date' | 'cancelled';
  count!: number;
  /** The first 100 of them. */
  rows!: number[];
}

export class TableReading extends SheetSource {
  /** `costs` for a grid, or the kind of list: `depots`, `lanes` and so on. In a refusal, `unread` for a sheet that was not reached. */
  content!: string;
  format!: 'text' | 'xlsx';
  encoding?: string;
  separator?: 'comma' | 'semicolon' | 'tab' | 'bar' | 'spaces';
  /** The decimal mark, where it decided what a number is worth. */
  decimal?: 'point' | 'comma';
  /** How many rows of data it has. */
  rows!: number;
  fields!: FieldReading[];
  /** The fields that `columns` can make of a column of this list. */
  choices!: string[];
  /** The saved mapping that it was read with. */
  mapping?: string;
  /** Titles, totals and remarks: the first 100 rows that hold something and were not used. */
  skippedRows!: number[];
  /** Why rows of a list were not used. */
  leftOut!: LeftOutRows[];
}

export class Reading {
  tables!: TableReading[];
  /** Where costs were read: how many of all the lanes or pairs are closed. */
  closedLanes?: number;
  /** What was guessed or left out. */
  warnings!: string[];
}

export class StoredReading extends Reading {
  /** What the files held: a date's orders or stock, or a whole problem. */
  of!: 'orders' | 'stock' | 'problem';
  readAt!: string;
}

export class StoredReadings {
  /** One for each upload, the oldest first. */
  items!: StoredReading[];
  /** Always null: there is one page. */
  nextCursor!: string | null;
}

export class FileReply {
  /** How the files were read. Absent if the request was JSON. */
  reading?: Reading;
}

export class DryRun {
  reading!: Reading;
  @Schema({
    type: 'object',
    additionalProperties: true,
    description: 'The files as the JSON that this route takes.',
  })
  body!: object;
}

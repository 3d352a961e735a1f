import { TableReading } from '@haulplan/contracts';
import type { Table } from '../layout/table';
import type { ReadOptions } from '../options';
import type { Sheet } from '../sheets/sheet';
import type { Known } from '../values/names';
import type { Findings } from './findings';
import type { NumberReader } from './number-reader';

/** What one reading of the files has at hand. */
export interface Context {
  options: ReadOptions;
  findings: Findings;
  numbers: NumberReader;
  tables: Map<Sheet, TableReading>;
  /** The lists that were read, which the user's rules must be about. */
  lists: Table[];
  /** The places that rows may name: those that are stored, or those of the lists read so far. */
  known: Known;
  /** An allocation has no use for the routing fields. Routes cannot do without them, so a wrong one is a fault. */
  purpose: 'allocation' | 'storing' | 'routes';
  /** The day that the orders are for, once that is known. */
  date?: string;
}

import { CellSpot, Reading, TableReading } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import { detectLayout, type SheetLayout } from '../layout/detect-layout';
import type { InputFile, ReadOptions } from '../options';
import { openFiles } from '../sheets/open-files';
import type { Sheet } from '../sheets/sheet';
import { TableError, type TableFault } from '../table-error';
import { Findings } from './findings';
import { type AssumedMarks, NumberReader } from './number-reader';

/** What one reading of the files has at hand. */
export interface Context {
  options: ReadOptions;
  findings: Findings;
  numbers: NumberReader;
  tables: Map<Sheet, TableReading>;
}

/** The cell that a part of the body came from. */
export type Locate = (path: string[]) => CellSpot | undefined;

export interface LocatedBody<Body> {
  body: Body;
  locate: Locate;
  closedLanes?: number;
}

export interface Loaded<Body> {
  /** What the API takes as JSON. It is complete, but the API's rules have yet to be applied. */
  body: Body;
  reading: Reading;
  /** An InputError about the body, as a TableError that names the cells. Any other error is returned as it is. */
  explain: (error: unknown) => unknown;
}

export interface CheckedOptions<Body> extends ReadOptions {
  /** The caller's own rules. If the files have faults, this is run too, so that all are told at once. */
  check?: (body: Body) => unknown;
}

const located = ({ faults }: InputError, locate: Locate): TableFault[] =>
  faults.map((fault) => ({ ...fault, ...locate(fault.pointer.split('/').slice(1)) }));

function addFaultsOf<Body>(
  { check }: CheckedOptions<Body>,
  { body, locate }: LocatedBody<Body>,
  findings: Findings,
): void {
  try {
    check?.(body);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { pointer, detail, ...spot } of located(error, locate)) {
      if (spot.row && spot.column) findings.fault(spot, detail, pointer);
    }
  }
}

export async function load<Body>(
  files: InputFile[],
  options: CheckedOptions<Body>,
  build: (layouts: SheetLayout[], context: Context) => LocatedBody<Body> | Promise<LocatedBody<Body>>,
): Promise<Loaded<Body>> {
  const opening = new Findings();
  const layouts = (await openFiles(files, options, (spot, warning) => opening.warn(spot, warning))).map(
    detectLayout,
  );
  const attempt = async (assumed: AssumedMarks) => {
    const findings = new Findings([...opening.warnings]);
    const context: Context = {
      options,
      findings,
      numbers: new NumberReader(options, findings, assumed),
      tables: new Map(),
    };
    return { ...context, ...(await build(layouts, context)) };
  };
  let read = await attempt(new Map());
  const corrections = read.numbers.corrections();
  if (corrections) read = await attempt(corrections);

  const { body, locate, closedLanes, findings, numbers, tables } = read;
  numbers.reportDoubts();
  if (findings.faults.length > 0) {
    addFaultsOf(options, read, findings);
    throw new TableError(findings.faults);
  }
  return {
    body,
    reading: {
      tables: [...tables].map(([sheet, table]) => ({ ...table, decimal: numbers.markOf(sheet) })),
      closedLanes,
      warnings: findings.warnings,
    },
    explain: (error) => (error instanceof InputError ? new TableError(located(error, locate)) : error),
  };
}

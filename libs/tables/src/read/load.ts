import { CellSpot, ColumnMappingFields, Reading, TableReading } from '@haulplan/contracts';
import { InputError, listed } from '@haulplan/planning';
import { ColumnRules, filtersFor, headingsOf } from '../layout/column-rules';
import { detectLayout, type SheetLayout } from '../layout/detect-layout';
import type { ColumnRule, Table } from '../layout/table';
import { type InputFile, type ReadOptions, settingText } from '../options';
import { openFiles } from '../sheets/open-files';
import { cellAt, quoted, type Sheet, textOf } from '../sheets/sheet';
import { TableError, type TableFault } from '../table-error';
import { KnownNames, type Named } from '../values/names';
import type { Context } from './context';
import { Findings } from './findings';
import { type AssumedMarks, NumberReader } from './number-reader';
import { columnReadings, tableReading } from './reading';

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
  /** The rules that were followed, in the form in which they are saved. */
  mapping?: ColumnMappingFields;
  /** An InputError about the body, as a TableError that names the cells. Any other error is returned as it is. */
  explain: (error: unknown) => unknown;
}

export interface CheckedOptions<Body> extends ReadOptions {
  /** The caller's own rules. If the files have faults, this is run too, so that all are told at once. */
  check?: (body: Body) => unknown;
}

export interface StoredOptions<Body> extends CheckedOptions<Body> {
  /** What is stored. Rows may name these in another letter case, or by name. */
  stored?: Partial<Record<'depot' | 'customer' | 'truck', Named[]>>;
}

export interface Reader<Body> {
  /** The kinds of list that it can use. Mappings of other kinds do not apply. */
  kinds: string[];
  build: (layouts: SheetLayout[], context: Context) => LocatedBody<Body> | Promise<LocatedBody<Body>>;
}

/** The API's rules speak of values, and the user knows only what was typed. */
function located({ faults }: InputError, locate: Locate, sheets: Sheet[]): TableFault[] {
  return faults.map((fault) => {
    const spot = locate(fault.pointer.split('/').slice(1));
    const cell = spot && cellAt(sheets, spot);
    const isOtherwise =
      /\d/.test(textOf(cell)) &&
      /\bbut is -?\d/.test(fault.detail) &&
      !fault.detail.includes(`is ${textOf(cell)}.`);
    return {
      ...fault,
      ...spot,
      ...(isOtherwise && { detail: `${fault.detail} The cell has ${quoted(cell)}.` }),
    };
  });
}

function addFaultsOf<Body>(
  { check }: CheckedOptions<Body>,
  { body, locate }: LocatedBody<Body>,
  { findings, tables }: Context,
): void {
  try {
    check?.(body);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { pointer, detail, ...spot } of located(error, locate, [...tables.keys()])) {
      if (spot.row && spot.column) findings.fault(spot, detail, pointer);
    }
  }
}

const rulesOf = (table: Table): ColumnRule[] => [
  ...table.ruled.values(),
  ...table.columns.flatMap((column) => filtersFor(table, column)),
];

/** A rule that does nothing has a mistake in it. */
function idleRules({ options, lists }: Context, given: ColumnRule[]): TableFault[] {
  const followed = new Set(lists.flatMap(rulesOf));
  return given
    .filter((rule) => !followed.has(rule))
    .map((rule) => {
      const table = lists.find(({ columns }) => columns.some(({ rules }) => rules?.includes(rule)));
      const headings = listed(lists.flatMap(headingsOf).filter(Boolean));
      const cause = !table
        ? `No list has a column ${quoted(rule.heading)}.${headings && ` The headings are ${headings}.`}`
        : table.choices.includes(rule.target) || rule.target === 'ignore'
          ? 'It is for another list, or a later rule says otherwise.'
          : `A list of ${table.kind} has no field "${rule.target}". The choices are: ${table.choices.join(', ')}, ignore.`;
      return {
        pointer: '/columns',
        detail: `${settingText(options, 'columns', `"${rule.text}"`)}: ${cause}`,
      };
    });
}

function mappingOf({ lists }: Context): ColumnMappingFields | undefined {
  const tables = lists
    .map((table) => ({
      content: table.kind,
      headings: headingsOf(table),
      columns: rulesOf(table).map(({ text, scope }) =>
        text.slice(scope === undefined ? 0 : scope.length + 1),
      ),
    }))
    .filter(({ columns }) => columns.length > 0);
  return tables.length > 0 ? { tables } : undefined;
}

function readingOf({ tables, numbers, findings }: Context, closedLanes?: number): Reading {
  return {
    tables: [...tables].map(([sheet, table]) => ({ ...table, decimal: numbers.markOf(sheet) })),
    closedLanes,
    warnings: findings.warnings,
  };
}

/** A refusal shows the columns of the sheets that were not reached too, so that the user can say what they are. */
function refusal(error: TableError, context: Context, layouts: SheetLayout[]): TableError {
  const reading = readingOf(context);
  const unread = layouts.flatMap(({ sheet, list }): TableReading[] =>
    list && !context.tables.has(sheet)
      ? [tableReading(sheet, 'unread', list.lines, [list.headerRow ?? 0], columnReadings(list))]
      : [],
  );
  return Object.assign(error, { reading: { ...reading, tables: [...reading.tables, ...unread] } });
}

export async function load<Body>(
  files: InputFile[],
  options: StoredOptions<Body>,
  { kinds, build }: Reader<Body>,
): Promise<Loaded<Body>> {
  const opening = new Findings();
  const rules = new ColumnRules(options, kinds);
  const sheets = await openFiles(files, options, (spot, warning) => opening.warn(spot, warning));
  const layouts = sheets.map((sheet) => detectLayout(sheet, rules));
  const stored = Object.entries(options.stored ?? {}).map(
    ([noun, all]) => [noun, new KnownNames(all)] as const,
  );
  const attempt = async (assumed: AssumedMarks) => {
    const findings = new Findings(opening.warnings);
    const numbers = new NumberReader(options, findings, assumed);
    const { date } = options;
    const context: Context = {
      options,
      findings,
      numbers,
      tables: new Map(),
      lists: [],
      known: Object.fromEntries(stored),
      purpose: 'allocation',
      date,
    };
    try {
      return { context, read: await build(layouts, context) };
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      // A mistyped rule may be why a column is missing.
      const idle = context.lists.length === layouts.length ? idleRules(context, rules.given) : [];
      throw refusal(idle.length > 0 ? new TableError([...idle, ...error.faults]) : error, context, layouts);
    }
  };
  const first = await attempt(new Map());
  const corrections = first.context.numbers.corrections();
  const { context, read } = corrections ? await attempt(corrections) : first;

  const { findings, numbers } = context;
  numbers.reportDoubts();
  for (const { detail, pointer } of idleRules(context, rules.given)) findings.fault({}, detail, pointer);
  if (options.mapping !== undefined && context.lists.every(({ mapping }) => mapping === undefined))
    findings.fault(
      {},
      `The mapping "${options.mapping}" is for other headings, or another kind of list.`,
      '/mapping',
    );
  if (findings.faults.length > 0) {
    addFaultsOf(options, read, context);
    throw refusal(new TableError(findings.faults), context, layouts);
  }
  const reading = readingOf(context, read.closedLanes);
  return {
    body: read.body,
    reading,
    mapping: mappingOf(context),
    explain: (error) =>
      error instanceof InputError
        ? Object.assign(new TableError(located(error, read.locate, sheets)), { reading })
        : error,
  };
}

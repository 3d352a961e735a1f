import { createRequire } from 'node:module';
import { InputError } from '@haulplan/planning';
import type { default as WriteExcelFile, Feature } from 'write-excel-file/node' with {
  'resolution-mode': 'import',
};
import {
  cellOf,
  type FileContent,
  HEADER,
  numberFormat,
  type Row,
  type Style,
  TITLE,
  TOTAL,
  widthOf,
  type Worksheet,
  wrapped,
} from './cells';
import {
  depotsTable,
  type Entry,
  type PlanReport,
  type ReportTable,
  shipmentsTable,
  shortfallsTable,
} from './plan-report';
import { runSheets } from './run-sheets';
import { timedRunSheets } from './timed-run-sheets';

const SUMMARY_WIDTH = 70;
const SHORT = { transportation: 'Customers short', routing: 'Orders short', assignment: 'Tasks short' };
const EXCEL = { mostRows: 1_048_576, mostPageBreaks: 1023 };

function listSheet({ title, headings, rows, total }: ReportTable, ifEmpty: string): Worksheet {
  const columns = headings.map((_, at) => [...rows, ...(total ? [total] : [])].map((row) => row[at]));
  const styles = columns.map((entries, at): Style => {
    if (entries.some((entry) => typeof entry === 'number'))
      return { format: numberFormat(entries, headings[at]), align: 'right', alignVertical: 'top' };
    return { align: 'left', indent: at > 0 ? 1 : undefined, alignVertical: 'top' };
  });
  const rowOf = (entries: Entry[], style?: Style): Row =>
    entries.map((entry, at) => cellOf(entry, { ...styles[at], ...wrapped(entry), ...style }));
  const body =
    rows.length > 0
      ? [...rows.map((row) => rowOf(row)), ...(total ? [rowOf(total, TOTAL)] : [])]
      : [[cellOf(ifEmpty)]];
  return {
    sheet: title,
    data: [
      headings.map((heading, at) => cellOf(heading, { ...styles[at], ...HEADER, format: '@' })),
      ...body,
    ],
    columns: columns.map((entries, at) => widthOf([headings[at], ...entries])),
    stickyRowsCount: 1,
  };
}

function summarySheet({
  kind,
  id,
  label,
  date,
  result,
  warnings,
  shipments,
  shortfalls,
  trips,
}: PlanReport): Worksheet {
  const isCrews = kind === 'assignment';
  const facts: [string, Entry | undefined][] = [
    ['Label', label],
    ['Date', date],
    ['Outcome', result.outcome === 'complete' ? 'Complete' : 'Short: see Shortfalls'],
    ['Total cost', Number(result.totalCost)],
    [isCrews ? 'Assigned' : 'Served', result.served],
    ['Unmet', result.unmet],
    [SHORT[kind], shortfalls.length],
    ['Shipments', isCrews ? null : shipments.length],
    ['Trucks used', new Set(trips.map(({ truck }) => truck)).size || null],
    ['Trips', trips.length || null],
    ['Kilometres', result.km],
    ['Plan', id],
    ...warnings.map((warning): [string, string] => ['Warning', warning]),
  ];
  const rows = facts.flatMap(([name, entry = null]) => {
    const style: Style = {
      align: 'left',
      alignVertical: 'top',
      ...wrapped(entry, SUMMARY_WIDTH),
      ...(typeof entry === 'number' && { format: numberFormat([entry], name) }),
    };
    return entry === null
      ? []
      : [[cellOf(name, { fontWeight: 'bold', alignVertical: 'top' }), cellOf(entry, style)]];
  });
  return {
    sheet: 'Summary',
    data: [[cellOf(isCrews ? 'Crew plan' : 'Dispatch plan', TITLE)], [], ...rows],
    columns: [{ width: 18 }, { width: SUMMARY_WIDTH }],
    showGridLines: false,
  };
}

/** Prints each sheet one page wide, and starts each truck on a new page. */
function printSetup(sheets: Worksheet[]): Feature<FileContent> {
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }) => {
    const rows = sheets[sheetIndex].pageBreaks?.slice(0, EXCEL.mostPageBreaks) ?? [];
    const breaks = rows.map((row) => `<brk id="${row}" max="16383" man="1"/>`).join('');
    const rowBreaks =
      breaks && `<rowBreaks count="${rows.length}" manualBreakCount="${rows.length}">${breaks}</rowBreaks>`;
    const orientation = sheets[sheetIndex].isLandscape ? ' orientation="landscape"' : '';
    return xml
      .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace('</sheetData>', `</sheetData><pageSetup fitToHeight="0"${orientation}/>${rowBreaks}`);
  };
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

export async function planWorkbook(report: PlanReport): Promise<Buffer> {
  const sheets = [
    summarySheet(report),
    listSheet(shipmentsTable(report), 'None.'),
    listSheet(shortfallsTable(report), 'None: all demand is met.'),
    ...(report.trips.length === 0
      ? []
      : report.kind === 'routing'
        ? timedRunSheets(report)
        : [runSheets(report)]),
    listSheet(depotsTable(report), 'None.'),
  ];
  if (sheets.some(({ data }) => data.length > EXCEL.mostRows)) {
    throw InputError.at([], 'This plan has more rows than a worksheet can hold. Export it as CSV.');
  }
  // Loaded on first use, and as CommonJS, which is twice as quick: `haulplan solve` waits for it.
  const writeExcelFile = createRequire(__filename)('write-excel-file/node') as typeof WriteExcelFile;
  return writeExcelFile(sheets, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [printSetup(sheets)],
  }).toBuffer();
}

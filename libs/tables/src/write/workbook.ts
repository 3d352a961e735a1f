import { InputError } from '@haulplan/planning';
import type { Feature } from 'write-excel-file/node' with { 'resolution-mode': 'import' };
import {
  cellOf,
  HEADER,
  numberFormat,
  type FileContent,
  type Page,
  type Row,
  type Style,
  TITLE,
  TOTAL,
  widthOf,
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

const EXCEL = { mostRows: 1_048_576, mostPageBreaks: 1023 };

function listPage({ title, headings, rows, total }: ReportTable, ifEmpty: string): Page {
  const columns = headings.map((_, at) => [...rows, ...(total ? [total] : [])].map((row) => row[at]));
  const styles = columns.map((entries, at): Style => {
    if (entries.some((entry) => typeof entry === 'number'))
      return { format: numberFormat(entries), align: 'right', alignVertical: 'top' };
    return { wrap: headings[at] === 'Why', alignVertical: 'top' };
  });
  const rowOf = (entries: Entry[], style?: Style): Row =>
    entries.map((entry, at) => cellOf(entry, { ...styles[at], ...style }));
  const body =
    rows.length > 0
      ? [...rows.map((row) => rowOf(row)), ...(total ? [rowOf(total, TOTAL)] : [])]
      : [[cellOf(ifEmpty)]];
  return {
    sheet: title,
    data: [headings.map((heading, at) => cellOf(heading, { ...HEADER, align: styles[at].align })), ...body],
    columns: columns.map((entries, at) => widthOf([headings[at], ...entries])),
    stickyRowsCount: 1,
  };
}

function summaryPage({
  kind,
  id,
  label,
  date,
  result,
  warnings,
  shipments,
  shortfalls,
  trips,
}: PlanReport): Page {
  const isCrews = kind === 'assignment';
  const facts: [string, Entry | undefined][] = [
    ['Label', label],
    ['Date', date],
    ['Outcome', result.outcome === 'complete' ? 'Complete' : 'Short: see Shortfalls'],
    ['Total cost', Number(result.totalCost)],
    [isCrews ? 'Assigned' : 'Served', result.served],
    ['Unmet', result.unmet],
    [isCrews ? 'Tasks short' : 'Customers short', shortfalls.length],
    ['Shipments', isCrews ? null : shipments.length],
    ['Trucks used', new Set(trips.map(({ truck }) => truck)).size || null],
    ['Trips', trips.length || null],
    ['Plan', id],
    ...warnings.map((warning): [string, string] => ['Warning', warning]),
  ];
  const rows = facts.flatMap(([name, entry = null]) => {
    const style: Style = {
      align: 'left',
      wrap: true,
      ...(typeof entry === 'number' && { format: numberFormat([entry]) }),
    };
    return entry === null
      ? []
      : [[cellOf(name, { fontWeight: 'bold', alignVertical: 'top' }), cellOf(entry, style)]];
  });
  return {
    sheet: 'Summary',
    data: [[cellOf(isCrews ? 'Crew plan' : 'Dispatch plan', TITLE)], [], ...rows],
    columns: [{ width: 18 }, { width: 70 }],
    showGridLines: false,
  };
}

/** Prints each sheet one page wide, and starts each truck on a new page. */
function printSetup(pages: Page[]): Feature<FileContent> {
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }) => {
    const rows = pages[sheetIndex].pageBreaks?.slice(0, EXCEL.mostPageBreaks) ?? [];
    const breaks = rows.map((row) => `<brk id="${row}" max="16383" man="1"/>`).join('');
    const rowBreaks =
      breaks && `<rowBreaks count="${rows.length}" manualBreakCount="${rows.length}">${breaks}</rowBreaks>`;
    return xml
      .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace('</sheetData>', `</sheetData><pageSetup fitToHeight="0"/>${rowBreaks}`);
  };
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

export async function planWorkbook(report: PlanReport): Promise<Buffer> {
  const pages = [
    summaryPage(report),
    listPage(shipmentsTable(report), 'None.'),
    listPage(shortfallsTable(report), 'None: all demand is met.'),
    ...(report.trips.length > 0 ? [runSheets(report)] : []),
    listPage(depotsTable(report), 'None.'),
  ];
  if (pages.some(({ data }) => data.length > EXCEL.mostRows)) {
    throw InputError.at([], 'This plan has more rows than a worksheet can hold. Export it as CSV.');
  }
  // Loaded on first use, which keeps `haulplan solve` quick to start.
  const { default: writeExcelFile } = await import('write-excel-file/node');
  return writeExcelFile(pages, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [printSetup(pages)],
  }).toBuffer();
}

import {
  cellOf,
  HEADER,
  numberFormat,
  type Row,
  RULED,
  type Style,
  TITLE,
  widthOf,
  type Worksheet,
  wrapped,
} from './cells';
import type { Entry, PlanReport, ReportTable } from './plan-report';
import { type TruckSheet, truckSheets } from './truck-sheets';

/** Longer text wraps, so that a page is not shrunk until nobody can read it. */
const WIDEST = 30;

interface Printed {
  name: string;
  tableOf: (trip: TruckSheet['trips'][0]) => ReportTable & { remarks?: string[] };
  /** The last column, which is filled in by hand. */
  blank: { heading: string; width: number };
}

function rowsOf({ title, headings, rows }: ReportTable, widths: number[], blank: string): Row[] {
  const styles = headings.map((_, at): Style => {
    const entries = rows.map((row) => row[at]);
    return entries.some((entry) => typeof entry === 'number')
      ? { format: numberFormat(entries), align: 'right' }
      : { align: 'left', indent: 1 };
  });
  const rowOf = (row: Entry[]) => {
    const height = Math.max(22, ...row.map((entry, at) => wrapped(entry, widths[at] - 2).height ?? 0));
    return [...row, null].map((entry, at) => cellOf(entry, { ...RULED, ...styles[at], wrap: true, height }));
  };
  return [
    [],
    [cellOf(title, { fontWeight: 'bold' })],
    [...headings, blank].map((heading, at) => cellOf(heading, { ...styles[at], ...HEADER, format: '@' })),
    ...rows.map(rowOf),
  ];
}

function worksheetOf(sheets: TruckSheet[], { name, tableOf, blank }: Printed): Worksheet {
  const tables = sheets.flatMap(({ trips }) => trips.map(tableOf));
  const widths = tables[0].headings.map((heading, at) =>
    Math.min(WIDEST, widthOf([heading, ...tables.flatMap(({ rows }) => rows.map((row) => row[at]))]).width),
  );
  const data: Row[] = [];
  const pageBreaks: number[] = [];
  for (const { truck, facts, trips } of sheets) {
    if (data.length > 0) pageBreaks.push(data.length);
    data.push([cellOf(`Truck ${truck}`, TITLE)], [cellOf(facts.join(' · '))]);
    for (const table of trips.map(tableOf)) {
      for (const row of rowsOf(table, widths, blank.heading)) data.push(row);
      for (const remark of table.remarks ?? []) data.push([cellOf(remark, { fontWeight: 'bold' })]);
    }
  }
  return {
    sheet: name,
    data,
    columns: [...widths, blank.width].map((width) => ({ width })),
    pageBreaks,
    showGridLines: false,
    isLandscape: widths.reduce((a, b) => a + b, 0) > 100,
  };
}

/** A routing plan's sheets for the drivers and for the dock. Each truck starts on a printed page of its own. */
export function timedRunSheets(report: PlanReport): Worksheet[] {
  const sheets = truckSheets(report);
  return [
    worksheetOf(sheets, {
      name: 'Run sheets',
      tableOf: ({ stops, remarks }) => ({ ...stops, remarks }),
      blank: { heading: 'Received by', width: 24 },
    }),
    worksheetOf(sheets, {
      name: 'Loading lists',
      tableOf: ({ loading }) => loading,
      blank: { heading: 'Loaded', width: 12 },
    }),
  ];
}

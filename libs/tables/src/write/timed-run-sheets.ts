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
} from './cells';
import type { PlanReport, ReportTable } from './plan-report';
import { truckSheets } from './truck-sheets';

const SIGNATURE = { heading: 'Received by', width: 24 };

function rowsOf({ title, headings, rows }: ReportTable): Row[] {
  const styles = headings.map((_, at): Style => {
    const entries = rows.map((row) => row[at]);
    return entries.some((entry) => typeof entry === 'number')
      ? { format: numberFormat(entries), align: 'right' }
      : { align: 'left', indent: 1 };
  });
  return [
    [],
    [cellOf(title, { fontWeight: 'bold' })],
    [...headings, SIGNATURE.heading].map((heading, at) =>
      cellOf(heading, { ...styles[at], ...HEADER, format: '@' }),
    ),
    ...rows.map((row) => [...row, null].map((entry, at) => cellOf(entry, { ...RULED, ...styles[at] }))),
  ];
}

/** A routing plan's trucks, each starting on a printed page of its own. */
export function timedRunSheets(report: PlanReport): Worksheet {
  const data: Row[] = [];
  const pageBreaks: number[] = [];
  const sheets = truckSheets(report);
  for (const { truck, facts, trips } of sheets) {
    if (data.length > 0) pageBreaks.push(data.length);
    data.push([cellOf(`Truck ${truck}`, TITLE)], [cellOf(facts.join(' · '))]);
    for (const { stops } of trips) for (const row of rowsOf(stops)) data.push(row);
  }
  const tables = sheets.flatMap(({ trips }) => trips.map(({ stops }) => stops));
  const columns = tables[0].headings.map((heading, at) =>
    widthOf([heading, ...tables.flatMap(({ rows }) => rows.map((row) => row[at]))]),
  );
  return {
    sheet: 'Run sheets',
    data,
    columns: [...columns, { width: SIGNATURE.width }],
    pageBreaks,
    showGridLines: false,
  };
}

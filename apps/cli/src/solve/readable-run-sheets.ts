import { type PlanReport, type ReportTable, truckSheets } from '@haulplan/tables';
import { textTable } from './text-table';

/** As columns these would be too wide for a terminal, so they stand below their stop. */
const BELOW = ['Address', 'Phone', 'Products', 'Notes'];
const INDENT = ' '.repeat(10);

function stopLines({ title, headings, rows }: ReportTable): string[] {
  const cellsOf = <Cell>(row: Cell[], isBelow: boolean) =>
    row.filter((_, at) => BELOW.includes(headings[at]) === isBelow);
  const [, heading, ...lines] = textTable({
    title,
    headings: cellsOf(headings, false),
    rows: rows.map((row) => cellsOf(row, false)),
  });
  const details = rows.map((row) => cellsOf(row, true).filter(Boolean).join(' · '));
  return [
    title,
    heading,
    ...lines.flatMap((line, at) => (details[at] ? [line, INDENT + details[at]] : line)),
  ];
}

/** A paragraph for each trip. */
export function readableRunSheets(report: PlanReport): string[][] {
  return truckSheets(report).flatMap(({ truck, facts, trips }) =>
    trips.map(({ stops, loading, remarks }, at) => [
      ...(at === 0 ? [`Truck ${truck}: ${facts.join(' · ')}`] : []),
      ...stopLines(stops),
      ...remarks,
      ...(loading.rows.length > 0 ? textTable(loading) : []),
    ]),
  );
}

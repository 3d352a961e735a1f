import { type PlanReport, truckSheets } from '@haulplan/tables';
import { textTable } from './text-table';

/** A paragraph for each trip. */
export function readableRunSheets(report: PlanReport): string[][] {
  return truckSheets(report).flatMap(({ truck, facts, trips }) =>
    trips.map(({ stops }, at) => [
      ...(at === 0 ? [`Truck ${truck}: ${facts.join(' · ')}`] : []),
      ...textTable(stops),
    ]),
  );
}

import { existsSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { InputError, inWordsOf } from '@haulplan/planning';
import { csvStream, type PlanReport, planWorkbook, shipmentFeatures } from '@haulplan/tables';
import { tripMapOf } from './trip-map';

const assignmentsOf = ({ shipments }: PlanReport) =>
  shipments.map(({ depot, customer, cost }) => ({ crew: depot, task: customer, cost }));

/** Its lists have the rows that the API gives. */
export function planDocument(report: PlanReport): object {
  const { kind, label, result, warnings, shipments, trips, shortfalls } = report;
  const rows = kind === 'assignment' ? { assignments: assignmentsOf(report) } : { shipments, trips };
  return {
    kind,
    label,
    result,
    warnings,
    ...rows,
    shortfalls: shortfalls.map((row) => inWordsOf(kind, row)),
  };
}

const withPlainLists = (_: string, value: unknown) => (value instanceof Float64Array ? [...value] : value);

export const asJson = (document: object): string => `${JSON.stringify(document, withPlainLists, 2)}\n`;

type Content = Parameters<typeof writeFile>[1];

const WRITERS: Partial<Record<string, (report: PlanReport) => Content | Promise<Content>>> = {
  '.xlsx': planWorkbook,
  '.csv': (report) =>
    report.kind === 'assignment'
      ? csvStream(report.kind, 'assignments', assignmentsOf(report))
      : report.kind === 'routing'
        ? csvStream(report.kind, 'trips', report.trips, report)
        : csvStream(report.kind, 'shipments', report.shipments),
  '.geojson': ({ kind, shipments, trips, depots, customers }) =>
    kind === 'routing'
      ? tripMapOf({ trips, depots, customers })
      : asJson({ type: 'FeatureCollection', features: [...shipmentFeatures(shipments, depots, customers)] }),
  '.json': (report) => asJson(planDocument(report)),
};

function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((path) => statSync(path, { throwIfNoEntry: false }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** Checks the path at once, so that a long solve is not lost to a slip in it. */
export function writerTo(path: string, inputs: string[]): (report: PlanReport) => Promise<void> {
  const contentOf = WRITERS[extname(path).toLowerCase()];
  const refusal = (cause: string) => InputError.at([], `--output: ${cause}`);
  if (!contentOf) throw refusal(`The name must end in one of ${Object.keys(WRITERS).join(', ')}.`);
  if (!existsSync(dirname(path)) || !statSync(dirname(path)).isDirectory())
    throw refusal(`There is no folder ${dirname(path)}.`);
  if (inputs.some((input) => isSameFile(input, path))) throw refusal(`${path} is one of the input files.`);
  return async (report) => writeFile(path, await contentOf(report));
}

import { count } from '@haulplan/planning';
import { depotsTable, type PlanReport, reportTable, shipmentsTable } from '@haulplan/tables';
import { readableRunSheets } from './readable-run-sheets';
import { numberText, textTable } from './text-table';

function routeLines({ result: { km, trucksUsed = 0, proven }, trips }: PlanReport): string[] {
  if (km === undefined) return [];
  const quality = proven ? 'No better plan exists.' : 'This is the best plan that the search found.';
  return [`${count(trucksUsed, 'truck')}, ${count(trips.length, 'trip')}, ${km.toFixed(1)} km. ${quality}`];
}

function rosterLines({ result: { proven, bound } }: PlanReport): string[] {
  return proven || bound === undefined
    ? []
    : [`Not proven the best. No roster that staffs as much can beat ${bound}.`];
}

function headline(report: PlanReport): string[] {
  const { kind, label, result, shortfalls } = report;
  const { totalCost, served, unmet } = result;
  const [done, noun] =
    kind === 'assignment'
      ? [count(served, 'assignment'), 'task']
      : [
          `${numberText(served)} ${kind === 'routing' ? 'served' : 'delivered'}`,
          kind === 'routing' ? 'order' : 'customer',
        ];
  const outcome =
    unmet > 0
      ? `SHORT: ${done}, and ${numberText(unmet)} unmet at ${count(shortfalls.length, noun)}.`
      : `Complete: ${done}, and nothing unmet.`;
  return [
    ...(label ? [label] : []),
    outcome,
    `Total cost: ${totalCost}`,
    ...routeLines(report),
    ...rosterLines(report),
  ];
}

function shortfallLines({ shortfalls }: PlanReport): string[] {
  const lines = shortfalls.map(
    ({ order, customer, demand, unmet, message }) =>
      `  ${order === undefined ? customer : `${order} for ${customer}`} lacks ${numberText(unmet)} of ${numberText(demand)}. ${message}`,
  );
  return lines.length > 0 ? ['Shortfalls', ...lines] : [];
}

function tripLines({ trips }: PlanReport): string[] {
  const table = reportTable('Trips', trips, {
    Truck: ({ truck }) => truck,
    Depot: ({ depot }) => depot,
    Trip: ({ trip }) => trip,
    Load: ({ load }) => load,
    Capacity: ({ capacity }) => capacity,
    Km: ({ km }) => (km === undefined ? null : Number(km.toFixed(1))),
    Stops: ({ stops }) =>
      stops.map(({ customer, quantity }) => `${customer} (${numberText(quantity)})`).join(', '),
  });
  return trips.length > 0 ? textTable(table) : [];
}

export const paragraphs = (parts: string[][]): string =>
  `${parts
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;

const warningLines = ({ warnings }: PlanReport) => warnings.map((warning) => `Warning: ${warning}`);

/** The outcome, and all that the dispatcher must act on. */
export function planSummary(report: PlanReport): string {
  return paragraphs([headline(report), shortfallLines(report), warningLines(report)]);
}

/** The whole plan. Its summary comes last, since the end is what a terminal leaves on the screen. */
export function readablePlan(report: PlanReport): string {
  if (report.kind === 'routing')
    return `${paragraphs(readableRunSheets(report))}\n${planSummary(report)}`.trimStart();
  const shipments = report.shipments.length > 0 ? textTable(shipmentsTable(report)) : [];
  return `${paragraphs([shipments, textTable(depotsTable(report)), tripLines(report)])}\n${planSummary(report)}`;
}

// The routed day as the demo tells it.
import { Comparison, Plan } from '@haulplan/contracts';
import { count, groupBy, type Stock, sumOf, type TraceSummary } from '@haulplan/planning';
import { productsOf } from '@haulplan/routing';
import { type PlanReport, reportTable } from '@haulplan/tables';
import { paragraphs, planSummary } from '../solve/readable-plan';
import { readableRunSheets } from '../solve/readable-run-sheets';
import { textTable } from '../solve/text-table';
import type { ApiClient } from './api-client';
import { readReport } from './plan-report';

const BREAKDOWN = '10:00';

const clock = (time = '') => time.slice(0, 5);

async function stockLines(api: ApiClient, { id, date, trips, orders = [] }: PlanReport): Promise<string[]> {
  const { notes } = await api.send<TraceSummary>('GET', `plans/${id ?? ''}/trace?limit=1`);
  const depotOf = new Map(trips.map(({ truck, depot }) => [truck, depot]));
  const sent = orders
    .filter(({ type }) => type !== 'pickup')
    .flatMap(({ deliveries, ...order }) =>
      deliveries.flatMap(({ truck, quantity }) =>
        productsOf({ ...order, quantity }).map(([product, amount]) => ({
          depot: depotOf.get(truck),
          product,
          amount,
        })),
      ),
    );
  const table = reportTable(
    `${notes[0]} The search kept within it.`,
    await api.list<Stock>(`days/${date ?? ''}/stock`),
    {
      Depot: ({ depot }) => depot,
      Product: ({ product }) => product ?? null,
      Stock: ({ quantity }) => quantity,
      Sent: ({ depot, product }) =>
        sumOf(
          sent.filter((each) => each.depot === depot && each.product === product).map(({ amount }) => amount),
        ),
    },
  );
  return textTable(table);
}

const tripLines = ({ trips }: PlanReport) =>
  textTable(
    reportTable('Trips', trips, {
      Truck: ({ truck }) => truck,
      Trip: ({ trip }) => trip,
      From: ({ start }) => clock(start),
      To: ({ end }) => clock(end),
      Stops: ({ stops }) => stops.length,
      Load: ({ load, capacity }) => `${load} of ${capacity}`,
      Kg: ({ measures }) => measures?.kg ?? null,
      Km: ({ km = 0 }) => Math.round(km),
      Cost: ({ cost }) => Number(cost),
    }),
  );

/** The truck that has the most stops still to make. */
function busiestTruck({ trips }: PlanReport): string {
  const ahead = trips
    .filter(({ departure = '' }) => departure < BREAKDOWN)
    .flatMap(({ truck, stops }) => stops.filter(({ start = '' }) => start > BREAKDOWN).map(() => truck));
  const [[truck] = [trips[0].truck]] = [...groupBy(ahead, (id) => id)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  return truck;
}

async function breakdownLines(api: ApiClient, plan: Plan, truck: string): Promise<string[][]> {
  const replan = await api.plan(`plans/${plan.id}/replans`, {
    label: `Breakdown of ${truck}`,
    at: BREAKDOWN,
    trucks: [{ id: truck, outOfService: true }],
  });
  const {
    orders = [],
    costDifference,
    kmDifference = 0,
  } = await api.send<Comparison>('GET', `plans/${replan.id}/comparison/${plan.id}`);
  const visit = (visits: (typeof orders)[0]['after']) =>
    visits.map((each) => `${each.truck} at ${clock(each.arrival)}`).join(', ') || 'not served';
  const moved = orders.filter(({ change }) => change !== 'time');
  const title = `At ${BREAKDOWN}, ${truck} breaks down. The replan changes the truck of ${count(moved.length, 'order')}, the cost by ${costDifference}, and the distance by ${kmDifference.toFixed(0)} km.`;
  const table = reportTable(title, moved, {
    Order: ({ order }) => order,
    Was: ({ before }) => visit(before),
    Now: ({ after }) => visit(after),
  });
  const warnings = replan.warnings.filter((warning) => !plan.warnings.includes(warning));
  return [textTable(table), [planSummary({ ...(await readReport(api, replan)), warnings }).trimEnd()]];
}

export async function tellDay(api: ApiClient, plan: Plan): Promise<string> {
  const report = await readReport(api, plan);
  const truck = busiestTruck(report);
  return paragraphs([
    await stockLines(api, report),
    tripLines(report),
    ...readableRunSheets({ ...report, trips: report.trips.filter((trip) => trip.truck === truck) }),
    [planSummary(report).trimEnd()],
    ...(await breakdownLines(api, plan, truck)),
  ]);
}

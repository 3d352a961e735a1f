// A routing plan's run sheets, laid out once for both the workbook and the terminal.
import { count, groupBy, type TripRow } from '@haulplan/planning';
import { secondsOf } from '@haulplan/routing';
import { namesOf, type PlanReport, type ReportTable, reportTable } from './plan-report';

export interface TruckSheet {
  truck: string;
  facts: string[];
  trips: { stops: ReportTable }[];
}

/** Loading, a stop, a break, or the return. */
interface Line {
  what: string | number;
  arrival?: string;
  start?: string;
  departure?: string;
  stop?: TripRow['stops'][0];
  place?: string;
  km?: number;
}

/** A driver reads hours and minutes. */
const clock = (time?: string) => time?.replace(/:\d\d$/, '') ?? null;
const tenths = (km?: number) => (km === undefined ? null : Math.round(10 * km) / 10);

function linesOf({ depot, start, departure, end, km = 0, breaks = [], stops }: TripRow): Line[] {
  const back = km - stops.reduce((sum, stop) => sum + (stop.km ?? 0), 0);
  const returns = back > 0.0005 || end !== stops[stops.length - 1].departure;
  const timeOf = (line: Line) => secondsOf(line.start ?? line.arrival ?? '');
  return [
    { what: 'Load', start, departure, place: depot },
    ...stops.map((stop, at) => ({ ...stop, what: at + 1, stop, place: stop.customer })),
    ...breaks.map(({ from, to }) => ({ what: 'Break', start: from, departure: to })),
    ...(returns ? [{ what: 'Back', arrival: end, place: depot, km: back }] : []),
  ].sort((a, b) => timeOf(a) - timeOf(b));
}

/** Every trip has the same columns: those that any of them fills. */
function tablesOf({ trips, depots, customers }: PlanReport): ReportTable[] {
  const depotName = namesOf(depots);
  const customerName = namesOf(customers);
  const lines = trips.map(linesOf);
  const { headings, rows } = reportTable('', lines.flat(), {
    Stop: ({ what }) => String(what),
    Arrive: ({ arrival }) => clock(arrival),
    Start: ({ start }) => clock(start),
    Leave: ({ departure }) => clock(departure),
    Place: ({ place }) => place ?? null,
    Name: ({ place, stop }) => (place === undefined ? null : (stop ? customerName : depotName)(place)),
    Orders: ({ stop }) => stop?.orders?.map(({ id }) => id).join(', ') ?? null,
    Quantity: ({ stop }) => stop?.quantity ?? null,
    Km: (line) => tenths(line.km),
  });
  let next = 0;
  return trips.map(({ trip, load, capacity, measures = {} }, at) => ({
    title: [
      `Trip ${trip}: load ${load} of ${capacity}`,
      ...Object.entries(measures).map(([name, amount]) => `${amount} ${name}`),
    ].join(', '),
    headings,
    rows: rows.slice(next, (next += lines[at].length)),
  }));
}

export function truckSheets(report: PlanReport): TruckSheet[] {
  const depotName = namesOf(report.depots);
  const tables = tablesOf(report);
  const trips = report.trips.map((trip, at) => ({ ...trip, table: tables[at] }));
  return [...groupBy(trips, ({ truck }) => truck)].map(([truck, own]) => ({
    truck,
    facts: [
      `from ${depotName(own[0].depot) ?? own[0].depot}`,
      `${clock(own[0].start) ?? ''} to ${clock(own[own.length - 1].end) ?? ''}`,
      count(own.length, 'trip'),
      `${own.reduce((sum, { km = 0 }) => sum + km, 0).toFixed(1)} km`,
      report.date,
      report.label,
    ].filter((fact) => typeof fact === 'string'),
    trips: own.map(({ table }) => ({ stops: table })),
  }));
}

// A routing plan's run sheets, laid out once for both the workbook and the terminal.
import { count, groupBy, type TripRow } from '@haulplan/planning';
import { secondsOf } from '@haulplan/routing';
import { type Entry, namesOf, type PlanReport, type ReportTable, reportTable } from './plan-report';
import { type Goods, StopDetails } from './stop-details';

export interface TruckSheet {
  truck: string;
  facts: string[];
  trips: { stops: ReportTable; loading: ReportTable; remarks: string[] }[];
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
  details?: ReturnType<StopDetails['of']>;
}

/** A driver reads hours and minutes. */
const clock = (time?: string) => time?.replace(/:\d\d$/, '') ?? null;
const tenths = (km?: number) => (km === undefined ? null : Math.round(10 * km) / 10);

const amountsOf = (measures: Record<string, number>) =>
  Object.entries(measures).map(([name, amount]) => `${amount} ${name}`);

function linesOf(trip: TripRow, details: StopDetails): Line[] {
  const { depot, start, departure, end, km = 0, breaks = [], stops, brokeDown } = trip;
  const back = km - stops.reduce((sum, stop) => sum + (stop.km ?? 0), 0);
  const returns = back > 0.0005 || end !== (stops.at(-1) ?? trip).departure;
  const ending = brokeDown ? { what: 'Broke down' } : returns && { what: 'Back', place: depot };
  const timeOf = (line: Line) => secondsOf(line.start ?? line.arrival ?? '');
  return [
    { what: 'Load', start, departure, place: depot },
    ...stops.map((stop, at) => ({
      ...stop,
      what: at + 1,
      stop,
      place: stop.customer,
      details: details.of(stop),
    })),
    ...breaks.map(({ from, to }) => ({ what: 'Break', start: from, departure: to })),
    ...(ending ? [{ ...ending, arrival: end, km: back }] : []),
  ].sort((a, b) => timeOf(a) - timeOf(b));
}

/** The same columns for every trip: those that any of them fills. */
function tablesOf<Item>(lists: Item[][], columns: Record<string, (item: Item) => Entry>): ReportTable[] {
  const { headings, rows } = reportTable('', lists.flat(), columns);
  let next = 0;
  return lists.map(({ length }) => ({ title: '', headings, rows: rows.slice(next, (next += length)) }));
}

function stopTables({ trips, depots, customers }: PlanReport, details: StopDetails): ReportTable[] {
  const depotName = namesOf(depots);
  const customerName = namesOf(customers);
  const tables = tablesOf(
    trips.map((trip) => linesOf(trip, details)),
    {
      Stop: ({ what }) => String(what),
      Arrive: ({ arrival }) => clock(arrival),
      Start: ({ start }) => clock(start),
      Leave: ({ departure }) => clock(departure),
      Place: ({ place }) => place ?? null,
      Name: ({ place, stop }) => (place === undefined ? null : (stop ? customerName : depotName)(place)),
      Address: (line) => line.details?.address ?? null,
      Phone: (line) => line.details?.phone ?? null,
      Orders: ({ stop }) => stop?.orders?.map(({ id }) => id).join(', ') ?? null,
      Products: (line) => line.details?.products ?? null,
      Quantity: ({ stop }) => stop?.quantity ?? null,
      Km: (line) => tenths(line.km),
      Notes: (line) => line.details?.notes ?? null,
    },
  );
  return trips.map(({ trip, load, capacity, measures = {} }, at) => ({
    ...tables[at],
    title: [`Trip ${trip}: load ${load} of ${capacity}`, ...amountsOf(measures)].join(', '),
  }));
}

/** The last stop's goods go in first, so that each stop finds its own at the door. */
function loadingTables({ trips, customers }: PlanReport, details: StopDetails): ReportTable[] {
  const customerName = namesOf(customers);
  const goodsOn = ({ stops, missed = [] }: TripRow): (Goods & { stop?: number })[] => [
    ...missed.flatMap((part) => details.goodsOf(part, part.customer)),
    ...stops
      .map((stop, at) => details.goodsAt(stop).map((goods) => ({ ...goods, stop: at + 1 })))
      .reverse()
      .flat(),
  ];
  const tables = tablesOf(
    trips.map((trip) => goodsOn(trip).filter(({ isPickup }) => !isPickup)),
    {
      Stop: ({ stop }) => String(stop ?? 'None'),
      Name: ({ customer }) => customerName(customer) ?? customer,
      Order: ({ order }) => order,
      Product: ({ product }) => product ?? null,
      Quantity: ({ quantity }) => quantity,
      Measures: ({ measures }) => amountsOf(measures).join(', ') || null,
    },
  );
  return trips.map(({ trip }, at) => ({
    ...tables[at],
    title: `Loading list for trip ${trip}, last stop first`,
  }));
}

function remarksOn({ missed = [] }: TripRow, details: StopDetails): string[] {
  return missed.map((part) => {
    const isPickup = details.goodsOf(part, part.customer)[0].isPickup;
    const what = isPickup
      ? 'is not collected on this trip'
      : 'is not delivered on this trip, and stays on board';
    return `Order ${part.id} for ${part.customer} ${what}.`;
  });
}

export function truckSheets(report: PlanReport): TruckSheet[] {
  const depotName = namesOf(report.depots);
  const details = new StopDetails(report);
  const [stops, loading] = [stopTables, loadingTables].map((tablesIn) => tablesIn(report, details));
  const trips = report.trips.map((trip, at) => ({
    ...trip,
    sheet: { stops: stops[at], loading: loading[at], remarks: remarksOn(trip, details) },
  }));
  return [...groupBy(trips, ({ truck }) => truck)].map(([truck, own]) => ({
    truck,
    facts: [
      `from ${depotName(own[0].depot) ?? own[0].depot}`,
      `${clock(own[0].start) ?? ''} to ${clock(own[own.length - 1].end) ?? ''}`,
      count(own.length, 'trip'),
      `${own.reduce((sum, { km = 0 }) => sum + km, 0).toFixed(1)} km`,
      details.crewOf(truck)?.replace(/^/, 'crew: '),
      report.date,
      report.label,
    ].filter((fact) => typeof fact === 'string'),
    trips: own.map(({ sheet }) => sheet),
  }));
}

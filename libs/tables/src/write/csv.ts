import { pipeline, Readable } from 'node:stream';
import type { Problem, TripRow } from '@haulplan/planning';
import { stringify } from 'csv-stringify';
import { type SheetDetails, StopDetails } from './stop-details';

const PLACE = ['id', 'name', 'lat', 'lon'];
const STEP = ['step', 'amount', 'depot', 'customer', 'delta', 'bound'];

/** The columns of each of a plan's lists. They have the names that its JSON has. */
const CSV_COLUMNS = {
  shipments: ['depot', 'customer', 'quantity', 'unitCost', 'cost'],
  depots: [...PLACE, 'supply', 'shipped', 'unused', 'price', 'cost', 'stock', 'fleetCapacity', 'limitedBy'],
  customers: [...PLACE, 'priority', 'demand', 'served', 'unmet', 'price', 'cost'],
  trips: ['truck', 'depot', 'trip', 'load', 'capacity', 'stop', 'customer', 'quantity', 'tripKm'],
  shortfalls: ['customer', 'demand', 'unmet', 'reason', 'message'],
  assignments: ['crew', 'task', 'cost'],
  crews: [...PLACE, 'capacity', 'assigned', 'unused', 'price', 'cost'],
  tasks: [...PLACE, 'priority', 'crewsNeeded', 'assigned', 'unmet', 'price', 'cost'],
  trace: [...STEP, 'sampled', 'equation', 'cell'],
};

export type CsvList = keyof typeof CSV_COLUMNS;

/** Where a kind of plan has other columns. */
const OWN_COLUMNS: Record<Problem['kind'], Partial<typeof CSV_COLUMNS>> = {
  transportation: {},
  assignment: { shortfalls: ['task', 'demand', 'unmet', 'reason', 'message'] },
  routing: {
    depots: [...PLACE, 'shipped', 'cost'],
    customers: [...PLACE, 'priority', 'demand', 'served', 'unmet', 'cost'],
    trips: [
      ...CSV_COLUMNS.trips,
      'orders',
      'km',
      'arrival',
      'start',
      'departure',
      'tripStart',
      'tripDeparture',
      'tripEnd',
      'tripCost',
      'breaks',
      'name',
      'address',
      'phone',
      'products',
      'notes',
      'crew',
      'loadingOrder',
      'missed',
    ],
    shortfalls: ['order', ...CSV_COLUMNS.shortfalls],
    trace: ['step', 'elapsedMs', 'iterations', 'cost', 'unmet'],
  },
};

type Items = Iterable<object> | AsyncIterable<object>;

/** An apostrophe keeps a spreadsheet from running the text as a formula. The reader takes it off again. */
const asText = (text: string) => (/^[\s']*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text);

async function* stopsOf(trips: Items, details: StopDetails): AsyncGenerator<object> {
  for await (const { stops, ...trip } of trips as AsyncIterable<TripRow>) {
    const { start: tripStart, departure: tripDeparture, end: tripEnd, km: tripKm, cost: tripCost } = trip;
    const own = {
      ...trip,
      tripStart,
      tripDeparture,
      tripEnd,
      tripKm,
      tripCost,
      breaks: trip.breaks?.map(({ from, to }) => `${from}-${to}`).join(', '),
      crew: details.crewOf(trip.truck),
      missed: trip.missed?.map(({ id }) => id).join(', '),
    };
    const loaded = stops.filter((stop) => details.goodsAt(stop).some(({ isPickup }) => !isPickup)).reverse();
    // A truck that broke down before its first stop still drove, and cost money.
    if (stops.length === 0) yield { ...own, km: undefined, start: undefined, departure: undefined };
    yield* stops.map((stop, at) => ({
      ...own,
      ...details.of(stop),
      loadingOrder: loaded.indexOf(stop) + 1 || undefined,
      stop: at + 1,
      ...stop,
      orders: stop.orders?.map(({ id }) => id).join(', '),
    }));
  }
}

/** UTF-8 with a byte-order mark, without which Excel garbles accents. Trips get a row for each stop. */
export function csvStream(
  kind: Problem['kind'],
  list: CsvList,
  items: Items,
  details: SheetDetails = {},
): Readable {
  const csv = stringify({
    header: true,
    bom: true,
    columns: OWN_COLUMNS[kind][list] ?? CSV_COLUMNS[list],
    record_delimiter: 'windows',
    // Where the list separator is a semicolon, Excel would start a new cell at one.
    quoted_match: /[;\t]/,
    cast: {
      // A cost is an exact decimal in a string, and its minus is a minus.
      string: (text, { column }) => (column === 'cost' ? text : asText(text)),
      boolean: String,
    },
  });
  // A failure destroys the stream, and so reaches whoever reads it.
  return pipeline(
    Readable.from(list === 'trips' ? stopsOf(items, new StopDetails(details)) : items),
    csv,
    () => undefined,
  );
}

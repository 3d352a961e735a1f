import { pipeline, Readable } from 'node:stream';
import type { TripRow } from '@haulplan/planning';
import { stringify } from 'csv-stringify';

const PLACE = ['id', 'name', 'lat', 'lon'];
const STEP = ['step', 'amount', 'depot', 'customer', 'delta', 'bound'];

/** The columns of each of a plan's lists. They have the names that its JSON has. */
export const CSV_COLUMNS = {
  shipments: ['depot', 'customer', 'quantity', 'unitCost', 'cost'],
  depots: [...PLACE, 'supply', 'shipped', 'unused', 'price', 'cost', 'stock', 'fleetCapacity', 'limitedBy'],
  customers: [...PLACE, 'priority', 'demand', 'served', 'unmet', 'price', 'cost'],
  trips: ['truck', 'depot', 'trip', 'load', 'capacity', 'stop', 'customer', 'quantity'],
  shortfalls: ['customer', 'demand', 'unmet', 'reason', 'message'],
  taskShortfalls: ['task', 'demand', 'unmet', 'reason', 'message'],
  assignments: ['crew', 'task', 'cost'],
  crews: [...PLACE, 'capacity', 'assigned', 'unused', 'price', 'cost'],
  tasks: [...PLACE, 'priority', 'crewsNeeded', 'assigned', 'unmet', 'price', 'cost'],
  trace: [...STEP, 'sampled', 'equation', 'cell'],
};

export type CsvList = keyof typeof CSV_COLUMNS;

type Items = Iterable<object> | AsyncIterable<object>;

/** An apostrophe keeps a spreadsheet from running the text as a formula. The reader takes it off again. */
const asText = (text: string) => (/^[\s']*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text);

async function* stopsOf(trips: Items): AsyncGenerator<object> {
  for await (const { stops, ...trip } of trips as AsyncIterable<TripRow>) {
    yield* stops.map((stop, at) => ({ ...trip, stop: at + 1, ...stop }));
  }
}

/** UTF-8 with a byte-order mark, without which Excel garbles accents. Trips get a row for each stop. */
export function csvStream(list: CsvList, items: Items): Readable {
  const csv = stringify({
    header: true,
    bom: true,
    columns: CSV_COLUMNS[list],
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
  return pipeline(Readable.from(list === 'trips' ? stopsOf(items) : items), csv, () => undefined);
}

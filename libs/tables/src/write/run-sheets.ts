import { count, groupBy, sumOf } from '@haulplan/planning';
import {
  cellOf,
  HEADER,
  numberFormat,
  type Row,
  RULED,
  type Style,
  TITLE,
  TOTAL,
  widthOf,
  type Worksheet,
} from './cells';
import { namesOf, type PlanReport, reportTable } from './plan-report';

const SIGNATURE = 'Received by';

/** Each truck's stops in driving order, starting on a printed page of its own. */
export function runSheets({ trips, depots, customers, label, date }: PlanReport): Worksheet {
  const trucks = [...groupBy(trips, ({ truck }) => truck).values()];
  const depotName = namesOf(depots);
  const customerById = new Map(customers.map((each) => [each.id, each]));
  const stops = trucks
    .flat()
    .flatMap(({ trip, stops }) =>
      stops.map((stop, at) => ({ ...stop, trip, number: at + 1, place: customerById.get(stop.customer) })),
    );
  const { headings, rows } = reportTable('', stops, {
    Trip: ({ trip }) => trip,
    Stop: ({ number }) => number,
    Customer: ({ customer }) => customer,
    Name: ({ place }) => place?.name ?? null,
    Quantity: ({ quantity }) => quantity,
    Latitude: ({ place }) => place?.lat ?? null,
    Longitude: ({ place }) => place?.lon ?? null,
    [SIGNATURE]: () => '',
  });
  const format = numberFormat(stops.map(({ quantity }) => quantity));
  const styles = headings.map((heading): Style => {
    if (heading === 'Quantity') return { format, align: 'right' };
    return { align: /^(Trip|Stop|Latitude|Longitude)$/.test(heading) ? 'center' : 'left' };
  });

  const data: Row[] = [];
  const pageBreaks: number[] = [];
  let next = 0;
  for (const own of trucks) {
    const [{ truck, depot }] = own;
    const facts = [
      `From ${depotName(depot) ?? depot}`,
      count(own.length, 'trip'),
      `${sumOf(own.map(({ load }) => load))} in all`,
      date,
      label,
    ];
    if (data.length > 0) pageBreaks.push(data.push([]));
    data.push(
      [cellOf('Truck', TITLE), cellOf(truck, TITLE)],
      [cellOf(facts.filter(Boolean).join(' · '))],
      headings.map((heading, at) => cellOf(heading, { ...HEADER, align: styles[at].align })),
    );
    for (const { trip, load, capacity, stops } of own) {
      for (const row of rows.slice(next, (next += stops.length))) {
        data.push(row.map((entry, at) => cellOf(entry === '' ? null : entry, { ...RULED, ...styles[at] })));
      }
      const totals: Partial<Record<string, string | number>> = {
        Trip: `Trip ${trip}: load (capacity ${capacity})`,
        Quantity: load,
      };
      data.push(
        headings.map((heading, at) =>
          cellOf(totals[heading] ?? null, { ...TOTAL, ...(at > 0 && styles[at]) }),
        ),
      );
    }
  }
  const columns = headings.map((heading, at) =>
    heading === SIGNATURE ? { width: 24 } : widthOf([heading, ...rows.map((row) => row[at])]),
  );
  return { sheet: 'Run sheets', data, columns, pageBreaks, showGridLines: false };
}

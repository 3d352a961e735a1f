import type { VNode } from 'preact';
import {
  type Board,
  customerName,
  depotName,
  type TimedStop,
  type TimedTrip,
  type TruckDay,
} from '../board/board';
import { goodsText } from '../board/order-text';
import { isPlaced } from '../map/sketch';
import { hoursText } from '../network/columns';
import { placeIn } from '../plan/rows';
import { clock, secondsOf } from '../ui/clock';
import { day, distance, fullNameOf } from '../ui/format';
import { SheetFooter } from './sheet-footer';
import { partsAt } from './stop-facts';

/** A phone opens this address in its own app for maps, if it has one. */
const directionsTo = (destination: string) =>
  `https://www.google.com/maps/dir/?api=1&destination=${encodeURIComponent(destination)}`;

const PAGE_ROWS = 17;
const SMALLEST_PRINT = 0.65;

/** A long day is printed smaller, to stay on one page. A trip's own lines take about as much room as two stops. */
function printScale({ trips }: TruckDay, notices: number): number {
  const rows = trips.reduce((total, { stops }) => total + stops.length + 2, notices / 2);
  return Math.max(SMALLEST_PRINT, Math.min(1, PAGE_ROWS / rows));
}

export function TimedSheet({ board, truck }: { board: Board; truck: TruckDay }) {
  const { plan, crews, violations } = board;
  return (
    <article
      class="card run-sheet timed"
      aria-label={`Run sheet of ${truck.id}`}
      style={{ '--print-scale': printScale(truck, plan.warnings.length) }}
    >
      <header class="spread">
        <h2>{fullNameOf(truck)}</h2>
        <p class="facts">
          {crews.has(truck.id) && <b>{crews.get(truck.id)}</b>}
          <span>{depotName(board, truck.depot)}</span>
          {plan.date && <span>{day(plan.date)}</span>}
        </p>
      </header>
      {violations
        .filter((violation) => violation.truck === truck.id)
        .map(({ message }) => (
          <p class="bad">{message}</p>
        ))}
      {truck.trips.map((trip) => (
        <TripList
          key={trip.trip}
          board={board}
          trip={trip}
          returns={truck.returns !== false || trip !== truck.trips.at(-1)}
        />
      ))}
      <SheetFooter plan={plan} />
    </article>
  );
}

function TripList({ board, trip, returns }: { board: Board; trip: TimedTrip; returns: boolean }) {
  const { stops, breaks, missed = [], brokeDown } = trip;
  const carried = partsAt(board, { orders: missed });
  const loaded = [...stops.flatMap((stop) => partsAt(board, stop)), ...carried].filter(
    ({ order }) => order.type !== 'pickup',
  );
  const note = (time: string, text: string): [string, VNode] => [
    time,
    <li class="note">
      <time>{clock(time)}</time>
      <p>{text}</p>
    </li>,
  ];
  const events = [
    note(
      trip.start,
      `${loaded.length > 0 ? `Load ${goodsText(loaded)}. ` : ''}Leave at ${clock(trip.departure)}.`,
    ),
    ...stops.map((stop, at): [string, VNode] => [
      stop.start,
      <StopItem board={board} stop={stop} number={at + 1} />,
    ]),
    ...breaks.map(({ from, to }) => note(from, `Break until ${clock(to)}`)),
    note(
      trip.end,
      brokeDown ? 'Out of service' : returns ? `Back at ${depotName(board, trip.depot)}` : 'End of the day',
    ),
  ];
  return (
    <section>
      <h3>
        Trip {trip.trip} · {distance(trip.km)}
      </h3>
      {missed.length > 0 && (
        <p class="bad">
          Do not serve:{' '}
          {missed.map(({ id, customer }) => `${id} for ${customerName(board, customer)}`).join(', ')}.
        </p>
      )}
      <ul>{events.sort(([a], [b]) => secondsOf(a) - secondsOf(b)).map(([, item]) => item)}</ul>
    </section>
  );
}

function StopItem({ board, stop, number }: { board: Board; stop: TimedStop; number: number }) {
  const parts = partsAt(board, stop);
  const orders = parts.map(({ order }) => order);
  const { address, phone, customerNotes } = orders.at(0) ?? {};
  const place = placeIn(board.customers, stop.customer);
  const name = customerName(board, stop.customer);
  const destination = isPlaced(place) ? `${place.lat},${place.lon}` : address;
  const windows = hoursText(orders.flatMap((order) => order.windows ?? []));
  const notes = [...new Set([customerNotes, ...orders.map((order) => order.notes)])].filter(Boolean);
  return (
    <li class="visit">
      <time>{clock(stop.start)}</time>
      <div>
        <b>
          {number}. {name}
        </b>
        <p class="hint">
          {address} {phone && <span class="on-paper nowrap">{phone}</span>}
        </p>
      </div>
      <div class="goods">
        <b>{goodsText(parts)}</b> <span class="hint">{orders.map(({ id }) => id).join(', ')}</span>
        {windows && <span> · wanted {windows}</span>}
        {notes.length > 0 && <p class="short">{notes.join(' / ')}</p>}
      </div>
      <div class="actions">
        {phone && (
          <a
            class="button"
            href={`tel:${phone.replace('(0)', '').replace(/[^\d+]/g, '')}`}
            aria-label={`Call ${name}`}
          >
            Call
          </a>
        )}
        {destination && (
          <a
            class="button"
            href={directionsTo(destination)}
            target="_blank"
            rel="noreferrer"
            aria-label={`Navigate to ${name}`}
          >
            Navigate
          </a>
        )}
      </div>
      <span class="on-paper signature">Received by</span>
    </li>
  );
}

import { Fragment } from 'preact';
import type { Subject } from '../map/sketch';
import { clock, clockAt, secondsOf } from '../ui/clock';
import { nameOf } from '../ui/format';
import { Swatch } from '../ui/indicators';
import {
  type Board,
  customerName,
  depotName,
  fullness,
  type TimedStop,
  type TimedTrip,
  type TruckDay,
} from './board';
import { dragSource, dropTarget, type OnMove } from './dragging';
import { ACTIVITIES, type Period, periodOf, segmentsOf } from './segments';

export interface RowProps {
  board: Board;
  hours: Period;
  chosen: Subject;
  onChoose: (subject: Subject) => void;
  onMove?: OnMove;
}

export function placed({ from, to }: Period, hours: Period) {
  const share = (seconds: number) => `${(100 * seconds) / (hours.to - hours.from)}%`;
  return { left: share(from - hours.from), width: share(to - from) };
}

const percent = (share: number) => `${Math.round(100 * share)}%`;

export function TruckRow({ truck, isNear, ...props }: RowProps & { truck: TruckDay; isNear: boolean }) {
  const { board, hours, chosen, onChoose, onMove } = props;
  const { id, trips, outOfService } = truck;
  const isChosen = chosen.truck === id;
  const most = Math.max(0, ...trips.map((trip) => fullness(truck, trip)));
  const onDrop = outOfService ? undefined : onMove;
  return (
    <div
      class={`truck-row ${isChosen ? 'chosen' : ''}`}
      role="group"
      aria-label={`Truck ${id}`}
      style={{ '--truck': truck.colour }}
      {...dropTarget({ truck: id }, onDrop)}
    >
      <button
        class="truck-head"
        aria-pressed={isChosen}
        onClick={() => onChoose(isChosen && !chosen.order ? {} : { truck: id })}
      >
        <b>
          <Swatch colour={truck.colour} />
          {nameOf(truck)}
        </b>
        <span class={outOfService ? 'bad' : 'hint'}>
          {outOfService ? 'Out of service' : (board.crews.get(id) ?? depotName(board, truck.depot))}
        </span>
        <span class={most > 1 ? 'bad' : 'hint'}>{trips.length > 0 && `${percent(most)} full`}</span>
      </button>
      <div class="lane">
        {trips.length === 0 && !outOfService && <span class="hint idle">Not used</span>}
        {isNear &&
          trips.map((trip) => (
            <Fragment key={trip.trip}>
              {segmentsOf(trip).map((segment) => (
                <span
                  class={`segment is-${segment.activity}`}
                  style={placed(segment, hours)}
                  title={`${ACTIVITIES[segment.activity]} ${clockAt(segment.from)}–${clockAt(segment.to)}`}
                >
                  {segment.activity === 'loading' && <span>{percent(fullness(truck, trip))}</span>}
                </span>
              ))}
              {trip.stops.map((stop, at) => (
                <StopButton {...props} onMove={onDrop} trip={trip} stop={stop} number={at + 1} />
              ))}
              {trip.brokeDown && (
                <span
                  class="broke-down"
                  style={placed(periodOf(trip.end, trip.end), hours)}
                  title={`Broke down at ${clock(trip.end)}`}
                >
                  ✕
                </span>
              )}
            </Fragment>
          ))}
      </div>
    </div>
  );
}

function StopButton(props: RowProps & { trip: TimedTrip; stop: TimedStop; number: number }) {
  const {
    board,
    hours,
    chosen,
    onChoose,
    onMove,
    trip: { truck, trip },
    stop,
    number,
  } = props;
  const orders = stop.orders.map(({ id }) => id);
  const isMade = secondsOf(stop.start) < secondsOf(board.plan.result?.at ?? '00:00');
  const breaksRule = board.violations.some(({ order }) => order !== undefined && orders.includes(order));
  const text = `${number}. ${customerName(board, stop.customer)}, ${clock(stop.start)}, ${orders.join(', ')}`;
  return (
    <button
      class={`segment is-service ${isMade ? 'made' : ''} ${breaksRule ? 'broken' : ''}`}
      style={placed(periodOf(stop.start, stop.departure), hours)}
      tabIndex={-1}
      title={text}
      aria-label={text}
      aria-pressed={orders.includes(chosen.order ?? '')}
      onClick={() => onChoose({ truck, order: orders[0] })}
      {...(onMove &&
        !isMade && { ...dragSource(orders), ...dropTarget({ truck, trip, before: orders[0] }, onMove) })}
    >
      <span class={number > 9 ? 'long' : ''}>{number}</span>
    </button>
  );
}

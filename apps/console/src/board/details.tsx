import { sum } from 'd3-array';
import type { PlanOrder } from '../api/types';
import type { Change } from '../changes/change';
import { breakdown, cancellation, delay, repair } from '../changes/events';
import { move, release } from '../changes/moves';
import type { Subject } from '../map/sketch';
import { hoursText, measuresText } from '../network/columns';
import { stopGoods } from '../sheets/stop-facts';
import { clock } from '../ui/clock';
import { amount, distance, fullNameOf, money } from '../ui/format';
import { Swatch } from '../ui/indicators';
import { type Board, customerName, depotName, type TruckDay } from './board';
import { dragSource, dropTarget, type OnMove } from './dragging';
import { fateText, wholeOrderText } from './order-text';
import { ShortfallReason } from './unserved';

interface Props {
  board: Board;
  onChange?: (change: Change) => void;
}

export function OrderDetails({ board, order, onChange }: Props & { order: PlanOrder }) {
  const { id, status, address, windows, measures, notes } = order;
  const shortfall = board.shortfalls.find((each) => each.order === id);
  const facts = [
    wholeOrderText(order),
    measuresText(measures),
    windows && `wanted ${hoursText(windows)}`,
    address,
    notes,
  ];
  return (
    <section class="card padded details" aria-label="Order">
      <div class="spread">
        <div>
          <h2 tabIndex={-1}>
            {id} · {customerName(board, order.customer)}
          </h2>
          <p class="facts">
            <b>{fateText(order)}</b>
            {facts.filter(Boolean).map((fact) => (
              <span>{fact}</span>
            ))}
          </p>
        </div>
        {onChange && status !== 'delivered' && (
          <div class="actions">
            {status !== 'cancelled' && <button onClick={() => onChange(move(board, [id]))}>Move</button>}
            <button onClick={() => onChange(cancellation(id, status !== 'cancelled'))}>
              {status === 'cancelled' ? 'Restore order' : 'Cancel order'}
            </button>
          </div>
        )}
      </div>
      {shortfall && <ShortfallReason shortfall={shortfall} />}
    </section>
  );
}

interface TruckProps extends Props {
  truck: TruckDay;
  order?: string;
  onChoose: (subject: Subject) => void;
  onMove?: OnMove;
}

export function TruckDetails({ board, truck, order, onChange, onChoose, onMove }: TruckProps) {
  const { id, trips } = truck;
  return (
    <section class="card padded details" aria-label="Truck">
      <div class="spread">
        <div>
          <h2>
            <Swatch colour={truck.colour} />
            {fullNameOf(truck)}
          </h2>
          <p class="facts">
            <span>{depotName(board, truck.depot)}</span>
            {board.crews.has(id) && <span>{board.crews.get(id)}</span>}
            <span>{distance(sum(trips, ({ km }) => km))}</span>
            <span>costs {money(sum(trips, ({ cost }) => Number(cost)))}</span>
          </p>
        </div>
        {onChange && (
          <div class="actions">
            {truck.outOfService ? (
              <button onClick={() => onChange(repair(id))}>Back in service</button>
            ) : (
              <>
                {board.violations.some((violation) => violation.truck === id) && (
                  <button onClick={() => onChange(release(id))}>Let Haulplan reorder it</button>
                )}
                {trips.length > 0 && <button onClick={() => onChange(delay(id))}>Report a delay</button>}
                <button onClick={() => onChange(breakdown(id))}>Report a breakdown</button>
              </>
            )}
          </div>
        )}
      </div>
      {trips.map(({ trip, start, end, load, capacity, measures, stops, missed = [], brokeDown }) => (
        <table key={trip}>
          <caption>
            <b>Trip {trip}</b> · {clock(start)}–{clock(end)} · load {amount(load)} of {amount(capacity)}{' '}
            <span class="hint">{measuresText(measures)}</span>
            {brokeDown && <b class="bad"> · broke down</b>}
            {missed.length > 0 && (
              <span class="short"> · does not serve {missed.map((each) => each.id).join(', ')}</span>
            )}
          </caption>
          <tbody>
            {stops.map((stop, at) => (
              <tr {...dropTarget({ truck: id, trip, before: stop.orders[0].id }, onMove)}>
                <td class="hint number">{at + 1}</td>
                <td class="nowrap">{clock(stop.start)}</td>
                <td>{customerName(board, stop.customer)}</td>
                <td class="hint">{stopGoods(board, stop)}</td>
                <td>
                  {stop.orders.map((part) => (
                    <button
                      class="link"
                      aria-pressed={part.id === order}
                      onClick={() => onChoose({ truck: id, order: part.id })}
                      {...(onMove && dragSource([part.id]))}
                    >
                      {part.id}
                    </button>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </section>
  );
}

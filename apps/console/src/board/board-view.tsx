import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Change } from '../changes/change';
import { move } from '../changes/moves';
import type { Subject } from '../map/sketch';
import { changeQuery, type Query } from '../route';
import type { Board } from './board';
import { OrderDetails, TruckDetails } from './details';
import type { OnMove } from './dragging';
import { OrderFinder } from './order-finder';
import { Timeline } from './timeline';
import { TripMap } from './trip-map';
import { Unserved } from './unserved';
import { Violations } from './violations';

interface Props {
  board: Board;
  query: Query;
  actions?: ComponentChildren;
  /** Left out, the board only shows the plan. */
  onChange?: (change: Change) => void;
}

export function BoardView({ board, query, actions, onChange }: Props) {
  const order = board.orders.get(query.order ?? '');
  // The choice follows an order that moves to another truck.
  const visit = order?.deliveries.find(({ truck }) => truck === query.truck) ?? order?.deliveries.at(0);
  const truck = board.trucks.get((order ? visit?.truck : query.truck) ?? '');
  const chosen = { truck: truck?.id, order: order?.id };
  const choose = (subject: Subject) => changeQuery({ truck: subject.truck, order: subject.order });
  const chooseOrder = (id: string) => choose({ order: id });
  const onMove: OnMove | undefined = onChange && ((orders, to) => onChange(move(board, orders, to)));

  // From the timeline, the order's buttons would otherwise lie behind every later truck.
  const left = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const isByKeyboard = document.activeElement?.matches(':focus-visible') ?? false;
    if (order && isByKeyboard) left.current?.querySelector<HTMLElement>('.details h2')?.focus();
  }, [order?.id]);

  return (
    <>
      <div class="toolbar">
        <OrderFinder board={board} onChoose={chooseOrder} />
        {actions}
      </div>
      <Violations violations={board.violations} />
      <div class="board">
        <div class="stack" ref={left}>
          <Timeline board={board} chosen={chosen} onChoose={choose} onMove={onMove} />
          {order && <OrderDetails board={board} order={order} onChange={onChange} />}
          {truck && (
            <TruckDetails
              board={board}
              truck={truck}
              order={order?.id}
              onChange={onChange}
              onChoose={choose}
              onMove={onMove}
            />
          )}
          {!order && !truck && (
            <p class="hint">
              Pick a truck or a stop to see it
              {onChange && ' and to change it. Drag a stop onto another truck, or in front of another stop'}.
            </p>
          )}
        </div>
        <div class="stack">
          <TripMap board={board} chosen={chosen} onChoose={choose} />
          <Unserved board={board} canDrag={onMove !== undefined} onChoose={chooseOrder} />
        </div>
      </div>
    </>
  );
}

import type { Shortfall } from '../api/types';
import { REASONS } from '../plan/shortfalls';
import { amount, count } from '../ui/format';
import { usePages } from '../ui/pager';
import { type Board, customerName } from './board';
import { dragSource } from './dragging';

const PAGE_ORDERS = 20;

export const ShortfallReason = ({ shortfall: { reason, message } }: { shortfall: Shortfall }) => (
  <p>
    <b class="short">{REASONS[reason] ?? reason}.</b> {message}
  </p>
);

export function Unserved({
  board,
  canDrag,
  onChoose,
}: {
  board: Board;
  canDrag: boolean;
  onChoose: (order: string) => void;
}) {
  const { shortfalls } = board;
  const { shown, pager } = usePages(shortfalls, PAGE_ORDERS);
  return (
    <section class="card unserved" aria-label="Unserved orders">
      <h2>
        {shortfalls.length > 0 ? `${count(shortfalls.length, 'order')} not served` : 'Every order is served'}
      </h2>
      <ul>
        {shown.map((shortfall) => {
          const { order = '', customer = '', unmet, demand } = shortfall;
          return (
            <li key={order} {...(canDrag && dragSource([order]))}>
              <button class="link" onClick={() => onChoose(order)}>
                {order} · {customerName(board, customer)}
              </button>{' '}
              <span class="hint">
                lacks {amount(unmet)} of {amount(demand)}
              </span>
              <ShortfallReason shortfall={shortfall} />
            </li>
          );
        })}
      </ul>
      {pager}
    </section>
  );
}

import { useMemo, useState } from 'preact/hooks';
import { SearchBox } from '../ui/fields';
import { amount } from '../ui/format';
import { searcher } from '../ui/search';
import { type Board, customerName } from './board';
import { fateText } from './order-text';

const MOST_SHOWN = 8;

export function OrderFinder({ board, onChoose }: { board: Board; onChoose: (order: string) => void }) {
  const [typed, setTyped] = useState('');
  const search = useMemo(
    () =>
      searcher(
        [...board.orders.values()],
        ({ id, customer, address = '' }) => `${id} ${customer} ${customerName(board, customer)} ${address}`,
      ),
    [board],
  );
  const isSearching = typed.trim() !== '';
  const found = isSearching ? search(typed) : [];
  function choose(order: string): void {
    setTyped('');
    onChoose(order);
  }
  return (
    <form
      class="order-finder"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        const first = found.find(({ id }) => id === typed.trim()) ?? found.at(0);
        if (first) choose(first.id);
      }}
    >
      <SearchBox label="Find an order or customer" value={typed} onInput={setTyped} />
      <div class={isSearching ? 'card' : ''} aria-live="polite">
        {found.slice(0, MOST_SHOWN).map((order) => (
          <button type="button" class="quiet" onClick={() => choose(order.id)}>
            <span>
              <b>{customerName(board, order.customer)}</b> <span class="hint">{order.id}</span>
            </span>
            <span>{fateText(order)}</span>
          </button>
        ))}
        {isSearching && found.length === 0 && <p class="hint">No order matches.</p>}
        {found.length > MOST_SHOWN && <p class="hint">And {amount(found.length - MOST_SHOWN)} more.</p>}
      </div>
    </form>
  );
}

import { useMemo, useState } from 'preact/hooks';
import { SearchBox } from '../ui/fields';
import { amount, fullNameOf } from '../ui/format';
import { searcher } from '../ui/search';
import type { Places } from './rows';

const MOST_SHOWN = 6;

/** The keyboard's way to a point on the map. */
export function CustomerFinder({
  customers,
  onChoose,
}: {
  customers: Places;
  onChoose: (id: string) => void;
}) {
  const [typed, setTyped] = useState('');
  const search = useMemo(() => searcher([...customers.values()], fullNameOf), [customers]);
  const matches = typed.trim() ? search(typed) : undefined;
  // "C12" must be reachable, though "C120" matches too.
  const exact = customers.get(typed.trim());
  const shown = [...new Set([...(exact ? [exact] : []), ...(matches ?? []).slice(0, MOST_SHOWN)])];

  function choose(id: string): void {
    setTyped('');
    onChoose(id);
  }

  return (
    <form
      class="finder"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        if (shown.length > 0) choose(shown[0].id);
      }}
    >
      <SearchBox label="Find a customer" value={typed} onInput={setTyped} />
      {shown.map((customer) => (
        <button key={customer.id} type="button" class="quiet" onClick={() => choose(customer.id)}>
          {fullNameOf(customer)}
        </button>
      ))}
      <p class="hint" role="status">
        {matches?.length === 0 && 'No customer matches.'}
        {matches && matches.length > shown.length && `and ${amount(matches.length - shown.length)} more`}
      </p>
    </form>
  );
}

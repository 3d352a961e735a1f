import { useState } from 'preact/hooks';
import { amount } from './format';

/** Long lists are shown a page at a time, so that the document stays small. New `items` start at the first. */
export function usePages<Item>(items: Item[], size: number) {
  const [position, setPosition] = useState({ items, first: 0 });
  const first = position.items === items ? position.first : 0;
  const shown = items.slice(first, first + size);
  const turn = (text: string, to: number) => {
    const exists = to >= 0 && to < items.length;
    return (
      <button
        type="button"
        aria-disabled={!exists}
        onClick={() => exists && setPosition({ items, first: to })}
      >
        {text}
      </button>
    );
  };
  const pager = items.length > size && (
    <div class="pager">
      <span role="status">
        {amount(first + 1)}–{amount(first + shown.length)} of {amount(items.length)}
      </span>
      {turn('Previous', first - size)}
      {turn('Next', first + size)}
    </div>
  );
  return { shown, pager };
}

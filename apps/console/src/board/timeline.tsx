import { range } from 'd3-array';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { clockAt, secondsOf } from '../ui/clock';
import { ACTIVITIES, workingHours } from './segments';
import { placed, type RowProps, TruckRow } from './truck-row';

/** Only the rows that are this near to the view have their stops, so that a large day stays a small document. */
const NEAR_ROWS = 25;
const MOST_TICKS = 12;
const ZOOMS = [1, 2, 4];

/** Tab goes from truck to truck, and the arrow keys go along a truck's stops or to the next truck. */
function moveFocus(event: KeyboardEvent): void {
  const focused = event.target as HTMLElement;
  const row = focused.closest('.truck-row');
  const own = [...(row?.querySelectorAll<HTMLElement>('button') ?? [])];
  const targets: Partial<Record<string, HTMLElement | null>> = {
    ArrowLeft: own[own.indexOf(focused) - 1],
    ArrowRight: own[own.indexOf(focused) + 1],
    ArrowUp: row?.previousElementSibling?.querySelector('button'),
    ArrowDown: row?.nextElementSibling?.querySelector('button'),
  };
  if (targets[event.key]) event.preventDefault();
  targets[event.key]?.focus();
}

export function Timeline(props: Omit<RowProps, 'hours'>) {
  const { board, chosen } = props;
  const trucks = useMemo(() => [...board.trucks.values()], [board]);
  const hours = useMemo(() => workingHours(trucks), [trucks]);
  const scroller = useRef<HTMLDivElement>(null);
  const [firstRow, setFirstRow] = useState(0);
  const [zoom, setZoom] = useState(1);
  const step = 3600 * Math.ceil((hours.to - hours.from) / 3600 / (MOST_TICKS * zoom));
  const at = secondsOf(board.plan.result?.at ?? '00:00');

  useLayoutEffect(() => {
    const box = scroller.current;
    const row = box?.querySelector<HTMLElement>('.chosen');
    if (!box || !row) return;
    // Unlike scrollIntoView, this leaves the page where it is.
    const top = row.offsetTop - box.scrollTop;
    if (top < 20 || top + row.offsetHeight > box.clientHeight)
      box.scrollTop = row.offsetTop - box.clientHeight / 2;
  }, [chosen.truck]);

  return (
    <section class="card timeline" aria-label="Timeline">
      <div
        ref={scroller}
        class="rows"
        onKeyDown={moveFocus}
        onScroll={({ currentTarget: { scrollTop, scrollHeight } }) =>
          setFirstRow(10 * Math.round((trucks.length * scrollTop) / scrollHeight / 10))
        }
      >
        <div
          style={{
            '--zoom': zoom,
            '--tick': `${(100 * step) / (hours.to - hours.from)}%`,
            '--past': `${Math.max(0, (100 * (at - hours.from)) / (hours.to - hours.from))}%`,
          }}
        >
          <div class="truck-row hours" aria-hidden>
            <span class="truck-head hint">{at > 0 && `As of ${clockAt(at)}`}</span>
            <div class="lane">
              {range(hours.from, hours.to, step).map((from) => (
                <span style={{ left: placed({ from, to: from }, hours).left }}>{clockAt(from)}</span>
              ))}
            </div>
          </div>
          {trucks.map((truck, row) => (
            <TruckRow
              key={truck.id}
              {...props}
              truck={truck}
              hours={hours}
              isNear={Math.abs(row - firstRow - 5) <= NEAR_ROWS || truck.id === chosen.truck}
            />
          ))}
        </div>
      </div>
      <div class="key">
        {Object.entries(ACTIVITIES).map(([activity, text]) => (
          <span>
            <i class={`segment is-${activity}`} /> {text}
          </span>
        ))}
        <div class="joined">
          {ZOOMS.map((each) => (
            <button
              aria-pressed={each === zoom}
              aria-label={`Stretch the timeline ${each}×`}
              onClick={() => setZoom(each)}
            >
              {each}×
            </button>
          ))}
        </div>
      </div>
    </section>
  );
}

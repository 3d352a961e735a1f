import { group } from 'd3-array';
import { useMemo, useState } from 'preact/hooks';
import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Page, Shortfall } from '../api/types';
import { href } from '../route';
import { amount, count, nameOf } from '../ui/format';
import { Await } from '../ui/load-states';
import { usePages } from '../ui/pager';
import { placeIn, type Rows, WORDS } from './rows';

const MOST_LOADED = 1000;
const MOST_NAMED = 10;
const PAGE_REASONS = 3;

export const REASONS: Partial<Record<string, string>> = {
  'no-truck': 'No suitable truck',
  stock: 'Out of stock',
  window: 'Not in time',
  'no-lane': 'No way to serve',
  'no-skill': 'Missing skill',
  'not-available': 'No crew available',
  overlap: 'Overlapping tasks',
  'lane-maximum': 'Lane at its maximum',
  fleet: 'Too few trucks',
  priority: 'Others come first',
  'total-supply': 'Not enough in total',
  bottleneck: 'Not enough within reach',
};

interface Props {
  planId: string;
  rows: Rows;
}

export function Shortfalls({ planId, rows }: Props) {
  const load = useLoad(
    (signal) => get<Page<Shortfall>>(`plans/${planId}/shortfalls?limit=${MOST_LOADED}`, { signal }),
    [planId],
  );
  const short = [...rows.targets.values()].filter(({ unmet }) => unmet > 0).length;
  return (
    <section class="notice warning shortfalls" aria-label="Shortfalls">
      <h2>
        {count(short, WORDS[rows.kind].target.toLowerCase())} {short === 1 ? 'is' : 'are'} short
      </h2>
      <Await load={load}>{({ items }) => <Reasons planId={planId} rows={rows} shortfalls={items} />}</Await>
      {load.data?.nextCursor && (
        <p class="hint">
          These are the first {amount(MOST_LOADED)}. Download the shortfalls for all of them.
        </p>
      )}
    </section>
  );
}

/** Those that are short for the same reason are told together. */
function Reasons({ planId, rows, shortfalls }: Props & { shortfalls: Shortfall[] }) {
  const groups = useMemo(() => [...group(shortfalls, ({ message }) => message)], [shortfalls]);
  const { shown, pager } = usePages(groups, PAGE_REASONS);
  const [opened, setOpened] = useState<string>();

  function chip({ customer, task = '', unmet, demand }: Shortfall) {
    const text = (
      <>
        <b>{nameOf(placeIn(rows.targets, customer ?? task))}</b> lacks {amount(unmet)} of {amount(demand)}
      </>
    );
    return <li>{customer ? <a href={href(`plans/${planId}`, { customer })}>{text}</a> : text}</li>;
  }

  return (
    <>
      {shown.map(([message, members]) => (
        <div class="reason">
          <p>
            <b>{REASONS[members[0].reason] ?? members[0].reason}.</b> {message}
          </p>
          <ul class="chips">
            {(message === opened ? members : members.slice(0, MOST_NAMED)).map(chip)}
            {members.length > MOST_NAMED && (
              <li key="more" class="more">
                <button class="quiet" onClick={() => setOpened(message === opened ? undefined : message)}>
                  {message === opened ? 'Show fewer' : `Show all ${amount(members.length)}`}
                </button>
              </li>
            )}
          </ul>
        </div>
      ))}
      {pager}
    </>
  );
}

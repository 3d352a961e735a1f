import { list } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Plan, Total } from '../api/types';
import { href, type Query } from '../route';
import { Chart, scaleOf } from '../ui/chart';
import { amount, compact, cost, day } from '../ui/format';
import { Failure } from '../ui/load-states';

const DAY_MS = 86_400_000;
const FEWEST_DAYS = 7;
const MOST_DAYS = 42;
const MOST_LABELS = 7;

interface Day {
  date: string;
  total?: Total;
  isShort: boolean;
}

const plus = (date: string, days: number) => new Date(Date.parse(date) + days * DAY_MS).toJSON().slice(0, 10);

async function loadTotals(scope: Query, signal: AbortSignal) {
  const [totals, short] = await Promise.all([
    list<Total>('totals', { query: { ...scope, by: 'day' }, signal }),
    list<Plan>('plans', { query: { ...scope, current: 'true', outcome: 'short' }, signal }),
  ]);
  return { totals, short };
}

/** The latest weeks, or those around `to`. A day with no plan is a gap. */
function daysUpTo(to: string | undefined, totals: Total[], short: Plan[]): Day[] {
  const dates = totals.map(({ date = '' }) => date);
  const last = dates.findLast((date) => !to || plus(date, -MOST_DAYS / 2) <= to);
  if (last === undefined) return [];

  const span = 1 + (Date.parse(last) - Date.parse(dates[0])) / DAY_MS;
  const length = Math.max(FEWEST_DAYS, Math.min(span, MOST_DAYS));
  const from = plus(last, 1 - length);
  return Array.from({ length }, (_, at) => plus(from, at)).map((date) => ({
    date,
    total: totals.find((total) => total.date === date),
    isShort: short.some((plan) => plan.date === date),
  }));
}

export function CostChart({ filters }: { filters: Query }) {
  const { from = '', to, scheduleId, depot, customer } = filters;
  const { data, error, reload } = useLoad(
    (signal) => loadTotals({ scheduleId, depot, customer }, signal),
    [scheduleId, depot, customer],
    () => 60_000,
  );
  if (!data) return error ? <Failure error={error} retry={reload} /> : <div class="daily" />;
  const days = daysUpTo(to, data.totals, data.short);
  if (days.length === 0) return null;

  const scale = scaleOf([0, ...days.map(({ total }) => Number(total?.cost ?? 0))]);
  const labelEvery = Math.ceil(days.length / MOST_LABELS);
  const scope = [depot && `from ${depot}`, customer && `to ${customer}`, scheduleId && `of ${scheduleId}`];

  function bar({ date, isShort }: Day, total: Total) {
    const zero = scale.percent(0);
    const end = scale.percent(Number(total.cost));
    const summary = `${day(date)}: cost ${cost(total.cost)}, ${amount(total.quantity)} delivered${isShort ? ', short' : ''}`;
    const isOutside = date < from || date > (to ?? date);
    return (
      <a
        class={`bar ${isShort ? 'short' : ''} ${isOutside ? 'outside' : ''}`}
        style={{ bottom: `${Math.min(zero, end)}%`, height: `${Math.abs(end - zero)}%` }}
        href={href('plans', { ...filters, from: date, to: date })}
        title={summary}
        aria-label={summary}
      >
        {labelEvery === 1 && <span>{compact(Number(total.cost), 4)}</span>}
      </a>
    );
  }

  return (
    <section class="card padded daily" aria-label="Daily cost">
      <div class="spread">
        <h2>Daily cost {scope.filter(Boolean).join(' ')}</h2>
        <p class="hint">
          Each date's current plan
          {days.some(({ isShort }) => isShort) && <span class="key">short</span>}
        </p>
      </div>
      <Chart scale={scale}>
        {days.map((each, at) => (
          <div class="day" key={each.date}>
            {each.total && bar(each, each.total)}
            {(days.length - 1 - at) % labelEvery === 0 && (
              <span class="tick">
                {day(each.date, {
                  weekday: labelEvery === 1 ? 'short' : undefined,
                  day: 'numeric',
                  month: 'short',
                })}
              </span>
            )}
          </div>
        ))}
      </Chart>
    </section>
  );
}

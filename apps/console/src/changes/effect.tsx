import { get, list } from '../api/client';
import type { Comparison, OrderMove, Plan, Shortfall, Violation } from '../api/types';
import { visitsText } from '../board/order-text';
import { ShortfallReason } from '../board/unserved';
import { Violations } from '../board/violations';
import { amount, count, distance, money } from '../ui/format';
import { Figure } from '../ui/indicators';
import { usePages } from '../ui/pager';

const PAGE_MOVES = 8;
const MOST_REASONS = 5;

/** How one version of the day differs from another. */
export interface Effect {
  plan: Plan;
  comparison: Comparison;
  moves: OrderMove[];
  /** Only of the orders that are worse off than before. */
  shortfalls: Shortfall[];
  violations: Violation[];
}

const served = (visits: OrderMove['after']) => visits.reduce((total, { quantity }) => total + quantity, 0);

export async function loadEffect(plan: Plan, baseId: string, signal?: AbortSignal): Promise<Effect> {
  const path = `plans/${plan.id}`;
  const [comparison, moves, shortfalls, violations] = await Promise.all([
    get<Comparison>(`${path}/comparison/${baseId}`, { query: { limit: '1' }, signal }),
    list<OrderMove>(`${path}/comparison/${baseId}/orders`, { signal }),
    list<Shortfall>(`${path}/shortfalls`, { signal }),
    list<Violation>(`${path}/violations`, { signal }),
  ]);
  const earlier = await list<Shortfall>(`plans/${baseId}/shortfalls`, { signal });
  const lacked = new Map(earlier.map(({ order, unmet }) => [order, unmet]));
  const isMinor = ({ change, before, after }: OrderMove) =>
    Number(change === 'time' && served(before) === served(after));
  return {
    plan,
    comparison,
    moves: moves.toSorted((a, b) => isMinor(a) - isMinor(b)),
    shortfalls: shortfalls.filter(({ order, unmet }) => unmet > (lacked.get(order) ?? 0)),
    violations,
  };
}

export function EffectView({
  effect,
  nameOfCustomer,
}: {
  effect: Effect;
  nameOfCustomer: (id: string) => string;
}) {
  const { plan, comparison, moves, shortfalls, violations } = effect;
  const { shown, pager } = usePages(moves, PAGE_MOVES);
  return (
    <section class="stack effect" aria-label="Effect">
      <dl class="card figures">
        <Figure label="Cost">
          {money(comparison.costDifference, true)} <small>to {money(plan.result?.totalCost ?? 0)}</small>
        </Figure>
        <Figure label="Distance">{distance(comparison.kmDifference ?? 0, true)}</Figure>
        <Figure label="Quantity served">
          <span class={comparison.servedDifference < 0 ? 'short' : ''}>
            {amount(comparison.servedDifference, true)}
          </span>
        </Figure>
      </dl>
      <Violations violations={violations} />
      {shortfalls.length > 0 && (
        <div class="notice warning">
          <b>It leaves {count(shortfalls.length, 'more order')} unserved</b>
          {shortfalls.slice(0, MOST_REASONS).map((shortfall) => (
            <div>
              {shortfall.order} · {nameOfCustomer(shortfall.customer ?? '')}
              <ShortfallReason shortfall={shortfall} />
            </div>
          ))}
          {shortfalls.length > MOST_REASONS && <p>And {amount(shortfalls.length - MOST_REASONS)} more.</p>}
        </div>
      )}
      <p>
        {violations.length === 0 && 'It breaks no rule. '}
        {moves.length === 0
          ? 'No order moves.'
          : `It changes the truck or time of ${count(moves.length, 'order')}.`}
      </p>
      {moves.length > 0 && (
        <table aria-label="What moves">
          <thead>
            <tr>
              <th>Order</th>
              <th>Before</th>
              <th>After</th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ order, customer, before, after }) => (
              <tr>
                <td>
                  {order} <span class="hint">{nameOfCustomer(customer)}</span>
                </td>
                <td>{visitsText(before) || '–'}</td>
                <td>{visitsText(after) || <span class="short">Not served</span>}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {pager}
    </section>
  );
}

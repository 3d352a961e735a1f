import { sum } from 'd3-array';
import type { Plan } from '../api/types';
import { amount, distance, fixed, money } from '../ui/format';
import { Figure } from '../ui/indicators';
import type { ListProps } from './lists';

export function DayFigures({
  plan,
  lists: { orders, stock, outages },
  network: { trucks },
}: Pick<ListProps, 'lists' | 'network'> & { plan?: Plan }) {
  const result = plan?.result;
  const available = trucks.length - outages.length;
  return (
    <dl class="card figures">
      <Figure label="Orders">{amount(orders.length)}</Figure>
      {result ? (
        <>
          <Figure label="Quantity served">
            <span class={result.unmet > 0 ? 'short' : ''}>{amount(result.served)}</span>{' '}
            <small>of {amount(result.served + result.unmet)}</small>
          </Figure>
          <Figure label="Total cost">{money(result.totalCost)}</Figure>
          {result.trucksUsed !== undefined && (
            <Figure label="Trucks used">
              {amount(result.trucksUsed)} <small>of {amount(trucks.length)}</small>
            </Figure>
          )}
          {result.km !== undefined && <Figure label="Distance">{distance(result.km)}</Figure>}
          {result.hours !== undefined && <Figure label="Hours">{fixed(result.hours, 1)}</Figure>}
        </>
      ) : (
        <>
          <Figure label="Quantity ordered">{amount(sum(orders, ({ quantity }) => quantity))}</Figure>
          <Figure label="Stock">
            {stock.length > 0 ? amount(sum(stock, ({ quantity }) => quantity)) : <small>As on any day</small>}
          </Figure>
          <Figure label="Trucks available">
            {amount(available)} <small>of {amount(trucks.length)}</small>
          </Figure>
        </>
      )}
    </dl>
  );
}

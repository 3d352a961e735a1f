import { useLayoutEffect, useRef } from 'preact/hooks';
import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import type { Alternative, Page, PlanCustomer } from '../api/types';
import { amount, cost, fullNameOf } from '../ui/format';
import { Await } from '../ui/load-states';
import { DepotName } from './depots';
import type { DispatchRows } from './rows';

const MOST_ALTERNATIVES = 5;

interface Props {
  planId: string;
  rows: DispatchRows;
  customer: PlanCustomer;
  onClose: () => void;
}

/** What a customer gets, and why it comes from that depot and not another. */
export function CustomerDetails({ planId, rows, customer, onClose }: Props) {
  const { id, demand, served, unmet, priority, price } = customer;
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => panel.current?.focus(), []);
  const trips = rows.trips.filter(({ stops }) => stops.some((stop) => stop.customer === id));

  function close(): void {
    panel.current?.parentElement?.querySelector('input')?.focus({ preventScroll: true });
    onClose();
  }

  return (
    <section
      ref={panel}
      class="customer"
      aria-label="Customer"
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="spread">
        <h2>{fullNameOf(customer)}</h2>
        <button class="quiet" aria-label="Close" onClick={close}>
          ✕
        </button>
      </div>
      <p class="facts">
        <b class={unmet > 0 ? 'short' : ''}>
          Gets {amount(served)} of {amount(demand)}
        </b>
        {!rows.isRouted && <span>Price {cost(price)}</span>}
        {priority !== 0 && <span>Priority {amount(priority)}</span>}
      </p>
      {trips.length > 0 && (
        <p class="hint">On {trips.map(({ truck, trip }) => `${truck}, trip ${trip}`).join('; ')}</p>
      )}
      {!rows.isRouted && <Alternatives planId={planId} rows={rows} id={id} />}
    </section>
  );
}

function Alternatives({ planId, rows, id }: Pick<Props, 'planId' | 'rows'> & { id: string }) {
  const limit = MOST_ALTERNATIVES + rows.shipments.filter((shipment) => shipment.customer === id).length;
  const path = `plans/${planId}/customers/${encodeURIComponent(id)}/alternatives?limit=${limit}`;
  const lanes = useLoad((signal) => get<Page<Alternative>>(path, { signal }), [path]);
  return (
    <Await load={lanes}>
      {({ items }) => (items.length > 0 ? <Lanes rows={rows} lanes={items} /> : <p>No lane leads here.</p>)}
    </Await>
  );
}

function Lanes({ rows, lanes }: { rows: DispatchRows; lanes: Alternative[] }) {
  return (
    <>
      <table aria-label="Lanes">
        <thead>
          <tr>
            <th>From</th>
            <th class="number">Sends</th>
            <th class="number">Unit cost</th>
            <th class="number">Switch</th>
          </tr>
        </thead>
        <tbody>
          {lanes.map(({ depot = '', quantity, unitCost, reducedCost }) => (
            <tr key={depot}>
              <td>
                <DepotName depots={rows.sources} id={depot} />
              </td>
              <td class="number">{quantity > 0 ? <b>{amount(quantity)}</b> : '–'}</td>
              <td class="number">{cost(unitCost)}</td>
              <td class="number">{quantity > 0 ? '–' : cost(reducedCost, true)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">Switch: the least that the total changes if one unit must come from there.</p>
    </>
  );
}

import { useMemo, useState } from 'preact/hooks';
import { PlanMap } from '../map/plan-map';
import { sceneOf } from '../map/scene';
import { changeQuery } from '../route';
import { CustomerDetails } from './customer-details';
import { CustomerFinder } from './customer-finder';
import { Depots } from './depots';
import type { DispatchRows } from './rows';
import { Shipments } from './shipments';

export function Overview({
  planId,
  rows,
  customerId,
}: {
  planId: string;
  rows: DispatchRows;
  customerId?: string;
}) {
  const scene = useMemo(() => sceneOf(rows), [rows]);
  const [depotId, setDepotId] = useState<string>();
  const customer = customerId === undefined ? undefined : rows.targets.get(customerId);
  const choose = (id?: string) => changeQuery({ customer: id });

  return (
    <div class={`overview ${scene ? '' : 'unmapped'}`}>
      {scene ? (
        <PlanMap
          scene={scene}
          depotId={depotId}
          customerId={customerId}
          onDepot={setDepotId}
          onCustomer={choose}
        />
      ) : (
        <div class="stack">
          <Shipments planId={planId} rows={rows} />
          <p class="hint">For a map, give the depots and customers a latitude and longitude.</p>
        </div>
      )}
      <aside class="card">
        <CustomerFinder customers={rows.targets} onChoose={choose} />
        {customer && (
          <CustomerDetails
            key={customer.id}
            planId={planId}
            rows={rows}
            customer={customer}
            onClose={choose}
          />
        )}
        <Depots depots={rows.sources} hasPrices={!rows.isRouted} chosen={depotId} onChoose={setDepotId} />
      </aside>
    </div>
  );
}

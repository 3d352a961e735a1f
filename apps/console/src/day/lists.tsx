// The tabs that show what a date is planned from.
import { useContext, useMemo, useState } from 'preact/hooks';
import { list, post, put } from '../api/client';
import { useAction } from '../api/hooks';
import type { Stock, StoredOrder, Truck, TruckOutage } from '../api/types';
import { wholeOrderText } from '../board/order-text';
import { number, optionsOf } from '../forms/common-fields';
import type { Field } from '../forms/draft';
import { Editor } from '../forms/editor';
import { Catalog } from '../network/catalog';
import { hoursText, measuresText, TRUCK_COLUMNS } from '../network/columns';
import type { Network } from '../network/network';
import { byId } from '../plan/rows';
import { href } from '../route';
import { CanWrite } from '../session';
import { fullNameOf } from '../ui/format';
import { Failure } from '../ui/load-states';
import { type Column, Table } from '../ui/table';
import { type DayLists, productsOf } from './day';
import { orderFields } from './order-fields';

export interface ListProps {
  date: string;
  lists: DayLists;
  network: Network;
  onChange: () => void;
}

const ImportLink = ({ date, of }: { date: string; of: string }) => (
  <a class="button" href={href('import', { date, list: of })}>
    Import
  </a>
);

type DayItem = Partial<Stock & TruckOutage>;

/** The API replaces such a list as a whole. It is read again first, so that a colleague's edit is kept. */
async function removeFrom(path: string, isMeant: (item: DayItem) => boolean): Promise<void> {
  const items = await list<DayItem>(path, {});
  await put(path, { json: { items: items.filter((item) => !isMeant(item)) } });
}

export function Orders({ date, lists, network, onChange }: ListProps) {
  const customers = useMemo(() => byId(network.customers), [network]);
  const columns: Column<StoredOrder>[] = [
    { heading: 'Customer', value: ({ customer: id }) => fullNameOf(customers.get(id) ?? { id }) },
    { heading: 'Quantity', value: ({ quantity }) => quantity, number: 'amount' },
    { heading: 'Goods', value: wholeOrderText },
    { heading: 'Size', value: ({ measures }) => measuresText(measures) },
    { heading: 'Wanted', value: ({ windows }) => hoursText(windows) },
    { heading: 'Notes', value: ({ notes = '' }) => notes },
  ];
  return (
    <Catalog
      noun="order"
      path={`days/${date}/orders`}
      rows={lists.orders}
      columns={columns}
      fields={orderFields(network, productsOf(lists))}
      actions={<ImportLink date={date} of="orders" />}
      onChange={onChange}
    />
  );
}

export function StockList({ date, lists, network, onChange }: ListProps) {
  const path = `days/${date}/stock`;
  const canWrite = useContext(CanWrite);
  const [editing, setEditing] = useState<{ row?: Stock }>();
  const row = editing?.row;
  const depots = byId(network.depots);
  const fields: Field[] = [
    {
      name: 'depot',
      label: 'Depot',
      required: true,
      options: optionsOf(network.depots.filter(({ id }) => !row || id === row.depot)),
    },
    {
      name: 'product',
      label: 'Product',
      readOnly: row !== undefined,
      hint: 'Empty means all together.',
      suggestions: productsOf(lists).map((name) => [name, name]),
    },
    number('quantity', 'Quantity', { required: true }),
  ];
  const depotOf = ({ depot: id }: Stock) => fullNameOf(depots.get(id) ?? { id });
  const opener = (shown: Stock) => (
    <button
      class="link"
      aria-label={`Edit ${shown.product ?? 'stock'} at ${depotOf(shown)}`}
      onClick={() => setEditing({ row: shown })}
    >
      {depotOf(shown)}
    </button>
  );
  return (
    <>
      <Table
        noun="stock line"
        rows={lists.stock}
        columns={[
          { heading: 'Depot', value: depotOf, cell: canWrite ? opener : undefined },
          { heading: 'Product', value: ({ product = 'All products' }) => product },
          { heading: 'Quantity', value: ({ quantity }) => quantity, number: 'amount' },
        ]}
        actions={
          canWrite && (
            <>
              <button onClick={() => setEditing({})}>Add stock</button>
              <ImportLink date={date} of="stock" />
            </>
          )
        }
      />
      <p class="hint">A depot that is not listed has its daily supply. If it has none, nothing limits it.</p>
      {editing && (
        <Editor
          title={row ? 'Edit stock' : 'Add stock'}
          fields={fields}
          item={row ?? { depot: network.depots.at(0)?.id }}
          onSave={(item) => post(path, { json: { items: [item] } }).then(onChange)}
          onRemove={
            row &&
            (() =>
              removeFrom(path, ({ depot, product }) => depot === row.depot && product === row.product).then(
                onChange,
              ))
          }
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}

/** Once the day has a plan, a truck is taken out on the board, where the effect is shown. */
export function Trucks({ date, lists, network, onChange, isPlanned }: ListProps & { isPlanned: boolean }) {
  const path = `days/${date}/out-of-service`;
  const canSwitch = useContext(CanWrite) && !isPlanned;
  const out = new Set(lists.outages.map(({ truck }) => truck));
  const toggle = useAction(async (id: string) => {
    await (out.has(id)
      ? removeFrom(path, ({ truck }) => truck === id)
      : post(path, { json: { items: [{ truck: id }] } }));
    onChange();
  });
  const stateOf = ({ id }: Truck) => (out.has(id) ? 'Out of service' : 'Available');
  const switchOf = (truck: Truck) => (
    <label class="check">
      <input
        type="checkbox"
        aria-label={`${truck.id} is available`}
        checked={!out.has(truck.id)}
        onChange={() => toggle.run(truck.id)}
      />
      {stateOf(truck)}
    </label>
  );
  return (
    <>
      <Failure error={toggle.error} />
      <Table
        noun="truck"
        rows={network.trucks}
        columns={[
          { heading: 'Truck', value: fullNameOf },
          { heading: 'On this day', value: stateOf, cell: canSwitch ? switchOf : undefined },
          ...TRUCK_COLUMNS,
        ]}
      />
      <p class="hint">
        {isPlanned && 'To take a truck out of this day, pick it on the board. '}
        Trucks are added and edited in the <a href={href('network/trucks')}>network</a>.
      </p>
    </>
  );
}

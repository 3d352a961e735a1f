import { useLoad } from '../api/hooks';
import type { EditorProps } from '../forms/editor';
import { href } from '../route';
import { Await } from '../ui/load-states';
import { NavLinks, PageTitle } from '../ui/navigation';
import { Catalog } from './catalog';
import { CUSTOMER_COLUMNS, DEPOT_COLUMNS, NAMED_TRUCK_COLUMNS } from './columns';
import { CUSTOMER_FIELDS, DEPOT_FIELDS, truckFields } from './fields';
import { loadNetwork, type Network } from './network';
import { PinMap } from './pin-map';

const TABS = { customers: 'Customers', depots: 'Depots', trucks: 'Trucks' };

export function NetworkPage({ tab }: { tab: string }) {
  const load = useLoad(loadNetwork, []);
  const path = Object.hasOwn(TABS, tab) ? tab : 'customers';

  function listOf(network: Network) {
    const extra: EditorProps['extra'] = (draft, onChange) => (
      <PinMap network={network} draft={draft} onChange={onChange} />
    );
    const shared = {
      path,
      onChange: load.reload,
      actions: (
        <a class="button" href={href('import', { list: path })}>
          Import
        </a>
      ),
    };
    if (path === 'trucks')
      return (
        <Catalog
          key={path}
          {...shared}
          noun="truck"
          rows={network.trucks}
          columns={NAMED_TRUCK_COLUMNS}
          fields={truckFields(network)}
          removalNote="Past plans keep it."
        />
      );
    if (path === 'depots')
      return (
        <Catalog
          key={path}
          {...shared}
          noun="depot"
          rows={network.depots}
          columns={DEPOT_COLUMNS}
          fields={DEPOT_FIELDS}
          extra={extra}
          removalNote="Its trucks stay, and need another depot. Past plans keep it."
        />
      );
    return (
      <Catalog
        key={path}
        {...shared}
        noun="customer"
        rows={network.customers}
        columns={CUSTOMER_COLUMNS}
        fields={CUSTOMER_FIELDS}
        extra={extra}
        removalNote="Its orders stay, and cannot be served. Past plans keep it."
      />
    );
  }

  return (
    <>
      <PageTitle>Network</PageTitle>
      <NavLinks label="Lists" links={TABS} current={path} to={(name) => href(`network/${name}`)} />
      <Await load={load}>{listOf}</Await>
    </>
  );
}

import type { Shipment } from '../api/types';
import { href } from '../route';
import { fullNameOf } from '../ui/format';
import { Table } from '../ui/table';
import { DepotName } from './depots';
import { type DispatchRows, placeIn } from './rows';

export function Shipments({ planId, rows }: { planId: string; rows: DispatchRows }) {
  const customerOf = ({ customer }: Shipment) => fullNameOf(placeIn(rows.targets, customer));
  return (
    <Table
      noun="shipment"
      rows={rows.shipments}
      columns={[
        {
          heading: 'Depot',
          value: ({ depot }) => fullNameOf(placeIn(rows.sources, depot)),
          cell: ({ depot }) => <DepotName depots={rows.sources} id={depot} />,
        },
        {
          heading: 'Customer',
          value: customerOf,
          cell: (row) => <a href={href(`plans/${planId}`, { customer: row.customer })}>{customerOf(row)}</a>,
        },
        { heading: 'Quantity', number: 'amount', value: ({ quantity }) => quantity },
        { heading: 'Unit cost', number: 'cost', value: ({ unitCost }) => unitCost },
        { heading: 'Cost', number: 'cost', value: ({ cost }) => cost },
      ]}
    />
  );
}

import {
  amounts,
  FROM_TO,
  MEASURES,
  number,
  optionsOf,
  PRIORITY,
  skills,
  time,
} from '../forms/common-fields';
import type { Field } from '../forms/draft';
import type { Network } from '../network/network';

const rare = true;

export function orderFields({ customers, depots, trucks }: Network, products: string[]): Field[] {
  return [
    { name: 'customer', label: 'Customer', required: true, suggestions: optionsOf(customers) },
    {
      name: 'type',
      label: 'Type',
      options: [
        ['', 'Delivery'],
        ['pickup', 'Pickup'],
      ],
    },
    { name: 'product', label: 'Product', suggestions: products.map((name) => [name, name]) },
    number('quantity', 'Quantity', { required: true }),
    { name: 'notes', label: 'Notes for the driver' },
    { name: 'windows', label: 'Wanted between', kind: 'rows', parts: FROM_TO },
    amounts('measures', 'Weight and size', 'Measure', MEASURES),
    PRIORITY,
    time('readyAt', 'Ready to load at', { rare }),
    number('serviceMinutes', 'Extra minutes at the stop', { rare }),
    { ...skills('requires', 'Needs a truck with'), rare },
    { name: 'depot', label: 'Only from depot', options: [['', 'Any'], ...optionsOf(depots)], rare },
    { name: 'truck', label: 'Only on truck', options: [['', 'Any'], ...optionsOf(trucks)], rare },
    {
      name: 'splittable',
      label: 'Travels',
      kind: 'flag',
      options: [
        ['', 'Whole'],
        ['true', 'In parts, if need be'],
      ],
      rare,
    },
  ];
}

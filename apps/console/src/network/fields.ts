import {
  amounts,
  FROM_TO,
  MEASURES,
  number,
  optionsOf,
  PRIORITY,
  skills,
  time,
  weeklyHours,
} from '../forms/common-fields';
import type { Field } from '../forms/draft';
import type { Network } from './network';

const NAME: Field = { name: 'name', label: 'Name' };
const POSITION = [number('lat', 'Latitude'), number('lon', 'Longitude')];
const rare = true;

export const DEPOT_FIELDS: Field[] = [
  NAME,
  number('loadMinutes', 'Minutes to load'),
  ...POSITION,
  number('supply', 'Daily supply', { hint: 'Empty means no limit.' }),
  weeklyHours('hours', 'Loading hours'),
  { ...amounts('stock', 'Daily stock by product', 'Product'), rare },
];

export const CUSTOMER_FIELDS: Field[] = [
  NAME,
  { name: 'phone', label: 'Phone' },
  { name: 'address', label: 'Address' },
  ...POSITION,
  number('serviceMinutes', 'Minutes at each stop'),
  skills('requires', 'Needs a truck with'),
  { name: 'notes', label: 'Notes for the driver' },
  weeklyHours('hours', 'Opening hours'),
  number('demand', 'Standing demand', { hint: 'For dates that have no orders.', rare }),
  PRIORITY,
];

export const truckFields = ({ depots }: Network): Field[] => [
  NAME,
  { name: 'depot', label: 'Depot', required: true, options: [['', ''], ...optionsOf(depots)] },
  number('capacity', 'Capacity', { required: true }),
  time('shift.from', 'Shift from'),
  time('shift.to', 'Shift to'),
  number('fixedCost', 'Cost per day'),
  number('costPerKm', 'Cost per km'),
  number('costPerHour', 'Cost per hour'),
  number('tripsPerDay', 'Trips per day'),
  skills('skills', 'Has'),
  amounts('limits', 'Limits', 'Measure', MEASURES),
  {
    name: 'breaks',
    label: 'Breaks, and when they may start',
    kind: 'rows',
    parts: [number('minutes', 'Minutes', { required: true }), ...FROM_TO],
  },
  number('maxHours', 'Most hours', { rare }),
  number('maxKm', 'Most km', { rare }),
  number('maxStops', 'Most stops', { rare }),
  number('drivingBreak.afterMinutes', 'Most minutes of driving', { rare }),
  number('drivingBreak.minutes', 'Minutes of rest after that', { rare }),
  {
    name: 'returns',
    label: 'Ends its day',
    kind: 'flag',
    options: [
      ['', 'At its depot'],
      ['false', 'At its last stop'],
    ],
    rare,
  },
  number('overtime.afterHours', 'Overtime after hours', { rare }),
  number('overtime.costPerHour', 'Overtime, extra per hour', { rare }),
  weeklyHours('shifts', 'Other shifts, by weekday', { rare }),
];

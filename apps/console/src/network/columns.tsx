import type { Customer, Depot, Place, Truck, WeeklyWindow } from '../api/types';
import { span, WEEKDAYS } from '../ui/clock';
import { amount, fixed } from '../ui/format';
import type { Column } from '../ui/table';

export const hoursText = (windows: WeeklyWindow[] = []): string =>
  windows
    .map((window) => [...(window.days ?? []).map((day) => WEEKDAYS[day]), span(window)].join(' '))
    .join(', ');

export const measuresText = (measures: Record<string, number> = {}): string =>
  Object.entries(measures)
    .map(([name, size]) => `${amount(Math.round(size * 100) / 100)} ${name}`)
    .join(', ');

const NAME: Column<{ name: string | null }> = { heading: 'Name', value: ({ name }) => name };

const POSITION: Column<Place> = {
  heading: 'Position',
  value: ({ lat }) => (lat === null ? 'Missing' : ''),
  cell: ({ lat, lon }) =>
    lat === null || lon === null ? (
      <span class="badge short">Missing</span>
    ) : (
      <span class="nowrap">{`${fixed(lat, 4)}, ${fixed(lon, 4)}`}</span>
    ),
};

export const DEPOT_COLUMNS: Column<Depot>[] = [
  NAME,
  POSITION,
  { heading: 'Loading hours', value: ({ hours }) => hoursText(hours) },
  { heading: 'Daily supply', value: ({ supply }) => supply, number: 'amount' },
];

export const CUSTOMER_COLUMNS: Column<Customer>[] = [
  NAME,
  { heading: 'Address', value: ({ address = '' }) => address },
  POSITION,
  { heading: 'Opening hours', value: ({ hours }) => hoursText(hours) },
  { heading: 'Needs', value: ({ requires = [] }) => requires.join(', ') },
];

export const TRUCK_COLUMNS: Column<Truck>[] = [
  { heading: 'Depot', value: ({ depot }) => depot },
  { heading: 'Capacity', value: ({ capacity }) => capacity, number: 'amount' },
  { heading: 'Limits', value: ({ limits }) => measuresText(limits) },
  { heading: 'Shift', value: ({ shift, shifts = [] }) => hoursText([...(shift ? [shift] : []), ...shifts]) },
  { heading: 'Has', value: ({ skills = [] }) => skills.join(', ') },
];

export const NAMED_TRUCK_COLUMNS: Column<Truck>[] = [NAME, ...TRUCK_COLUMNS];

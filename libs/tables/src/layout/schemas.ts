import { type Weekday, WEEKDAYS } from '@haulplan/planning';
import type { Concept } from './headings';

export type ValueType =
  | 'id'
  | 'text'
  | 'number'
  | 'whole'
  | 'amount'
  | 'weight'
  | 'volume'
  | 'distance'
  | 'minutes'
  | 'hours'
  | 'money'
  | 'cost'
  | 'degrees'
  | 'point'
  | 'priority'
  | 'orderType'
  | 'words'
  | 'flag'
  | 'instant'
  | 'date'
  | 'clock'
  | 'windows'
  | 'weekdays';

export interface Field {
  type: ValueType;
  /** The headings that can stand for it, the most fitting first. Those in a list of their own fit equally well. */
  headings: (Concept | Concept[])[];
  /** A stored list is still read if this field's cells are wrong, with a warning. */
  isExtra?: boolean;
  /** An allocation has no use for it. */
  forRoutes?: boolean;
  /** It can have several columns, which the user names, as in `measure:frozen`. */
  isNamed?: boolean;
}

export interface Schema {
  noun: string;
  /** The fields that say which row this is. */
  keys: string[];
  /** The field that such a list is mainly about. */
  amount?: string;
  fields: Record<string, Field>;
}

type Headings = Field['headings'];

const field = (type: ValueType, ...headings: Headings): Field => ({ type, headings });
const extra = (type: ValueType, ...headings: Headings): Field => ({ type, headings, isExtra: true });
const routed = (type: ValueType, ...headings: Headings): Field => ({
  ...extra(type, ...headings),
  forRoutes: true,
});
const userNamed = (type: ValueType): Field => ({ ...routed(type), isNamed: true });

type Party = 'depot' | 'customer' | 'truck' | 'crew' | 'task' | 'shipTo' | 'payer';

const namesOf = (party: Party): Concept[] => [`${party}Id`, party, `${party}Name`];
const nameOf = (party: Party, ...others: Concept[]) => field('id', ...namesOf(party), ...others);
const PLACE: Concept[] = ['place', 'city'];
const OTHER_CUSTOMERS = [...namesOf('shipTo'), ...namesOf('payer')];

/** `better` are other headings that come before a name, and `worse` those that come after. */
function identity(party: Party, better: Concept[] = [], worse: Concept[] = PLACE) {
  return {
    id: field(
      'id',
      `${party}Id`,
      'id',
      'number',
      party,
      `${party}Name`,
      ...better,
      'name',
      ...worse,
      'company',
    ),
    name: field('text', `${party}Name`, 'name', party, 'company'),
  };
}

const position = {
  lat: field('degrees', 'lat'),
  lon: field('degrees', 'lon'),
  coordinates: extra('point', 'coordinates', 'place', 'line'),
};
const priority = field('priority', 'priority');
const period = {
  date: field('date', 'date', 'deliveryDate'),
  endDate: field('date', 'endDate'),
  from: field('instant', 'start', 'from'),
  to: field('instant', 'end', 'to'),
};
const times = {
  from: routed('clock', 'start', 'from'),
  to: routed('clock', 'end', 'to'),
  secondFrom: routed('clock', 'secondStart'),
  secondTo: routed('clock', 'secondEnd'),
};
const week = {
  days: routed('weekdays', 'weekdays', 'date'),
  ...(Object.fromEntries(WEEKDAYS.map((day) => [day, routed('windows', day)])) as Record<Weekday, Field>),
};
const openingHours = { ...times, hours: routed('windows', 'hours', 'start'), ...week };
const contact = {
  address: routed('text', 'address'),
  postcode: routed('text', 'postcode'),
  city: routed('text', 'city'),
  phone: routed('text', 'phone'),
};
const stop = {
  serviceMinutes: routed('minutes', 'serviceMinutes'),
  requires: routed('words', 'requires', 'skills'),
  skill: userNamed('flag'),
  notes: routed('text', 'note'),
};
const SIZES: Concept[] = ['quantity', 'count', 'ordered', 'demand', 'capacity', 'max'];
const measures = {
  weight: routed('weight', SIZES, 'netWeight'),
  volume: routed('volume', SIZES),
  measure: userNamed('number'),
};
const product = routed('id', 'product', 'productId', 'productName');
const ofDay = { date: extra('date', 'deliveryDate', 'date', 'likelyDate'), unit: extra('text', 'unit') };
const cost = field('cost', ['cost', 'unitCost'], 'lineTotal', 'distance');

const schemas = {
  depots: {
    noun: 'depot',
    keys: ['id'],
    amount: 'supply',
    fields: {
      ...identity('depot'),
      ...position,
      supply: field('amount', 'supply', 'likelyStock', 'capacity', 'quantity', 'count'),
      product,
      ...openingHours,
      loadMinutes: routed('minutes', 'loadMinutes', 'serviceMinutes'),
    },
  },
  customers: {
    noun: 'customer',
    keys: ['id'],
    amount: 'demand',
    fields: {
      ...identity('customer', namesOf('shipTo'), [...PLACE, ...namesOf('payer')]),
      ...position,
      demand: field('amount', 'demand', 'ordered', 'quantity', 'count', 'order'),
      priority,
      ...openingHours,
      ...stop,
      ...contact,
    },
  },
  trucks: {
    noun: 'truck',
    keys: ['id', 'depot'],
    amount: 'capacity',
    fields: {
      ...identity('truck', [], ['plate', ...PLACE]),
      depot: nameOf('depot', ...PLACE),
      capacity: field('amount', 'capacity', 'quantity', 'max', 'count'),
      tripsPerDay: field('number', 'tripsPerDay'),
      ...measures,
      from: times.from,
      to: times.to,
      shift: routed('windows', 'hours', 'task'),
      ...week,
      maxHours: routed('hours', 'maxHours'),
      maxKm: routed('distance', 'maxKm'),
      maxStops: routed('whole', 'maxStops'),
      skills: routed('words', 'skills'),
      skill: userNamed('flag'),
      returns: routed('flag', 'returns'),
      breakMinutes: routed('minutes', 'breakMinutes'),
      breakFrom: routed('clock', 'breakFrom'),
      breakTo: routed('clock', 'breakTo'),
      breakWindow: routed('windows', 'breakWindow', 'breakMinutes'),
      drivingBreakAfter: routed('minutes', 'drivingBreakAfter'),
      drivingBreakMinutes: routed('minutes', 'drivingBreakMinutes'),
      fixedCost: routed('money', 'fixedCost'),
      costPerKm: routed('money', 'costPerKm'),
      costPerHour: routed('money', 'costPerHour'),
      overtimeAfter: routed('hours', 'overtimeAfter'),
      overtimeCost: routed('money', 'overtimeCost'),
    },
  },
  orders: {
    noun: 'order',
    keys: ['customer'],
    amount: 'quantity',
    fields: {
      customer: field(
        'id',
        ...namesOf('shipTo'),
        ...namesOf('customer'),
        ...namesOf('payer'),
        'id',
        'name',
        ...PLACE,
        'company',
        'number',
      ),
      quantity: field('amount', 'ordered', 'quantity', 'demand', 'count', 'order'),
      id: routed('id', 'orderId', 'order', 'id'),
      priority,
      ...ofDay,
      status: extra('text', 'status'),
      cancelled: extra('flag', 'cancelled'),
      type: extra('orderType', 'type'),
      product,
      ...measures,
      unitWeight: routed('weight', 'unitWeight'),
      weightUnit: routed('text', 'weightUnit'),
      ...times,
      window: routed('windows', 'hours'),
      readyAt: routed('clock', 'readyAt'),
      ...stop,
      depot: routed('id', ...namesOf('depot')),
      truck: routed('id', ...namesOf('truck')),
      splittable: routed('flag', 'splittable'),
      name: extra('text', 'shipToName', 'customerName', 'name', 'customer', 'company'),
      lat: extra('degrees', 'lat'),
      lon: extra('degrees', 'lon'),
      coordinates: position.coordinates,
      ...contact,
    },
  },
  stock: {
    noun: 'depot',
    keys: ['depot'],
    amount: 'quantity',
    fields: {
      depot: nameOf('depot', 'id', 'name', ...PLACE),
      quantity: field('amount', 'quantity', 'supply', 'likelyStock', 'capacity', 'count'),
      product: { ...product, forRoutes: false },
      ...ofDay,
    },
  },
  crews: {
    noun: 'crew',
    keys: ['id'],
    fields: {
      ...identity('crew'),
      ...position,
      skills: field('words', 'skills'),
      capacity: field('number', 'capacity', 'supply', 'max'),
      ...period,
      unavailableFrom: field('instant', 'unavailableFrom'),
      unavailableTo: field('instant', 'unavailableTo'),
      restHours: extra('hours', 'restHours'),
    },
  },
  tasks: {
    noun: 'task',
    keys: ['id'],
    fields: {
      ...identity('task'),
      ...position,
      requires: field('words', 'requires', 'skills'),
      crewsNeeded: field('number', 'crewsNeeded', 'demand'),
      priority,
      ...period,
    },
  },
  lanes: {
    noun: 'lane',
    keys: ['depot', 'customer'],
    amount: 'cost',
    fields: {
      depot: nameOf('depot', 'from'),
      customer: nameOf('customer', ...OTHER_CUSTOMERS, 'to'),
      cost,
      min: field('amount', 'min'),
      max: field('amount', 'max', 'capacity'),
      supply: field('amount', 'supply'),
      demand: field('amount', 'demand'),
    },
  },
  pairs: {
    noun: 'pair',
    keys: ['crew', 'task'],
    amount: 'cost',
    fields: { crew: nameOf('crew'), task: nameOf('task'), cost, pinned: field('flag', 'pinned') },
  },
} satisfies Record<string, Schema>;

export type ListKind = keyof typeof schemas;

/** The lists that can be read, and the fields that their columns can be. */
export const SCHEMAS: Record<ListKind, Schema> = schemas;

/** `measure:frozen` is a `measure`. */
export const fieldOf = (kind: ListKind, name: string): Field => SCHEMAS[kind].fields[name.split(':', 1)[0]];

export function fieldNames(kind: ListKind, forRoutes: boolean): string[] {
  return Object.entries(SCHEMAS[kind].fields)
    .filter(([, each]) => forRoutes || !each.forRoutes)
    .map(([name]) => name);
}

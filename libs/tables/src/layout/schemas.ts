import type { Concept } from './headings';

export type ValueType = 'text' | 'number' | 'degrees' | 'priority' | 'cost' | 'words' | 'flag' | 'time';

export interface Field {
  type: ValueType;
  /** The headings that can stand for it, the most fitting first. */
  headings: Concept[];
}

export interface Schema {
  noun: string;
  /** The fields that say which row this is. */
  keys: string[];
  /** The field that such a list is mainly about. */
  amount?: string;
  fields: Record<string, Field>;
}

const field = (type: ValueType, ...headings: Concept[]): Field => ({ type, headings });

const nameOf = (party: 'depot' | 'customer' | 'truck' | 'crew' | 'task', ...others: Concept[]) =>
  field('text', `${party}Id`, party, `${party}Name`, ...others);

function identity(party: Parameters<typeof nameOf>[0]) {
  return {
    id: field('text', `${party}Id`, 'id', party, `${party}Name`, 'name', 'place', 'number'),
    name: field('text', `${party}Name`, 'name', party),
  };
}

const position = { lat: field('degrees', 'lat'), lon: field('degrees', 'lon') };
const priority = field('priority', 'priority');
const period = {
  date: field('text', 'date'),
  from: field('time', 'start', 'from'),
  to: field('time', 'end', 'to'),
};
const supply = field('number', 'supply', 'capacity', 'quantity');
const demand = field('number', 'demand', 'ordered', 'quantity', 'order');
const cost = field('cost', 'cost', 'distance');

const schemas = {
  depots: {
    noun: 'depot',
    keys: ['id'],
    amount: 'supply',
    fields: { ...identity('depot'), ...position, supply },
  },
  customers: {
    noun: 'customer',
    keys: ['id'],
    amount: 'demand',
    fields: { ...identity('customer'), ...position, demand, priority },
  },
  trucks: {
    noun: 'truck',
    keys: ['id', 'depot'],
    amount: 'capacity',
    fields: {
      ...identity('truck'),
      depot: nameOf('depot', 'place'),
      capacity: field('number', 'capacity', 'quantity', 'max'),
      tripsPerDay: field('number', 'tripsPerDay'),
    },
  },
  orders: {
    noun: 'order',
    keys: ['customer'],
    amount: 'quantity',
    fields: {
      customer: nameOf('customer', 'id', 'name', 'place'),
      quantity: field('number', 'ordered', 'quantity', 'demand', 'order'),
      priority,
    },
  },
  stock: {
    noun: 'depot',
    keys: ['depot'],
    amount: 'quantity',
    fields: {
      depot: nameOf('depot', 'id', 'name', 'place'),
      quantity: field('number', 'quantity', 'supply', 'capacity'),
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
      customer: nameOf('customer', 'to'),
      cost,
      min: field('number', 'min'),
      max: field('number', 'max', 'capacity'),
      supply: field('number', 'supply'),
      demand: field('number', 'demand'),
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

/** The lists that can be read, in the field names of the API. */
export const SCHEMAS: Record<ListKind, Schema> = schemas;

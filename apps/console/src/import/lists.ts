/** The lists that a file can hold, each after those that it names. */
export const LISTS = {
  depots: 'Depots',
  customers: 'Customers',
  trucks: 'Trucks',
  stock: 'Stock',
  orders: 'Orders',
  crews: 'Crews',
};

export type List = keyof typeof LISTS;

export const isList = (name: string | undefined): name is List =>
  name !== undefined && Object.hasOwn(LISTS, name);

export const isOfDay = (list: List): boolean => list === 'orders' || list === 'stock';

export const pathOf = (list: List, date: string): string => (isOfDay(list) ? `days/${date}/${list}` : list);

import type { Customer, Depot, Order, Sequence, Trip, Truck } from '@haulplan/routing';
import type { Day } from '../../model/day';
import type { Routing } from '../../model/problem';
import type { StopRow } from '../../model/solved-plan';
import type { Change } from '../changes';

export interface RouteChanges extends Pick<Routing, 'searchSeconds' | 'iterations' | 'seed'> {
  at?: string;
  depots?: Change<Depot>[];
  customers?: Change<Customer>[];
  trucks?: (Change<Truck> & { delayMinutes?: number })[];
  orders?: Change<Order>[];
  trips?: Sequence[];
  switchPenalty?: number;
}

export interface RoutedParent {
  id: string;
  problem: Routing;
  trips: Trip[];
  stops: StopRow[];
  /** For a dispatch plan: its date, and the stored customers and trucks that a change may bring in. */
  stored?: Pick<Day, 'customers' | 'trucks'> & { date: string | undefined; hasOrders: boolean };
}

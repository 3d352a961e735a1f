import { secondsOf } from '@haulplan/routing';
import { sumOf } from '../model/amounts';
import type { TripRow } from '../model/solved-plan';
import { type OrderVisit, visitsByOrder } from '../routes/plan-orders';

const CHANGES = ['added', 'dropped', 'truck', 'quantity', 'time'] as const;

export interface OrderMove {
  order: string;
  customer: string;
  change: (typeof CHANGES)[number];
  before: OrderVisit[];
  after: OrderVisit[];
  minutesLater?: number;
}

function changeOf(before: OrderVisit[], after: OrderVisit[]): OrderMove['change'] | undefined {
  const differsIn = (of: (visits: OrderVisit[]) => unknown) =>
    JSON.stringify(of(before)) !== JSON.stringify(of(after));
  if (before.length === 0) return 'added';
  if (after.length === 0) return 'dropped';
  if (differsIn((visits) => [...new Set(visits.map(({ truck }) => truck))].sort())) return 'truck';
  if (differsIn((visits) => sumOf(visits.map(({ quantity }) => quantity)))) return 'quantity';
  return differsIn((visits) => visits.map(({ arrival }) => arrival)) ? 'time' : undefined;
}

/** The orders that are served in another way, by the kind of change and then by how far their time moved. */
export function compareRoutes(baseTrips: TripRow[], trips: TripRow[]): OrderMove[] {
  const [earlier, later] = [baseTrips, trips].map(visitsByOrder);
  return [...new Map([...earlier, ...later])]
    .flatMap(([order, { customer }]): OrderMove[] => {
      const [before, after] = [earlier, later].map((visited) => visited.get(order)?.visits ?? []);
      const change = changeOf(before, after);
      const seconds = secondsOf(after.at(0)?.arrival ?? '') - secondsOf(before.at(0)?.arrival ?? '');
      const minutesLater = Number.isNaN(seconds) ? undefined : Math.round(seconds / 6) / 10;
      return change ? [{ order, customer, change, before, after, minutesLater }] : [];
    })
    .sort(
      (a, b) =>
        CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change) ||
        Math.abs(b.minutesLater ?? 0) - Math.abs(a.minutesLater ?? 0),
    );
}

import { secondsOf } from '@haulplan/routing';
import { groupBy } from '../model/groups';
import type { Routing } from '../model/problem';
import type { TripRow } from '../model/solved-plan';

/** What a truck's day asks of its crew. Times are seconds on the plan's day. */
export interface TruckDuty {
  from: number;
  to: number;
  requires: string[];
}

/** By truck: from its first loading to the end of its last trip, with the skills that its stops require. */
export function truckDuties({ customers, orders }: Routing, trips: TripRow[]): Map<string, TruckDuty> {
  const [ofCustomer, ofOrder] = [customers, orders].map(
    (list) => new Map(list.map(({ id, requires }) => [id, requires])),
  );
  const skillsAt = (stop: TripRow['stops'][number]) => [
    ...(ofCustomer.get(stop.customer) ?? []),
    ...(stop.orders ?? []).flatMap(({ id }) => ofOrder.get(id) ?? []),
  ];
  const dutyOf = (own: TripRow[]): TruckDuty => {
    const times = own.flatMap(({ start, end }) => [start, end].map((time) => secondsOf(time as string)));
    const from = Math.min(...times);
    const requires = new Set(own.flatMap(({ stops }) => stops.flatMap(skillsAt)));
    // A window must end after it starts, and a trip that goes nowhere may take no time.
    return { from, to: Math.max(from + 1, ...times), requires: [...requires].sort() };
  };
  return new Map([...groupBy(trips, ({ truck }) => truck)].map(([truck, own]) => [truck, dutyOf(own)]));
}

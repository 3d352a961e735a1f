import {
  type Customer,
  type Depot,
  type RouteRevision,
  secondsOf,
  timeOf,
  type Truck,
} from '@haulplan/routing';
import type { Faults } from '../../model/input-error';
import { idsOf } from '../../model/problem';
import { withChange } from '../../model/with-change';
import { customerOn, truckOn } from '../../routes/day-routing';
import type { RouteChanges, RoutedParent } from './changes';
import type { SoFar } from './so-far';

const byId = <Thing extends { id: string }>(things: Thing[] = []) =>
  new Map(things.map((thing) => [thing.id, thing]));

export function reviseDepots(
  { problem }: RoutedParent,
  { depots: changes = [] }: RouteChanges,
  faults: Faults,
): Depot[] {
  const depots = byId(problem.depots);
  changes.forEach((change, at) => {
    const depot = depots.get(change.id);
    if (depot) depots.set(change.id, withChange(depot, change));
    else faults.add(['depots', at, 'id'], `The plan has no depot "${change.id}".`);
  });
  return [...depots.values()];
}

/** With the customers that the changes bring in, from the store or with their own coordinates. */
export function reviseCustomers(
  { problem, stored }: RoutedParent,
  changes: RouteChanges,
  faults: Faults,
): Customer[] {
  const customers = byId(problem.customers);
  const spare = byId(stored?.customers);
  const find = (id: string) => {
    const known = spare.get(id);
    return customers.get(id) ?? (known && customerOn(stored?.date, known));
  };
  const put = (customer: Customer, path: (string | number)[]) => {
    const before = customers.get(customer.id);
    if (problem.travel.from === 'tables' && !before)
      faults.add(
        path,
        `The plan's tables of travel do not have customer "${customer.id}". Submit a new problem.`,
      );
    else if (problem.travel.from !== 'tables' && customer.lat === undefined)
      faults.add(path, `Customer "${customer.id}" has no coordinates. Give its lat and lon in customers.`);
    customers.set(customer.id, customer);
  };
  changes.customers?.forEach((change, at) =>
    put(withChange(find(change.id) ?? { id: change.id }, change), ['customers', at, 'id']),
  );
  changes.orders?.forEach(({ customer: id }, at) => {
    const customer = typeof id === 'string' ? find(id) : null;
    if (customer) put(customer, ['orders', at, 'customer']);
    else if (customer === undefined)
      faults.add(
        ['orders', at, 'customer'],
        `There is no customer "${id ?? ''}". Add it in customers, with its lat and lon.`,
      );
  });
  return [...customers.values()];
}

export function reviseTrucks(
  { problem, stored }: RoutedParent,
  { trucks: changes = [] }: RouteChanges,
  faults: Faults,
): Truck[] {
  const trucks = byId(problem.trucks);
  const depots = new Set(idsOf(problem.depots));
  const spare = byId(stored?.trucks.filter(({ depot }) => depots.has(depot)));
  changes.forEach(({ delayMinutes, ...change }, at) => {
    const known = change.outOfService === undefined ? undefined : spare.get(change.id);
    const truck = trucks.get(change.id) ?? (known && truckOn(stored?.date, known));
    if (!truck) {
      faults.add(['trucks', at, 'id'], `The plan has no truck "${change.id}".`);
      return;
    }
    const after = withChange(truck, change);
    if (after.outOfService && delayMinutes !== undefined)
      faults.add(['trucks', at, 'delayMinutes'], `Truck "${truck.id}" is out of service.`);
    trucks.set(truck.id, after);
  });
  return [...trucks.values()];
}

/** A truck on a trip is late for its next place, and any other for its next trip. */
export function latenessOf(
  trucks: Truck[],
  { trucks: changes = [] }: RouteChanges,
  inherited: RouteRevision['holds'],
  soFar: SoFar,
): Pick<RouteRevision, 'delays' | 'holds'> {
  const holds = new Map(inherited.map(({ truck, until }) => [truck, until]));
  const delays = changes.flatMap(({ id: truck, delayMinutes: minutes }) => {
    const { open, later } = soFar.stagesOf(truck);
    if (!minutes) return [];
    if (open) return [{ truck, minutes }];
    const due =
      later.at(0)?.start ?? holds.get(truck) ?? trucks.find(({ id }) => id === truck)?.shift?.from ?? '00:00';
    holds.set(truck, timeOf(Math.max(soFar.at, secondsOf(due)) + Math.round(60 * minutes)));
    return [];
  });
  return { delays, holds: [...holds].map(([truck, until]) => ({ truck, until })) };
}

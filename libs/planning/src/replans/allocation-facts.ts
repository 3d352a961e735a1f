import { difference } from '../model/amounts';
import { laneKey, type Transportation } from '../model/problem';
import { tiersOf } from '../model/tiers';
import { type Fact, fieldFacts } from './fact';

function* fleetFacts({ fleet }: Transportation): Generator<Fact> {
  for (const { truck, trip, stops, notReached = [] } of fleet?.departed ?? []) {
    const name = `trip ${trip} of truck "${truck}"`;
    const loaded = [...stops, ...notReached].map(({ customer, quantity }) => `${quantity} ${customer}`);
    yield { subject: `the departure of ${name}`, value: loaded.sort() };
    for (const { customer } of notReached)
      yield { subject: `the stop at "${customer}" that ${name} did not reach`, value: true };
  }
  for (const { id, depot, capacity, tripsPerDay } of fleet?.trucks ?? [])
    yield* fieldFacts(`the state of truck "${id}"`, { depot, capacity, tripsPerDay });
}

function* laneFacts({ depots, customers, fleet, revision }: Transportation): Generator<Fact> {
  const aboard = new Map<string, number>();
  for (const { depot, stops } of fleet?.departed ?? []) {
    for (const { customer, quantity } of stops) {
      const lane = laneKey({ depot, customer });
      aboard.set(lane, (aboard.get(lane) ?? 0) + quantity);
    }
  }
  for (const lock of revision?.locks ?? []) {
    const ends = { depot: depots[lock.depot].id, customer: customers[lock.customer].id };
    yield {
      subject: `the goods that have left "${ends.depot}" for "${ends.customer}"`,
      atLeast: lock.quantity,
      isImplied: difference(lock.quantity, aboard.get(laneKey(ends)) ?? 0) === 0,
    };
  }
  for (const { depot, customer, ...terms } of revision?.lanes ?? [])
    yield* fieldFacts(`the lane from "${depots[depot].id}" to "${customers[customer].id}"`, terms);
}

export function* allocationFacts(problem: Transportation): Generator<Fact> {
  yield* fleetFacts(problem);
  for (const customer of problem.customers) {
    const value = tiersOf(customer).map(({ priority, demand }) => [priority, demand]);
    if (customer.demand > 0) yield { subject: `the orders of customer "${customer.id}"`, value };
  }
  for (const { id, supply } of problem.depots)
    yield { subject: `the supply of depot "${id}"`, value: supply };
  yield* laneFacts(problem);
  yield { subject: 'the objective', value: problem.objective ?? 'minimize' };
}

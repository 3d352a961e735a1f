import { difference } from '../model/amounts';
import { laneKey, type Problem, type Routing, type Transportation } from '../model/problem';
import { tiersOf } from '../model/tiers';

/** One thing that a problem says about its day. */
export interface Fact {
  /** As a message names it. */
  subject: string;
  field?: string;
  value?: unknown;
  /** In place of a value: an amount that any larger one includes. */
  atLeast?: number;
  /** Another fact says as much, so there is no need to name this one. */
  isImplied?: boolean;
}

function* fieldsOf(subject: string, thing: object): Generator<Fact> {
  for (const [field, value] of Object.entries(thing))
    if (value !== undefined) yield { subject, field, value };
}

function* fleetFacts({ fleet }: Transportation): Generator<Fact> {
  for (const { truck, trip, stops, notReached = [] } of fleet?.departed ?? []) {
    const name = `trip ${trip} of truck "${truck}"`;
    const loaded = [...stops, ...notReached].map(({ customer, quantity }) => `${quantity} ${customer}`);
    yield { subject: `the departure of ${name}`, value: loaded.sort() };
    for (const { customer } of notReached)
      yield { subject: `the stop at "${customer}" that ${name} did not reach`, value: true };
  }
  for (const { id, depot, capacity, tripsPerDay } of fleet?.trucks ?? [])
    yield* fieldsOf(`the state of truck "${id}"`, { depot, capacity, tripsPerDay });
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
    yield* fieldsOf(`the lane from "${depots[depot].id}" to "${customers[customer].id}"`, terms);
}

function* allocationFacts(problem: Transportation): Generator<Fact> {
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

function* routingFacts(problem: Routing): Generator<Fact> {
  for (const noun of ['truck', 'order', 'depot', 'customer'] as const)
    for (const thing of problem[`${noun}s`]) yield* fieldsOf(`${noun} "${thing.id}"`, thing);
}

/** A crew plan is never current, so it has none. */
export function factsOf(problem: Problem): Iterable<Fact> {
  if (problem.kind === 'assignment') return [];
  return problem.kind === 'routing' ? routingFacts(problem) : allocationFacts(problem);
}

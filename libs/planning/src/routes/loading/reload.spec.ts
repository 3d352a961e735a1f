import fc from 'fast-check';
import { InputError, revise, solvePlan, transportationInput } from '../..';
import { SEEDED } from '../../testing/arbitraries';
import { expectSoundTrips } from '../../testing/trip-rules';

function dayOf(demands, trucks) {
  const input = transportationInput({
    depots: [{ id: 'D', supply: 1e6, lat: 51, lon: 4 }],
    customers: demands.map((demand, at) => ({
      id: `C${at}`,
      demand,
      lat: 51 + Math.sin(at * at) / 2,
      lon: 4 + Math.cos(at * 7) / 2,
    })),
    costs: [demands.map((_, at) => 1 + (at % 7))],
    fleet: {
      depots: ['D'],
      trucks: trucks.map((truck, at) => ({ id: `T${at}`, depot: 'D', tripsPerDay: 1, ...truck })),
    },
  });
  return { ...input, ...solvePlan(input) };
}

function replan(parent, changes) {
  const input = { problem: revise(parent, changes), table: parent.table };
  return { ...input, ...solvePlan(input) };
}

const trucksOf = ({ trips }) =>
  new Map(trips.flatMap(({ truck, stops }) => stops.map(({ customer }) => [customer, truck])));
const movedBetween = (before, after) =>
  [...trucksOf(after)]
    .filter(([customer, truck]) => trucksOf(before).get(customer) !== truck)
    .map(([customer]) => customer);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

describe('a day of 100 orders on 34 trucks', () => {
  const demands = times(100, (at) => 1 + ((at * 37) % 1201) / 100);
  const day = dayOf(
    demands,
    times(34, () => ({ capacity: 24 })),
  );

  test('with no change, no trip changes', () => {
    expect(replan(day, {}).trips).toEqual(
      expect.arrayContaining(
        day.trips.map((trip) => expect.objectContaining({ truck: trip.truck, load: trip.load })),
      ),
    );
  });

  test("when a truck breaks down, only that truck's orders move", () => {
    const [{ truck, stops }] = day.trips;
    const after = replan(day, { trucks: [{ id: truck, outOfService: true }] });
    expect(movedBetween(day, after).sort()).toEqual(stops.map(({ customer }) => customer).sort());
  });

  test('an order that outgrows its truck moves alone, and whole', () => {
    const after = replan(day, { customers: [{ id: 'C5', demand: 23 }] });
    expect(movedBetween(day, after)).toEqual(['C5']);
    expect(after.trips.flatMap(({ stops }) => stops)).toHaveLength(100);
  });

  test.each([100, 2000])('when the fleet is the limit for %i orders, none crumbles', (orders) => {
    const demands = times(orders, (at) => 1 + ((at * 37) % 1201) / 100);
    const stops = dayOf(
      demands,
      times(orders / 4, () => ({ capacity: 24 })),
    ).trips.flatMap((trip) => trip.stops);
    const pieces = demands.map((_, at) => stops.filter(({ customer }) => customer === `C${at}`).length);
    expect(Math.max(...pieces)).toBeLessThanOrEqual(4);
  });
});

/** Each change searches for trips, so these are fewer than in other property tests. */
const CHAINS = 500;

test('after any chain of changes the trips are sound, and what has left is still there', () => {
  const amount = fc.integer({ min: 0, max: 150 }).map((tenths) => tenths / 10);
  const trucks = fc.array(
    fc.record({ capacity: fc.integer({ min: 1, max: 20 }), tripsPerDay: fc.integer({ min: 1, max: 2 }) }),
    { minLength: 2, maxLength: 4 },
  );
  const step = fc.record({
    pick: fc.nat(99),
    demand: amount,
    capacity: fc.integer({ min: 1, max: 20 }),
    kinds: fc.subarray(['customers', 'broken', 'resized', 'departed', 'locks']),
  });
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.array(amount, { minLength: 2, maxLength: 8 }),
      trucks,
      fc.array(step, { minLength: 1, maxLength: 3 }),
      (demands, fleet, steps) => {
        let plan = dayOf(demands, fleet);
        const gone = [];
        const locked = [];
        for (const { pick, demand, capacity, kinds } of steps) {
          const one = (list, salt) => list.slice((pick + salt) % list.length).slice(0, 1);
          const has = (kind, list) => (kinds.includes(kind) ? list : []);
          const departed = has('departed', one(plan.trips, 0));
          const locks = has('locks', one(plan.shipments, 1));
          const changes = {
            customers: has('customers', one(plan.customers, 2)).map(({ id }) => ({ id, demand })),
            trucks: one(plan.problem.fleet.trucks, 3).map(({ id }) => ({
              id,
              outOfService: kinds.includes('broken'),
              capacity: has('resized', [capacity])[0],
            })),
            departed,
            locks,
          };
          try {
            plan = replan(plan, changes);
          } catch (error) {
            if (error instanceof InputError && /locks/i.test(error.message)) continue;
            throw error;
          }
          accepted++;
          gone.push(...departed);
          locked.push(...locks);
          expectSoundTrips(plan, plan.problem.fleet);
          expect(plan.trips).toEqual(expect.arrayContaining(gone));
          expect(
            locked.filter(
              (lock) =>
                !plan.shipments.some(
                  (row) => row.customer === lock.customer && row.quantity >= lock.quantity,
                ),
            ),
          ).toEqual([]);
        }
      },
    ),
    { ...SEEDED, numRuns: CHAINS },
  );
  expect(accepted).toBeGreaterThan(CHAINS);
});

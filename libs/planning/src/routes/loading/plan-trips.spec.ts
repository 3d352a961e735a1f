import fc from 'fast-check';
import { solvePlan, transportationInput } from '../..';
import { SEEDED } from '../../testing/arbitraries';
import { expectSoundTrips, sum } from '../../testing/trip-rules';

const trucksOf = (trucks) =>
  trucks.map((truck, at) => ({ id: `T${at}`, depot: 'D', tripsPerDay: 1, ...truck }));

function planFor(customers, trucks) {
  return solvePlan(
    transportationInput({
      depots: [{ id: 'D', supply: 1000, lat: 51, lon: 4 }],
      customers: customers.map((customer, at) => ({ id: `C${at}`, ...customer })),
      costs: [customers.map(() => 1)],
      fleet: {
        depots: ['D'],
        trucks: trucksOf(trucks),
      },
    }),
  );
}

const stopsOf = ({ trips }) => trips.map(({ stops }) => stops.map(({ customer }) => customer));
const tenths = (max) => fc.integer({ min: 1, max }).map((amount) => amount / 10);
const offset = fc.integer({ min: -50, max: 50 }).map((amount) => amount / 100);
const customers = fc.array(
  fc
    .tuple(tenths(150), fc.option(fc.tuple(offset, offset)))
    .map(([demand, at]) => ({ demand, ...(at && { lat: 51 + at[0], lon: 4 + at[1] }) })),
  { minLength: 1, maxLength: 7 },
);
const trucks = fc.array(fc.record({ capacity: tenths(200), tripsPerDay: fc.integer({ min: 1, max: 2 }) }), {
  minLength: 1,
  maxLength: 3,
});

function fitsWhole([first, ...rest], rooms) {
  if (first === undefined) return true;
  return rooms.some((room, at) => room >= first && fitsWhole(rest, rooms.with(at, sum([room, -first]))));
}

test('no truck is overloaded or overbooked, and every shipped unit is on a trip', () => {
  fc.assert(
    fc.property(customers, trucks, (wanting, fleet) => {
      expectSoundTrips(planFor(wanting, fleet), { trucks: trucksOf(fleet) });
    }),
    SEEDED,
  );
});

test('an order is split only when the orders cannot all travel whole', () => {
  fc.assert(
    fc.property(customers, trucks, (wanting, fleet) => {
      const plan = planFor(wanting, fleet);
      const rooms = fleet.flatMap(({ capacity, tripsPerDay }) => Array(tripsPerDay).fill(capacity));
      const isSplit = stopsOf(plan).flat().length > plan.shipments.length;
      expect(isSplit).toBe(
        !fitsWhole(
          plan.shipments.map(({ quantity }) => quantity),
          rooms,
        ),
      );
    }),
    SEEDED,
  );
});

test('an oversize order goes as full loads, and its remainder shares a trip', () => {
  const { trips } = planFor([{ demand: 23 }, { demand: 5 }], [{ capacity: 10, tripsPerDay: 5 }]);
  expect(trips.map(({ load, stops }) => [load, stops.length])).toEqual([
    [10, 1],
    [10, 1],
    [8, 2],
  ]);
});

test('the lorry goes to the far town once, although the van must then go round the corner five times', () => {
  const far = [1, 2, 3, 4, 5].map((at) => ({ demand: 2, lat: 52, lon: 4 + at / 100 }));
  const { trips } = planFor(
    [{ demand: 10, lat: 51.01, lon: 4 }, ...far],
    [{ capacity: 10 }, { capacity: 2, tripsPerDay: 5 }],
  );
  expect(trips.map(({ truck, km }) => [truck, km > 200])).toEqual([
    ['T0', true],
    ...Array(5).fill(['T1', false]),
  ]);
});

test('neighbours share a trip', () => {
  const places = [
    [52, 4],
    [50, 4],
    [52, 4.05],
    [50, 4.05],
  ].map(([lat, lon]) => ({ demand: 5, lat, lon }));
  const trips = stopsOf(planFor(places, [{ capacity: 10 }, { capacity: 10 }]));
  expect(trips.map((stops) => stops.sort()).sort()).toEqual([
    ['C0', 'C2'],
    ['C1', 'C3'],
  ]);
});

test('stops go round a loop, and do not cross it', () => {
  const corners = [
    [51.5, 4.6],
    [51.2, 3.6],
    [51.2, 4.4],
    [51.5, 3.4],
    [51.7, 4],
  ].map(([lat, lon]) => ({ demand: 1, lat, lon }));
  const [stops] = stopsOf(planFor(corners, [{ capacity: 10 }]));
  expect([stops.join(), stops.toReversed().join()]).toContain('C2,C0,C4,C3,C1');
});

import { revise, solvePlan, staffingInput } from '..';
import { hours } from '../testing/arbitraries';

const home = { lat: 51, lon: 4 };
const UNDATED = { depots: [{ id: 'D', ...home }], day: { lacks: ['timeZone'] } };
const routed = (trips, day = UNDATED.day) => ({
  ...UNDATED,
  day,
  routing: { customers: [], orders: [] },
  trips: trips.map(([truck, start, end]) => ({ truck, depot: 'D', start, end, stops: [] })),
});
const TWO_TRUCKS = routed([
  ['A', '06:00', '08:00'],
  ['B', '09:00', '10:00'],
]);

test('a grid past the limit is refused before a distance is worked out', () => {
  const crews = Array.from({ length: 5001 }, (_, at) => ({ id: `K${at}`, ...home }));
  const trips = Array.from({ length: 5000 }, (_, at) => ({ truck: `T${at}`, depot: 'D' }));
  let reads = 0;
  Object.defineProperty(crews[0], 'lat', { get: () => ++reads && home.lat });
  expect(() => staffingInput({ crews }, { ...UNDATED, trips })).toThrow(
    '5001 × 5000 costs is past the limit',
  );
  expect(reads).toBeLessThan(trips.length);
});

test('a trip with no stops still needs a crew, also if it takes no time', () => {
  const plan = routed([['A', '06:00', '06:00']], { instantAt: (seconds) => `second ${seconds}` });
  expect(staffingInput({ crews: [{ id: 'K', ...home }] }, plan).problem.tasks).toMatchObject([
    { id: 'A', requires: [], window: { from: 'second 21600', to: 'second 21601' } },
  ]);
});

test('hours with no time zone are not mixed with windows that the request gives', () => {
  const crews = [{ id: 'K', capacity: 2, ...home }];
  const tasks = ['A', 'B'].map((id) => ({ id, window: hours(6, 8) }));
  expect(() => staffingInput({ crews, tasks: [tasks[0]] }, TWO_TRUCKS)).toThrow('/tasks/0/window');
  expect(solvePlan(staffingInput({ crews, tasks }, TWO_TRUCKS)).result.served).toBe(1);
});

test('a replan cannot put a crew on two trucks whose hours were left out', () => {
  const input = staffingInput({ crews: [{ id: 'K', ...home }] }, TWO_TRUCKS);
  const parent = { ...input, ...solvePlan(input) };
  expect(() => revise(parent, { crews: [{ id: 'K', capacity: 2 }] })).toThrow('Staff it again');
});

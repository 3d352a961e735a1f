import { secondsOf, timeOf } from '@haulplan/routing';
import { Random } from '../../../../routing/src/search/random';
import { randomDay, range } from '../../../../routing/src/testing/random-days';
import { InputError } from '../../model/input-error';
import { planOrders } from '../../routes/plan-orders';
import { routingInput } from '../../routes/routing-input';
import { solveRoutes } from '../../routes/solve-routes';
import { reviseRoutes } from './revise-routes';

const DAYS = 40;

const solved = (problem, legs) => ({ problem, legs, ...solveRoutes({ problem, legs }, { threads: 1 }) });
const replanned = ({ problem, legs, trips, stops }, changes) =>
  solved(reviseRoutes({ id: 'parent', problem, trips, stops }, { iterations: 200, ...changes }, legs), legs);

function plannedDay(seed) {
  const day = randomDay(seed, { orders: 10, trucks: 5, splits: seed % 3 === 0 });
  const { problem, legs } = routingInput({ ...day, iterations: 200 });
  return solved(problem, legs);
}

const total = (rows, field) => rows.reduce((sum, row) => sum + Number(row[field]), 0);
const isNear = (a, b) => Math.abs(a - b) < 1e-6;
const pastOf = ({ trips }, at) =>
  trips.flatMap(({ truck, trip, stops }) =>
    stops.filter(({ start }) => secondsOf(start) < at).map((stop) => ({ truck, trip, ...stop })),
  );

function timeWithin({ trips, result }, random) {
  const trip = trips.length > 0 ? random.pick(trips) : { start: '08:00', end: '09:00' };
  const [from, to] = [trip.start, trip.end].map(secondsOf);
  return Math.max(secondsOf(result.at ?? '00:00'), from + 900 * random.below(1 + (to - from) / 900));
}

function randomChange({ problem: { orders, trucks, customers }, trips }, random, serial) {
  const order = random.pick(orders).id;
  const truck = random.pick(trucks).id;
  const trip = trips.length > 0 ? random.pick(trips) : { truck, trip: 1, stops: [] };
  const onTrip = trip.stops.flatMap((stop) => stop.orders.map(({ id }) => id));
  const opens = 1800 * (12 + random.below(20));
  const late = { id: `late-${serial}`, customer: random.pick(customers).id, quantity: 1 + random.below(4) };
  return random.pick([
    { trucks: [{ id: trip.truck, outOfService: true }] },
    { trucks: [{ id: truck, outOfService: false }] },
    { trucks: [{ id: trip.truck, delayMinutes: 15 * (1 + random.below(12)) }] },
    { orders: [{ id: order, cancelled: true }] },
    { orders: [{ id: order, cancelled: false }] },
    { orders: [late] },
    { orders: [{ ...late, type: 'pickup' }] },
    { orders: [{ id: order, quantity: 1 + random.below(6) }] },
    { orders: [{ id: order, windows: [{ from: timeOf(opens), to: timeOf(opens + 7200) }] }] },
    { orders: [{ id: order, truck }] },
    { trips: [{ truck: trip.truck, trip: trip.trip, orders: [...new Set(onTrip)].reverse() }] },
    { trips: [{ truck: trip.truck, trip: trip.trip, orders: [...new Set([...onTrip, order])] }] },
  ]);
}

function faultsOf(parent, plan, at) {
  const unmet = new Map(plan.shortfalls.map((row) => [row.order, row.unmet]));
  const isLost = ({ id, status, quantity, deliveries }) =>
    status !== 'cancelled' && total(deliveries, 'quantity') + (unmet.get(id) ?? 0) !== quantity;
  const ids = new Set(plan.problem.orders.map(({ id }) => id));
  // Begun stops keep their shares while their trip has other stops to come, and still costs as much as they had.
  const isRepriced = (trip) => {
    const rowsIn = ({ stops }) => stops.filter((row) => row.truck === trip.truck && row.trip === trip.trip);
    const costIn = (each) =>
      total(
        rowsIn(each).filter(({ start }) => start !== null && start < at),
        'cost',
      );
    const hasMore =
      trip.stops.some(({ start }) => secondsOf(start) >= at) && Number(trip.cost) >= costIn(parent);
    const isAsBefore = isNear(Number(trip.cost), total(rowsIn(parent), 'cost'));
    return (hasMore || isAsBefore) && !isNear(costIn(plan), costIn(parent));
  };
  return Object.entries({
    'the past changed': JSON.stringify(pastOf(plan, at)) !== JSON.stringify(pastOf(parent, at)),
    'an order is lost': planOrders(plan.problem, plan.trips).some(isLost),
    'an order vanished': parent.problem.orders.some(({ id }) => !ids.has(id)),
    'the cost of the past changed': plan.trips.some(isRepriced),
    'the shares do not add up': !isNear(total(plan.stops, 'cost'), Number(plan.result.totalCost)),
  }).flatMap(([fault, holds]) => (holds ? [fault] : []));
}

test('a replan without a change keeps every trip, at whatever time it is made', () => {
  const days = range(DAYS, (at) => ({ seed: at + 1, parent: plannedDay(at + 1) }));
  for (const { seed, parent } of days) {
    const at = timeOf(timeWithin(parent, new Random(seed)));
    const { trips, shortfalls, violations } = replanned(parent, { at, switchPenalty: 1e6 });
    const unmetIn = (rows) =>
      rows
        .map(({ order, unmet }) => `${unmet} ${order}`)
        .sort()
        .join();
    // Only to serve other orders, or the same ones for less, may it change a trip.
    const isBetter =
      unmetIn(shortfalls) !== unmetIn(parent.shortfalls) ||
      total(trips, 'cost') < total(parent.trips, 'cost');
    expect({ seed, violations, trips }).toEqual({
      seed,
      violations: [],
      trips: isBetter ? trips : parent.trips,
    });
  }
});

test('through any chain of changes the past stands, and no order vanishes', () => {
  let accepted = 0;
  const failures = [];
  // The last few each found a fault once.
  for (const seed of [...range(DAYS, (at) => at + 1), 53, 148, 237, 259, 1372]) {
    const random = new Random(seed);
    let parent = plannedDay(seed);
    let mayBreakRules = false;
    for (let step = 0; step < 5; step++) {
      const at = timeWithin(parent, random);
      const change = { at: timeOf(at), ...randomChange(parent, random, step) };
      try {
        const plan = replanned(parent, change);
        mayBreakRules ||= change.trips !== undefined || change.trucks?.[0].delayMinutes > 0;
        const faults = [...faultsOf(parent, plan, at), ...(mayBreakRules ? [] : plan.violations)];
        if (faults.length > 0) failures.push({ seed, step, change, faults });
        parent = plan;
        accepted++;
      } catch (error) {
        if (!(error instanceof InputError))
          failures.push({ seed, step, change, faults: error.stack.slice(0, 300) });
      }
    }
  }
  expect(failures.map((failure) => JSON.stringify(failure))).toEqual([]);
  expect(accepted).toBeGreaterThan(3 * DAYS);
});

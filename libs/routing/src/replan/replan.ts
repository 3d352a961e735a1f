import { formatDecimal, ProofError, roundDecimal } from '@haulplan/solver';
import type { Violation } from '../checker/case';
import { checkPlan } from '../checker/check-plan';
import { secondsOf } from '../clock';
import { readProblem } from '../input/read-problem';
import { warningsOf } from '../input/warnings';
import type { LegTable } from '../leg-table';
import { shortfallsOf } from '../output/shortfalls';
import { tidyRoutes } from '../output/tidy-routes';
import { centsAfter } from '../output/trip-costs';
import { resultOf } from '../output/write-plan';
import { loadsOf, writeTrips } from '../output/write-trips';
import type { RoutingOptions, RoutingProgress, Shortfall, Trip } from '../plan';
import type { Routed } from '../solve';
import { count, named } from '../wording';
import { isPickup, ReplannedDay } from './day';
import { type FixedDay, fixTrips } from './fixed-trips';
import { freeTripsOf, restOfDay } from './rest-of-day';
import { byTruck, metresOf, type Revision } from './revision';
import { searchRest } from './search-rest';

function goodsOf(trips: Trip[]): string {
  const parts = trips.flatMap(({ stops }) =>
    stops.flatMap(({ orders }) => orders.map(({ id, quantity }) => `${quantity} ${id}`)),
  );
  return parts.sort().join('\n');
}

/** A truck that nothing has touched, and that has the same orders, keeps its run sheet to the second. */
function keptOrFound(day: ReplannedDay, fixed: FixedDay, found: Trip[]): Trip[] {
  const planned = freeTripsOf(fixed);
  const before = [...fixed.done, fixed.open, ...fixed.later];
  const isUntouched =
    day.revision.switchPenalty !== 0 &&
    fixed.trips.every((trip) => before.includes(trip)) &&
    day.leavesAlone(
      fixed.truck,
      planned.flatMap(({ stops }) => stops),
    );
  return isUntouched && goodsOf(planned) === goodsOf(found) ? planned : found;
}

/** Numbers, loads and costs depend on the whole day. */
function wholeDay(day: ReplannedDay, { truck, done, trips }: FixedDay, rest: Trip[]): Trip[] {
  const all = [...trips, ...rest];
  let metres = 0;
  let cents = 0n;
  return all.map((trip, at) => {
    const centsBefore = cents;
    cents = centsAfter(truck, (metres += metresOf(trip)), secondsOf(trip.end) - secondsOf(all[0].start));
    const cost = formatDecimal(cents - centsBefore, 2);
    if (at < done.length) return { ...trip, cost };
    const loads = loadsOf(
      trip.stops.map(({ orders }) => day.partsOf(orders)),
      day.partsOf(trip.missed).filter((part) => !isPickup(part)),
    );
    return { ...trip, ...loads, trip: at + 1, capacity: roundDecimal(truck.capacity), cost };
  });
}

function withStranded(day: ReplannedDay, days: FixedDay[], shortfalls: Shortfall[]): Shortfall[] {
  const rows = new Map(shortfalls.map((row) => [row.order, row]));
  const underWay = days.flatMap(({ open, done, trips }) => (open ? [trips[done.length]] : []));
  for (const { truck, missed } of underWay) {
    for (const { order, quantity } of day
      .partsOf(missed)
      .filter((part) => !isPickup(part) && !part.order.cancelled)) {
      const { hours, closed } = day.customerOf(order);
      rows.set(order.id, {
        order: order.id,
        customer: order.customer,
        unmet: roundDecimal(quantity + (rows.get(order.id)?.unmet ?? 0)),
        reason: closed || (order.windows ?? hours) ? 'window' : 'fleet',
        message: `Order "${order.id}" is on board truck "${truck}", which can no longer deliver it within its hours and the truck's limits. It stays on board. To deliver it all the same, widen those, or give the trip's sequence.`,
      });
    }
  }
  return [...rows.values()];
}

function warningsAbout(days: FixedDay[], violations: Violation[]): string[] {
  const broken = days.flatMap(({ done }) => done.filter(({ brokeDown, missed }) => brokeDown && missed));
  return [
    ...broken.map(
      ({ truck, trip, end, missed = [] }) =>
        `Truck "${truck}" went out of service at ${end}, on trip ${trip}, before it reached ${named(
          'order',
          missed.map(({ id }) => id),
        )}. What is on board stays there, so those are served afresh.`,
    ),
    ...(violations.length > 0
      ? [
          `The plan breaks ${count(violations.length, 'rule')}, as its violations list. ${violations[0].message}`,
        ]
      : []),
  ];
}

/** Plans the rest of a day, from its parent's trips. Only a trip that is under way or laid down can break a rule. */
export function replanRoutes(
  given: unknown,
  revision: Revision,
  options: RoutingOptions & { legs?: LegTable } = {},
): Routed {
  const started = Date.now();
  const whole = readProblem(given, options.legs, true);
  const day = new ReplannedDay(whole, revision);
  const { days, unplaced } = fixTrips(day);
  const left = restOfDay(day, days, unplaced.parts);
  const { problem, bench } = left;
  const fixedCost = days
    .flatMap((each) => wholeDay(day, each, []))
    .reduce((sum, { cost }) => sum + Number(cost), 0);
  const ofWholeDay = (progress: RoutingProgress) => ({
    ...progress,
    cost: roundDecimal(progress.cost + fixedCost),
  });
  const onProgress = (progress: RoutingProgress) => options.onProgress?.(ofWholeDay(progress));
  const { routes: found, ...account } = searchRest(left, started, { ...options, onProgress });

  const routes = tidyRoutes(bench, found);
  const rest = byTruck(routes.flatMap((route) => writeTrips(problem, bench, route)));
  const trips = days.flatMap((each) =>
    wholeDay(day, each, keptOrFound(day, each, rest.get(each.truck.id) ?? [])),
  );
  const rows = { trips, shortfalls: withStranded(day, days, shortfallsOf(problem, bench, routes, trips)) };
  const result = { ...resultOf(rows), proven: false, solveMs: 0 };

  const violations = checkPlan(whole, { ...rows, result }, revision);
  const isFixed = new Set(
    days.flatMap(({ truck, trips: own }) => (own.length > 0 ? [truck.id, undefined] : [])),
  );
  const fault = violations.find(({ rule, truck }) => rule === 'figures' || !isFixed.has(truck));
  if (fault) throw new ProofError(`The checker rejected the plan. ${fault.message}`);
  result.solveMs = Date.now() - started;
  return {
    plan: { result, ...rows, warnings: [...warningsAbout(days, violations), ...warningsOf(whole)] },
    violations,
    account: { ...account, improvements: account.improvements.map(ofWholeDay) },
    metresFromDepot: (depot, customer) =>
      day.roads.leg(day.depotOf({ depot }), day.customerOf({ customer }))?.metres,
  };
}

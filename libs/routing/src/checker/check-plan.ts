import type { MeasuredProblem } from '../leg-table';
import type { RoutingPlan, Trip } from '../plan';
import { Case, seconds, sum, type Violation } from './case';
import { checkDay } from './check-day';
import { checkGoods } from './check-loads';
import { checkPast } from './check-past';

const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-6 + 1e-12 * Math.abs(a);

/** Every rule that the plan breaks, and every figure of its own that is wrong. */
export function checkPlan(
  problem: MeasuredProblem,
  { result, trips, shortfalls }: Omit<RoutingPlan, 'warnings'>,
  replanned?: { at: string; parent: Trip[] },
): Violation[] {
  const the = new Case(problem, replanned && seconds(replanned.at));
  if (replanned) checkPast(the, replanned.parent, trips);
  const days = new Map<string, Trip[]>();
  for (const trip of trips) if (!days.get(trip.truck)?.push(trip)) days.set(trip.truck, [trip]);
  for (const [id, day] of days) {
    const truck = the.trucks.get(id);
    const depot = truck && the.depots.get(truck.depot);
    if (truck && depot && day.every(({ trip }, at) => trip === at + 1)) checkDay(the, truck, depot, day);
    else
      the.report(
        'figures',
        { truck: id },
        `There is no truck "${id}", or its trips are not numbered in order.`,
      );
  }

  const unmet = checkGoods(the, trips);
  const totalUnmet = sum([...unmet.values()]);
  const agreements = {
    totalCost: isNear(Number(result.totalCost), sum(trips.map(({ cost }) => Number(cost)))),
    km: isNear(result.km, sum(trips.map(({ km }) => km))),
    served: isNear(result.served, sum(trips.flatMap(({ stops }) => stops.map(({ quantity }) => quantity)))),
    unmet: isNear(result.unmet, totalUnmet),
    outcome: result.outcome === (unmet.size > 0 ? 'short' : 'complete'),
    trucksUsed: result.trucksUsed === days.size,
    shortfalls:
      new Set(shortfalls.map(({ order }) => order)).size === unmet.size &&
      shortfalls.length === unmet.size &&
      shortfalls.every((row) => isNear(row.unmet, unmet.get(row.order) ?? NaN)),
  };
  for (const [figure, agrees] of Object.entries(agreements))
    if (!agrees) the.report('figures', {}, `The plan's ${figure} and its trips disagree.`);
  return the.violations;
}

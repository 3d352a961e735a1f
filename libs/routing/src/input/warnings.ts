import { roundDecimal } from '@haulplan/solver';
import type { MeasuredProblem } from '../leg-table';
import type { RoutingProblem } from '../problem';
import { listed, named } from '../wording';
import { linesWarnings } from './lines';
import { oddPlaceWarnings } from './odd-places';

function unlimitedMeasures({ orders, trucks }: RoutingProblem): string[] {
  const limited = [...new Set(trucks.flatMap(({ limits = {} }) => Object.keys(limits)))];
  const unlimited = [...new Set(orders.flatMap(({ measures = {} }) => Object.keys(measures)))].filter(
    (name) => !limited.includes(name),
  );
  if (unlimited.length === 0) return [];
  const hint =
    limited.length > 0 ? ` The trucks limit ${listed(limited)}, and names must match exactly.` : '';
  return [
    `No truck limits the ${named('measure', unlimited)}, so a truck may carry any amount of that.${hint}`,
  ];
}

function roundedAmounts({ orders, trucks, depots }: RoutingProblem): string[] {
  const amounts = [
    ...orders.flatMap(({ quantity, measures = {} }) => [quantity, ...Object.values(measures)]),
    ...trucks.flatMap(({ capacity, limits = {} }) => [capacity, ...Object.values(limits)]),
    ...depots.flatMap(({ supply = 0, stock = {} }) => [supply, ...Object.values(stock)]),
  ];
  const first = amounts.find((amount) => roundDecimal(amount) !== amount);
  return first === undefined
    ? []
    : [`Amounts were rounded to six decimals: ${first} became ${roundDecimal(first)}.`];
}

/** What is allowed, and yet may not be what was meant. */
export function warningsOf(problem: MeasuredProblem): string[] {
  const { orders, travel: { metres, speedKmh = 50, detourFactor = 1.3 } = {} } = problem;
  if (orders.length === 0) return [];
  const empty = orders.filter(({ quantity }) => roundDecimal(quantity) === 0).map(({ id }) => id);
  const based = new Set(problem.trucks.map(({ depot }) => depot));
  const visited = new Set(orders.map(({ customer }) => customer));
  return [
    ...oddPlaceWarnings(
      problem.depots.filter(({ id }) => based.has(id)),
      problem.customers.filter(({ id }) => visited.has(id)),
    ),
    ...unlimitedMeasures(problem),
    ...(empty.length > 0 ? [`No stop is made for the ${named('order', empty)}, whose quantity is 0.`] : []),
    ...linesWarnings(problem),
    ...roundedAmounts(problem),
    ...((metres ?? problem.legs)
      ? []
      : [`Distances and times are estimates: straight lines × ${detourFactor}, driven at ${speedKmh} km/h.`]),
  ];
}

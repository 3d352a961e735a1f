import { InvalidProblemError } from '@haulplan/solver';
import type { LegTable, MeasuredProblem } from '../leg-table';
import { ROUTING_LIMITS } from '../limits';
import type { RoutingProblem } from '../problem';
import { readFields } from './fields';
import { withLinesApart } from './lines';
import { Issues, mustBe } from './readers';

const LISTS = ['depots', 'customers', 'trucks', 'orders'] as const;

function checkIds(problem: RoutingProblem, issues: Issues): void {
  const [depots, customers, trucks] = LISTS.map((list) => {
    const firstWith = new Map<string, number>();
    problem[list].forEach(({ id }, at) => {
      const first = firstWith.get(id);
      if (first === undefined) firstWith.set(id, at);
      else issues.add([list, at, 'id'], `"${id}" is listed already, at /${list}/${first}.`);
    });
    return firstWith;
  });
  const known = { depot: depots, customer: customers, truck: trucks };
  const refer = (list: string, at: number, noun: keyof typeof known, id?: string) => {
    if (id !== undefined && !known[noun].has(id))
      issues.add([list, at, noun], `There is no ${noun} "${id}".`);
  };
  problem.trucks.forEach(({ depot }, at) => refer('trucks', at, 'depot', depot));
  problem.orders.forEach((order, at) => {
    for (const noun of ['customer', 'depot', 'truck'] as const) refer('orders', at, noun, order[noun]);
  });
}

function checkTable(
  name: 'metres' | 'seconds',
  { depots, customers, travel = {} }: RoutingProblem,
  issues: Issues,
): void {
  const rows: readonly unknown[] | undefined = travel[name];
  const size = depots.length + customers.length;
  const path = ['travel', name];
  const most = ROUTING_LIMITS.leg;
  const wanted = `${size}: one for each depot, and then for each customer`;
  if (!rows) issues.add(path, 'Is required along with the other table.');
  else if (size > ROUTING_LIMITS.tablePlaces)
    issues.add(
      path,
      `Tables over ${size} places are past the limit of ${ROUTING_LIMITS.tablePlaces}. Give coordinates instead.`,
    );
  else if (rows.length !== size) issues.add(path, `Has ${rows.length} rows, and needs ${wanted}.`);
  else {
    for (const [from, given] of rows.entries()) {
      const row = (Array.isArray(given) || ArrayBuffer.isView(given) ? given : undefined) as
        ArrayLike<unknown> | undefined;
      if (row?.length !== size) {
        issues.add(
          [...path, from],
          row ? `Has ${row.length} legs, and needs ${wanted}.` : mustBe('a row of legs', given),
        );
        continue;
      }
      for (let to = 0; to < size; to++) {
        const leg = row[to];
        if (
          leg === null ||
          leg === Infinity ||
          (typeof leg === 'number' && (leg | 0) === leg && leg >= 0 && leg <= most)
        )
          continue;
        issues.add(
          [...path, from, to],
          mustBe(`a whole number from 0 to ${most}, or null to close the leg`, leg),
        );
      }
    }
  }
}

function checkTravel(problem: RoutingProblem, issues: Issues): void {
  const { travel = {} } = problem;
  if (travel.metres ?? travel.seconds) {
    for (const field of ['from', 'speedKmh', 'detourFactor'] as const) {
      if (travel[field] !== undefined)
        issues.add(
          ['travel', field],
          'Has no use beside tables of metres and seconds. Give one or the other.',
        );
    }
    checkTable('metres', problem, issues);
    checkTable('seconds', problem, issues);
    return;
  }
  const visited = {
    depots: new Set(problem.orders.length > 0 ? problem.trucks.map(({ depot }) => depot) : []),
    customers: new Set(problem.orders.map(({ customer }) => customer)),
  };
  for (const list of ['depots', 'customers'] as const) {
    problem[list].forEach(({ id, lat }, at) => {
      if (lat === undefined && visited[list].has(id))
        issues.add(
          [list, at, 'lat'],
          `"${id}" needs a latitude and a longitude, unless travel has tables of metres and seconds.`,
        );
    });
  }
}

function checkMeasures({ trucks }: RoutingProblem, issues: Issues): void {
  const { size } = new Set(trucks.flatMap(({ limits = {} }) => Object.keys(limits)));
  if (size > ROUTING_LIMITS.measures)
    issues.add(
      ['trucks'],
      `The trucks limit ${size} measures, past the limit of ${ROUTING_LIMITS.measures}.`,
    );
}

/** The problem without its null fields and with its lines apart where they must be, or an InvalidProblemError that points at everything wrong with it. */
export function readProblem(given: unknown, legs?: LegTable, isReplan = false): MeasuredProblem {
  const issues = new Issues();
  const problem = readFields(given, [], issues) as RoutingProblem;
  if (issues.found.length === 0)
    for (const check of [checkIds, checkMeasures, ...(legs ? [] : [checkTravel])]) check(problem, issues);
  if (issues.found.length > 0) throw new InvalidProblemError(issues.found);
  const orders = isReplan ? problem.orders : withLinesApart(problem);
  const ids = new Set(problem.orders.map(({ id }) => id));
  const apartAlready = new Set(problem.orders.map(({ partOf }) => partOf));
  const taken = orders.find(
    ({ id, partOf }) => !apartAlready.has(partOf) && partOf !== undefined && ids.has(id),
  );
  if (taken) {
    const message = `The lines of order "${taken.partOf ?? ''}" travel apart, and need the id "${taken.id}", which another order has.`;
    throw new InvalidProblemError([{ path: ['orders'], message }]);
  }
  return { ...problem, orders, legs };
}

import fc from 'fast-check';
import { assignmentInput, checkInput, solvePlan, transportationInput } from '..';
import { crewProblems, dispatchProblems, SEEDED } from '../testing/arbitraries';
import { collide, fits, isFree, isSkilled } from '../testing/crew-rules';

const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);
const solve = (problem) => solvePlan(transportationInput(problem));

function isAccepted(problem) {
  try {
    checkInput(transportationInput(problem));
    return true;
  } catch {
    return false;
  }
}

/** Works out from the problem alone the most that the named customers can get, and compares. */
function expectTrueCut(row, plan, laneOf) {
  const customers = plan.customers.filter(({ id }) => row.customers.includes(id));
  const others = plan.customers.filter(({ id }) => !row.customers.includes(id));
  const available = sum(plan.depots, ({ id: depot, supply }) =>
    row.depots.includes(depot)
      ? supply - sum(others, ({ id }) => laneOf(depot, id)?.min ?? 0)
      : sum(customers, ({ id }) => Math.min(laneOf(depot, id)?.max ?? 0, 1e9)),
  );
  expect(row.customers).toContain(row.customer);
  expect(row.needed).toBe(sum(customers, ({ demand }) => demand));
  expect(row.available).toBe(sum(customers, ({ served }) => served));
  // Lanes from other depots are at their maximum, or carry only their minimum of a depot that is counted.
  expect(row.available).toBe(available);
  expect(row.available).toBeLessThan(row.needed);
  return customers;
}

function sharedChecks(plan, laneOf) {
  return {
    bottleneck: (row) => expectTrueCut(row, plan, laneOf),
    'total-supply': (row) => {
      expect([row.available, row.needed]).toEqual([
        sum(plan.depots, ({ supply }) => supply),
        sum(plan.customers, ({ demand }) => demand),
      ]);
      expect(row.available).toBeLessThan(row.needed);
      expect(plan.result.served).toBe(row.available);
    },
    priority: (row) => {
      const own = plan.customers.find(({ id }) => id === row.customer).priority;
      const ahead = expectTrueCut(row, plan, laneOf).filter(({ priority }) => priority > own);
      const taken = plan.shipments.filter(
        ({ depot, customer }) => row.depots.includes(depot) && ahead.some(({ id }) => id === customer),
      );
      expect(row.higherPriority).toBe(
        sum(taken, ({ depot, customer, quantity }) => quantity - laneOf(depot, customer).min),
      );
      expect(row.higherPriority).toBeGreaterThan(0);
    },
  };
}

function expectExplained(plan, checks, seen) {
  const short = plan.customers.filter(({ unmet }) => unmet > 0).map(({ id, unmet }) => [id, unmet]);
  expect(plan.shortfalls.map(({ customer, unmet }) => [customer, unmet]).sort()).toEqual(short.sort());
  for (const row of plan.shortfalls) {
    checks[row.reason](row);
    seen.add(row.reason);
  }
}

test('every reason for a short customer is true of its problem', () => {
  const seen = new Set();
  fc.assert(
    fc.property(dispatchProblems.filter(isAccepted), (problem) => {
      const plan = solve(problem);
      const laneOf = (depot, customer) => {
        if (problem.costs[depot.slice(1)][customer.slice(1)] === null) return undefined;
        const { min = 0, max = Infinity } =
          problem.lanes.find((lane) => lane.depot === depot && lane.customer === customer) ?? {};
        return { min, max };
      };
      /** With the named cause removed and the others' demand held down, this very customer gets more. */
      const expectHelped = ({ customer, unmet }, change, demandOf) => {
        const customers = plan.customers.map((row) => ({
          id: row.id,
          priority: Number(row.id !== customer),
          demand: row.id === customer ? row.demand : demandOf(row),
        }));
        expect(
          solve({ ...problem, customers, ...change }).customers.find(({ id }) => id === customer).unmet,
        ).toBeLessThan(unmet);
      };
      const shared = sharedChecks(plan, laneOf);
      const checks = {
        ...shared,
        priority: (row) => {
          shared.priority(row);
          const own = plan.customers.find(({ id }) => id === row.customer).priority;
          expectHelped(row, {}, ({ id, priority, served }) =>
            priority > own ? sum(plan.depots, (depot) => laneOf(depot.id, id)?.min ?? 0) : served,
          );
        },
        'no-lane': ({ customer }) => expect(plan.depots.filter(({ id }) => laneOf(id, customer))).toEqual([]),
        'lane-maximum': ({ customer, depots, available }) => {
          const carried = plan.shipments.filter(
            (each) => each.customer === customer && depots.includes(each.depot),
          );
          expect(available).toBe(sum(depots, (depot) => laneOf(depot, customer).max));
          expect(available).toBe(sum(carried, ({ quantity }) => quantity));
        },
        fleet: (row) => {
          expectTrueCut(row, plan, laneOf);
          expect(row.stock).toBe(
            sum(
              problem.depots.filter(({ id }) => row.depots.includes(id)),
              ({ supply }) => supply,
            ),
          );
          expectHelped(row, { fleet: undefined }, ({ served }) => served);
        },
      };
      expectExplained(plan, checks, seen);
    }),
    SEEDED,
  );
  expect([...seen].sort()).toEqual([
    'bottleneck',
    'fleet',
    'lane-maximum',
    'no-lane',
    'priority',
    'total-supply',
  ]);
});

test('every reason for a short task is true of its problem', () => {
  const seen = new Set();
  fc.assert(
    fc.property(crewProblems, (problem) => {
      const plan = solvePlan(assignmentInput(problem));
      const [crewOf, taskOf] = [problem.crews, problem.tasks].map((list) => (id) => list[id.slice(1)]);
      const laneOf = (crew, task) =>
        fits(problem, crewOf(crew), taskOf(task)) ? { min: 0, max: 1 } : undefined;
      const tooFew =
        (...tests) =>
        ({ customer, available }) => {
          const open = problem.crews.filter((_, at) => problem.costs[at][customer.slice(1)] !== null);
          expect(open.filter((crew) => tests.every((passes) => passes(crew, taskOf(customer))))).toHaveLength(
            available,
          );
          expect(available).toBeLessThan(taskOf(customer).crewsNeeded ?? 1);
        };
      const checks = {
        ...sharedChecks(plan, laneOf),
        'no-lane': tooFew(),
        'no-skill': tooFew(isSkilled),
        'not-available': tooFew(isSkilled, isFree),
        overlap: ({ customer, depots }) => {
          const tasksOf = (crew) =>
            plan.shipments.filter(({ depot }) => depot === crew.id).map((each) => taskOf(each.customer));
          const task = taskOf(customer);
          const others = problem.crews.filter(
            (crew) => fits(problem, crew, task) && !tasksOf(crew).includes(task),
          );
          expect(depots).toEqual(others.map(({ id }) => id));
          expect(
            others.filter(
              (crew) =>
                tasksOf(crew).length < crew.capacity &&
                !tasksOf(crew).some((own) => collide(own, task, crew)),
            ),
          ).toEqual([]);
        },
      };
      expectExplained(plan, checks, seen);
    }),
    SEEDED,
  );
  expect([...seen].sort()).toEqual([
    'bottleneck',
    'no-lane',
    'no-skill',
    'not-available',
    'overlap',
    'priority',
    'total-supply',
  ]);
});

test('a bottleneck names who competes, for what, and by how much', () => {
  const { shortfalls } = solve({
    depots: [
      { id: 'A', supply: 25 },
      { id: 'B', supply: 100 },
    ],
    customers: [
      { id: 'X', demand: 20 },
      { id: 'Y', demand: 20 },
      { id: 'Z', demand: 5 },
    ],
    costs: [
      [1, 2, 1],
      [null, null, 3],
    ],
  });
  expect(shortfalls).toMatchObject([
    { customer: 'Y', unmet: 15, reason: 'bottleneck', needed: 40, available: 25, depots: ['A'] },
  ]);
  expect(shortfalls[0].message).toBe(
    'Customers "Y" and "X" need 40, and only depot "A" reaches them and holds 25.',
  );
});

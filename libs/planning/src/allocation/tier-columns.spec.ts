import fc from 'fast-check';
import loadHighs from 'highs';
import { alternativesFor, asSubmitted, checkInput, revise, solvePlan, transportationInput } from '..';
import { dispatchProblems, listOf, SEEDED } from '../testing/arbitraries';

const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);
const tier = fc.record({ priority: fc.integer({ min: -1, max: 2 }), demand: fc.integer({ min: 0, max: 5 }) });

const tieredProblems = fc
  .tuple(
    dispatchProblems,
    listOf(fc.array(tier, { minLength: 1, maxLength: 3 }), 6),
    fc.constantFrom('minimize', 'maximize'),
    fc.constantFrom('table', 'network'),
  )
  .map(([problem, tiers, objective, method]) => ({
    ...problem,
    fleet: undefined,
    objective,
    method,
    customers: problem.customers.map(({ id }, at) => ({
      id,
      demand: sum(tiers[at], ({ demand }) => demand),
      demandByPriority: tiers[at],
    })),
  }))
  .filter((problem) => {
    const plain = problem.customers.map(({ id, demand }) => ({ id, demand }));
    try {
      checkInput(transportationInput({ ...problem, customers: plain }));
      return true;
    } catch {
      return false;
    }
  });

const PRIORITIES = [2, 1, 0, -1];

/** A linear program with a variable for each lane and each order, solved once for each priority and then for cost. */
function optimumOf(highs, { depots, customers, costs, lanes, objective }) {
  const total = (terms) => ['zero', ...terms].join(' + ');
  const open = depots.flatMap((depot, i) =>
    customers.flatMap((customer, j) => {
      const limits = lanes.find((lane) => lane.depot === depot.id && lane.customer === customer.id);
      return costs[i][j] === null ? [] : [{ name: `x${i}_${j}`, i, j, cost: costs[i][j], ...limits }];
    }),
  );
  const orders = customers.flatMap(({ demandByPriority }, j) =>
    demandByPriority.map((order, k) => ({ ...order, name: `y${j}_${k}`, j })),
  );
  const names = (items, isWanted) => items.filter(isWanted).map(({ name }) => name);
  const rows = [
    ...depots.map(({ supply }, at) => `${total(names(open, ({ i }) => i === at))} <= ${supply}`),
    ...customers.map(
      (_, at) =>
        `${[total(names(open, ({ j }) => j === at)), ...names(orders, ({ j }) => j === at)].join(' - ')} = 0`,
    ),
  ];
  const bounds = [
    ...open.map(({ name, min = 0, max = 99 }) => `${min} <= ${name} <= ${max}`),
    ...orders.map(({ name, demand }) => `0 <= ${name} <= ${demand}`),
  ];
  const best = (sense, goal) =>
    Math.round(
      highs.solve([sense, goal, 'Subject To', ...rows, 'Bounds', 'zero = 0', ...bounds, 'End'].join('\n'))
        .ObjectiveValue,
    ) + 0;
  const served = PRIORITIES.map((level) => {
    const goal = total(names(orders, ({ priority }) => priority === level));
    const most = best('Maximize', goal);
    rows.push(`${goal} = ${most}`);
    return most;
  });
  return {
    served,
    totalCost: String(best(objective, total(open.map(({ name, cost }) => `${cost} ${name}`)))),
  };
}

/** As a reader of the plan would work it out. */
function servedOf({ customers }, plan) {
  const lacking = plan.shortfalls.flatMap(
    ({ customer, unmet, byPriority }) =>
      byPriority ?? [{ unmet, priority: plan.customers.find(({ id }) => id === customer).priority }],
  );
  const wanted = customers.flatMap(({ demandByPriority }) => demandByPriority);
  return PRIORITIES.map(
    (level) =>
      sum(wanted, ({ priority, demand }) => (priority === level ? demand : 0)) -
      sum(lacking, ({ priority, unmet }) => (priority === level ? unmet : 0)),
  );
}

test('each priority gets what a linear program gives it, at the same cost', async () => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(tieredProblems, (problem) => {
      const plan = solvePlan(transportationInput(problem));
      const served = servedOf(problem, plan);
      expect({ served, totalCost: plan.result.totalCost }).toEqual(optimumOf(highs, problem));
      expect(plan.result.served).toBe(sum(served, (amount) => amount));
      expect(plan.result.unmet).toBe(sum(plan.customers, ({ unmet }) => unmet));
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('prices prove the plan, and its input and an empty replan give it again', () => {
  fc.assert(
    fc.property(tieredProblems, (problem) => {
      const input = transportationInput(problem);
      const plan = solvePlan(input);
      const sign = problem.objective === 'maximize' ? -1 : 1;
      const improvable = plan.customers.flatMap((customer) =>
        alternativesFor(input, customer, plan.depots, plan.shipments).filter(
          ({ quantity, min, max, reducedCost }) =>
            (quantity > min && sign * reducedCost > 0) ||
            (quantity < Math.min(max ?? Infinity, customer.demand) && sign * reducedCost < 0),
        ),
      );
      expect(improvable).toEqual([]);
      expect(plan.depots.filter(({ unused, price }) => unused > 0 && price !== 0)).toEqual([]);

      const submitted = JSON.parse(
        JSON.stringify(asSubmitted(input), (_, value) => (value?.next ? [...value] : value)),
      );
      expect(solvePlan(transportationInput(submitted)).shipments).toEqual(plan.shipments);
      const again = solvePlan({ ...input, problem: revise({ ...input, ...plan }, {}) });
      expect(again.shipments).toEqual(plan.shipments);
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

const URGENT_PALLETS = {
  depots: [{ id: 'D', supply: 10 }],
  customers: [
    {
      id: 'Alder',
      demand: 10,
      demandByPriority: [
        { priority: -1, demand: 8 },
        { priority: 2, demand: 2 },
      ],
    },
    { id: 'Birch', demand: 8 },
  ],
  costs: [[1, 3]],
};

test('a shortfall says which priority is short, and what came first', () => {
  expect(solvePlan(transportationInput(URGENT_PALLETS)).shortfalls).toMatchObject([
    {
      customer: 'Alder',
      unmet: 8,
      reason: 'priority',
      higherPriority: 10,
      message: expect.stringContaining('lacks 8 of priority -1'),
      byPriority: [
        { priority: 2, demand: 2, unmet: 0 },
        { priority: -1, demand: 8, unmet: 8 },
      ],
    },
  ]);
});

test.each([
  [{ demand: 9 }, 'sum of demandByPriority, which is 10'],
  [{ priority: 0 }, 'highest in demandByPriority, which is 2'],
])('%j contradicts the tiers', (fields, detail) => {
  const [alder, birch] = URGENT_PALLETS.customers;
  expect(() =>
    transportationInput({ ...URGENT_PALLETS, customers: [{ ...alder, ...fields }, birch] }),
  ).toThrow(detail);
});

test.each([
  [{ demand: 30 }, [2, 8], 1],
  [{ demand: 1 }, [1, 8], 1],
  [{ priority: 1 }, [10, 0], 0],
  [{ demandByPriority: [3, -3].map((priority) => ({ priority, demand: 4 })) }, [4, 6], 0],
])('a replan with %j serves %j', (change, served, warnings) => {
  const input = transportationInput(URGENT_PALLETS);
  const problem = revise({ ...input, ...solvePlan(input) }, { customers: [{ id: 'Alder', ...change }] });
  const plan = solvePlan({ ...input, problem });
  expect([plan.customers.map((row) => row.served), plan.warnings.length]).toEqual([served, warnings]);
});

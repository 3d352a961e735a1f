import fc from 'fast-check';
import { formatDecimal } from './decimal';
import type { TransportationProblem } from './problem';
import { seeded, transportationProblems } from './testing/arbitraries';
import { issuesOf } from './testing/refusal';
import { solveTransportation } from './transportation';

type Change = (value: number) => number;

const problems = transportationProblems({ depots: [1, 12], customers: [1, 30] });
const methods = fc.constantFrom('auto' as const, 'table' as const, 'network' as const);

function restated(problem: TransportationProblem, cost: Change, quantity: Change): TransportationProblem {
  const unlessAbsent = <T>(value: number | T, change: Change) =>
    typeof value === 'number' ? change(value) : value;
  return {
    ...problem,
    supply: Array.from(problem.supply, quantity),
    demand: Array.from(problem.demand, quantity),
    costs: (problem.costs as number[][] | undefined)?.map((row) =>
      row.map((cell) => unlessAbsent(cell, cost)),
    ),
    lanes: problem.lanes?.map((lane) => ({
      ...lane,
      cost: unlessAbsent(lane.cost, cost),
      min: unlessAbsent(lane.min, quantity),
      max: unlessAbsent(lane.max, quantity),
    })),
  };
}

it('moving the decimal points of the input only moves that of the total', () => {
  const places = fc.integer({ min: 0, max: 6 });
  const holds = fc.property(problems, methods, places, places, (problem, method, a, b) => {
    const moved = restated(
      problem,
      (cost) => cost / 10 ** a,
      (quantity) => quantity / 10 ** b,
    );
    const whole = BigInt(solveTransportation(problem).totalCost);
    expect(solveTransportation({ ...moved, method })).toMatchObject({
      totalCost: formatDecimal(whole, a + b),
      warnings: [],
    });
  });
  fc.assert(holds, seeded(200));
});

it('near the numeric limits, a problem is solved exactly or refused', () => {
  const outcomes = { solved: 0, refused: 0 };
  const factors = fc.integer({ min: 34, max: 51 }).map((bits) => 2 ** bits + 1);
  const holds = fc.property(problems, methods, factors, (problem, method, factor) => {
    const large = restated(
      problem,
      (cost) => cost * factor,
      (quantity) => quantity * 1_000_000_007,
    );
    const exact = String(BigInt(solveTransportation(problem).totalCost) * BigInt(factor) * 1_000_000_007n);
    const issues = issuesOf(() => expect(solveTransportation({ ...large, method }).totalCost).toBe(exact));
    for (const { message } of issues) expect(message).toMatch(/too large for exact|too far apart/);
    outcomes[issues.length > 0 ? 'refused' : 'solved']++;
  });
  fc.assert(holds, seeded(400));
  expect(Math.min(outcomes.solved, outcomes.refused)).toBeGreaterThan(50);
});

it('near the numeric limits, and with decimals, an earlier plan is still kept whole', () => {
  const factors = fc.oneof(
    fc.integer({ min: 34, max: 51 }).map((bits) => (cost) => cost * (2 ** bits + 1)),
    fc.constant((cost) => cost / 1000),
  );
  let solved = 0;
  const holds = fc.property(problems, methods, factors, (problem, method, costOf) => {
    const large = { ...restated(problem, costOf, (quantity) => quantity / 100), method };
    issuesOf(() => {
      const plan = solveTransportation(large);
      const otherWay = solveTransportation({ ...problem, method: 'network' }).shipments;
      const prefer = otherWay.map((lane) => ({ ...lane, quantity: lane.quantity / 100 }));
      const { shipments, totalCost } = solveTransportation(large, { startPrices: plan.depotPrices, prefer });
      expect(totalCost).toBe(plan.totalCost);
      expect(shipments).toMatchObject(
        prefer.map(({ depot, customer, quantity }) => ({ depot, customer, quantity })),
      );
      solved++;
    });
  });
  fc.assert(holds, seeded(200));
  expect(solved).toBeGreaterThan(100);
});

/** What a real day adds to a balanced problem. */
import type { Lane, TransportationProblem } from '@haulplan/solver';
import { between, cheapestLanes, type Instance, seeded } from './problems';

type Problem = Instance & TransportationProblem;

export function withSupply(problem: Problem, factor: number): Problem {
  return { ...problem, supply: problem.supply.map((amount) => Math.floor(amount * factor)) };
}

export function withClosedLanes(problem: Problem, share: number): Problem {
  const random = seeded(2);
  return { ...problem, costs: problem.costs.map((cost) => (random() < share ? Infinity : cost)) };
}

export function withPriorities(problem: Problem, levels: number): Problem {
  const random = seeded(3);
  return { ...problem, priority: problem.demand.map(() => between(random, 1, levels)) };
}

/** Each limits a customer's cheapest lane to half its demand, so that many of them bind. */
export function withMaximums(problem: Problem, count: number): Problem {
  const lanes = Array.from({ length: count }, (_, k) => {
    const customer = Math.floor((k * problem.demand.length) / count);
    return { ...cheapestOf(problem, customer, 1)[0], max: Math.ceil(problem.demand[customer] / 2) };
  });
  return { ...problem, lanes };
}

export function withDecimals(problem: Problem): Problem {
  return { ...problem, costs: problem.costs.map((cost) => cost / 100) };
}

export function withChangedDemands(problem: Problem, share: number): Problem {
  const random = seeded(4);
  return {
    ...problem,
    demand: problem.demand.map((old) => (random() < share ? between(random, 1, 99) : old)),
  };
}

export function nested({ supply, demand, costs }: Instance): TransportationProblem & { costs: number[][] } {
  const row = (depot: number) =>
    Array.from(costs.subarray(depot * demand.length, (depot + 1) * demand.length));
  return { supply, demand, costs: Array.from(supply, (_, depot) => row(depot)) };
}

/** Lists only each customer's cheapest lanes. */
export function sparse(problem: Instance, perCustomer: number): TransportationProblem {
  const { supply, demand } = problem;
  const lanes = Array.from(demand).flatMap((_, customer) => cheapestOf(problem, customer, perCustomer));
  return { supply, demand, lanes };
}

/** Depots and customers change places. */
export function mirrored({ supply, demand, costs }: Instance): Instance {
  const cell = (k: number) => costs[(k % supply.length) * demand.length + Math.floor(k / supply.length)];
  return { supply: demand, demand: supply, costs: costs.map((_, k) => cell(k)) };
}

function cheapestOf({ supply, demand, costs }: Instance, customer: number, count: number): Lane[] {
  return cheapestLanes((depot) => costs[depot * demand.length + customer], supply.length, customer, count);
}

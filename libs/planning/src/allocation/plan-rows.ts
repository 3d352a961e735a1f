import {
  formatDecimal,
  fromMicros,
  roundDecimal,
  toMicros,
  type Trace,
  type TransportationSolution,
} from '@haulplan/solver';
import type { CostTable } from '../costs/cost-table';
import { costOf } from '../costs/locked-costs';
import { COST_DECIMALS } from '../model/amounts';
import { fleetCapacities } from '../model/fleet';
import { type Allocation, type Place, sidesOf } from '../model/problem';
import { placeRow, type SolvedPlan } from '../model/solved-plan';

const emptyTotals = (places: Place[]) => places.map(() => ({ quantity: 0n, cost: 0n }));

/** Restates a solution with the user's ids, and adds it up by depot and by customer. */
export function planRowsOf(
  problem: Allocation,
  solution: TransportationSolution,
): Pick<SolvedPlan, 'shipments' | 'depots' | 'customers'> & { totalCost: string } {
  const { depots, customers } = sidesOf(problem);
  const sent = emptyTotals(depots);
  const received = emptyTotals(customers);
  const capacities = fleetCapacities(problem.kind === 'transportation' ? problem.fleet : undefined);
  const locks = new Map(problem.revision?.locks?.map((lock) => [`${lock.depot} ${lock.customer}`, lock]));

  const shipments = solution.shipments.map((shipment) => {
    const { depot, customer, quantity } = shipment;
    const micros = toMicros(quantity);
    const { cost, unitCost } = costOf(shipment, locks.get(`${depot} ${customer}`));
    for (const total of [sent[depot], received[customer]]) {
      total.quantity += micros;
      total.cost += cost;
    }
    return {
      depot: depots[depot].id,
      customer: customers[customer].id,
      quantity,
      unitCost,
      cost: formatDecimal(cost, COST_DECIMALS),
    };
  });

  return {
    totalCost: formatDecimal(
      sent.reduce((sum, { cost }) => sum + cost, 0n),
      COST_DECIMALS,
    ),
    shipments,
    depots: depots.map((depot, at) => {
      const stock = roundDecimal(depot.supply);
      const fleetCapacity = capacities.get(depot.id) ?? null;
      const supply = Math.min(stock, fleetCapacity ?? Infinity);
      return {
        ...placeRow(depot),
        supply,
        shipped: fromMicros(sent[at].quantity),
        unused: fromMicros(toMicros(supply) - sent[at].quantity),
        price: solution.depotPrices[at],
        cost: formatDecimal(sent[at].cost, COST_DECIMALS),
        stock,
        fleetCapacity,
      };
    }),
    // Spreading into a literal is several times slower, which shows at tens of thousands of rows.
    customers: customers.map((customer, at) =>
      Object.assign(placeRow(customer), {
        priority: customer.priority ?? 0,
        demand: roundDecimal(customer.demand),
        served: fromMicros(received[at].quantity),
        unmet: fromMicros(toMicros(customer.demand) - received[at].quantity),
        price: solution.customerPrices[at],
        cost: formatDecimal(received[at].cost, COST_DECIMALS),
      }),
    ),
  };
}

export function traceRowsOf(trace: Trace, { depots, customers }: CostTable): SolvedPlan['trace'] {
  const { totalSteps, sampleSteps, notes, start } = trace;
  const steps = trace.slice(0, trace.length).map((step) => ({
    ...step,
    depot: step.depot === null ? null : depots[step.depot],
    customer: step.customer === null ? null : customers[step.customer],
  }));
  return { totalSteps, storedSteps: steps.length, sampleSteps, notes, start, steps };
}

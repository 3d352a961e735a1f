/** A second opinion from HiGHS, a general LP solver, on problems in whole numbers. */
import loadHighs from 'highs';
import type { TransportationProblem } from '../problem';
import type { Shipment } from '../solution';

export interface Verdict {
  /** What each priority gets, highest first. */
  served: number[];
  totalCost: string;
  /** The most of a preferred plan's quantity that an optimal plan can keep. */
  kept?: number;
}

interface OpenLane {
  name: string;
  depot: number;
  customer: number;
  cost: number;
  min: number;
  max: number;
}

export type Oracle = (
  problem: TransportationProblem,
  laneMax?: number,
  prefer?: Omit<Shipment, 'unitCost'>[],
) => Verdict;

/** One LP per priority fixes how much it is served, and the next finds the cost. */
export async function loadOracle(): Promise<Oracle> {
  const highs = await loadHighs();
  return (problem, laneMax = Infinity, prefer) => {
    const lanes = openLanes(problem, laneMax);
    const rows = [
      ...Array.from(problem.supply, (supply, k) => `${total(lanes, (l) => +(l.depot === k))} <= ${supply}`),
      ...Array.from(
        problem.demand,
        (demand, k) => `${total(lanes, (l) => +(l.customer === k))} <= ${demand}`,
      ),
    ];
    const bounds = lanes.map(({ name, min, max }) => `${min} <= ${name} <= ${Math.min(max, 1e9)}`);
    const optimize = (sense: string, objective: string) => {
      const model = [sense, objective, 'Subject To', ...rows, 'Bounds', 'zero = 0', ...bounds, 'End'];
      const { Status, ObjectiveValue } = highs.solve(model.join('\n'));
      expect(Status).toBe('Optimal');
      return Math.round(ObjectiveValue) + 0;
    };

    const served = priorities(problem).map((level) => {
      const delivered = total(lanes, ({ customer }) => +(priorityOf(problem, customer) === level));
      const most = optimize('Maximize', delivered);
      rows.push(`${delivered} = ${most}`);
      return most;
    });
    const cost = total(lanes, (lane) => lane.cost);
    const totalCost = String(optimize(problem.objective ?? 'minimize', cost));
    if (!prefer) return { served, totalCost };

    rows.push(`${cost} = ${totalCost}`);
    const kept = prefer.flatMap(({ depot, customer, quantity }) => {
      const lane = lanes.find((open) => open.depot === depot && open.customer === customer);
      if (!lane) return [];
      rows.push(`kept${lane.name} - ${lane.name} <= 0`);
      bounds.push(`0 <= kept${lane.name} <= ${quantity}`);
      return [`kept${lane.name}`];
    });
    return { served, totalCost, kept: optimize('Maximize', ['zero', ...kept].join(' + ')) };
  };
}

export function verdictOf(
  problem: TransportationProblem,
  { shipments, totalCost }: { shipments: Pick<Shipment, 'customer' | 'quantity'>[]; totalCost: string },
): Verdict {
  const served = priorities(problem).map((level) =>
    shipments
      .filter(({ customer }) => priorityOf(problem, customer) === level)
      .reduce((sum, { quantity }) => sum + quantity, 0),
  );
  return { served, totalCost };
}

function priorityOf({ priority }: TransportationProblem, customer: number): number {
  return priority?.[customer] ?? 0;
}

function priorities(problem: TransportationProblem): number[] {
  const levels = Array.from(problem.demand, (_, customer) => priorityOf(problem, customer));
  return [...new Set(levels)].sort((a, b) => b - a);
}

/** The variable `zero` keeps an empty sum well formed. */
function total(lanes: OpenLane[], weight: (lane: OpenLane) => number): string {
  const terms = lanes
    .filter((lane) => weight(lane) !== 0)
    .map((lane) => `${weight(lane) < 0 ? '-' : '+'} ${Math.abs(weight(lane))} ${lane.name}`);
  return ['zero', ...terms].join(' ');
}

function openLanes(
  { supply, demand, costs, lanes = [] }: TransportationProblem,
  laneMax: number,
): OpenLane[] {
  const listed = new Map(lanes.map((lane) => [`x${lane.depot}_${lane.customer}`, lane]));
  const cells = costs as (number | null)[][] | undefined;
  return Array.from(supply).flatMap((_, depot) =>
    Array.from(demand).flatMap((_, customer) => {
      const name = `x${depot}_${customer}`;
      const { cost = cells?.[depot][customer] ?? null, min = 0, max = laneMax } = listed.get(name) ?? {};
      return cost === null ? [] : [{ name, depot, customer, cost, min, max }];
    }),
  );
}

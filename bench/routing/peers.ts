import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { type RoutingProblem, secondsOf, type TimeWindow } from '@haulplan/routing';
import { scratchFile } from '../solver/peers/peer';

export interface RoutingPeer {
  name: string;
  /** The variable that names its program. */
  variable: string;
  /** The cost, times some power of ten. Undefined if it left an order out, or cannot take the instance. */
  solve(program: string, file: string, problem: RoutingProblem, seconds: number): number | undefined;
}

const PYVRP_DRIVER = `
import re, sys, pyvrp, pyvrp.stop
family = re.search(r"^TYPE\\s*:\\s*(\\w+)", open(sys.argv[1]).read(), re.M)[1]
rounding = {"CVRP": "round", "VRPTW": "dimacs", "CVRPTW": "dimacs", "MTVRPTWR": "dimacs"}.get(family, "exact")
result = pyvrp.solve(pyvrp.read(sys.argv[1], rounding), pyvrp.stop.MaxRuntime(float(sys.argv[2])), seed=1)
print(result.cost() if result.is_feasible() else "")
`;

/** A peer may overrun its time limit without end. It then has no plan, and this returns nothing. */
function run(program: string, args: string[], seconds: number): string {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30, timeout: 1000 * (3 * seconds + 30) } as const;
  try {
    return execFileSync(program, args, options);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ETIMEDOUT') return '';
    throw error;
  }
}

const pyvrp: RoutingPeer = {
  name: 'PyVRP',
  variable: 'PYVRP_PYTHON',
  solve: (python, file, { travel }, seconds) =>
    travel?.metres &&
    (Number(run(python, ['-W', 'ignore', '-c', PYVRP_DRIVER, file, String(seconds)], seconds)) || undefined),
};

/** VROOM has no second trips and no ready times. */
function vroomInput({ depots, customers, trucks, orders, travel }: RoutingProblem): object | undefined {
  const { metres, seconds } = travel ?? {};
  if (
    !metres ||
    !seconds ||
    trucks.some(({ tripsPerDay = 1, maxHours }) => tripsPerDay > 1 || maxHours !== undefined)
  )
    return undefined;
  const spanOf = ({ from, to }: TimeWindow) => [secondsOf(from), secondsOf(to)];
  const rows = (table: typeof metres) => table.map((row) => Array.from(row));
  const skills = [...new Set(customers.flatMap(({ requires = [] }) => requires))];
  const numbered = (names: string[] = []) => names.map((name) => 1 + skills.indexOf(name));
  const scale = trucks.some(({ costPerKm = 1 }) => costPerKm < 10) ? 100 : 1;
  return {
    matrices: { car: { distances: rows(metres), durations: rows(seconds) } },
    vehicles: trucks.map(({ depot, capacity, shift, skills: own, fixedCost = 0, costPerKm = 1 }, id) => ({
      id,
      start_index: Number(depot),
      end_index: Number(depot),
      capacity: [capacity],
      time_window: shift && spanOf(shift),
      skills: numbered(own),
      costs: { fixed: scale * fixedCost, per_hour: 0, per_km: scale * costPerKm },
    })),
    jobs: customers.map(({ hours, serviceMinutes = 0, requires }, id) => ({
      id,
      location_index: depots.length + id,
      delivery: [orders[id].quantity],
      service: Math.round(60 * serviceMinutes),
      time_windows: hours?.map(spanOf),
      skills: numbered(requires),
    })),
  };
}

const vroom: RoutingPeer = {
  name: 'VROOM',
  variable: 'VROOM',
  solve(program, _, problem, seconds) {
    const input = vroomInput(problem);
    if (!input) return undefined;
    const file = scratchFile('vroom.json');
    writeFileSync(file, JSON.stringify(input));
    const output = run(program, ['-i', file, '-t', '1', '-x', '5', '-l', String(seconds)], seconds);
    if (output === '') return undefined;
    const { summary } = JSON.parse(output) as { summary: { cost: number; unassigned: number } };
    return summary.unassigned === 0 ? summary.cost : undefined;
  },
};

export const PEERS = [pyvrp, vroom];

import { solveTransportation, type TransportationOptions } from '@haulplan/solver';
import { distances, generate, type Layout, roundedTo, towns } from './problems';
import { milliseconds, type Row, type Section, times } from './section';
import { requireSameOptimum, timeWarm } from './timing';
import { withChangedDemands, withSupply } from './variations';

const RUNS = 61;

const PROBLEMS: [name: string, layout: Layout, supplyFactor: number][] = [
  ['distances 100 x 20000', distances, 1],
  ['towns 100 x 20000', towns, 1],
  ['distances 100 x 20000, in steps of 1000', roundedTo(1000, distances), 1],
  ['distances 100 x 20000, 20% surplus', distances, 1.2],
  ['distances 100 x 20000, 20% shortage', distances, 0.8],
];

const columns = ['fresh', 'warm', 'faster by', 'fresh steps', 'warm steps', 'new lanes'];

export const warmStarts: Section[] = [
  {
    title: 'Warm start of a replan, 1% of demands changed',
    columns,
    rows: PROBLEMS.map((problem) => row(...problem, true)),
  },
  {
    title: 'Warm start from prices alone',
    columns,
    rows: PROBLEMS.map((problem) => row(...problem, false)),
  },
];

function row(name: string, layout: Layout, supplyFactor: number, prefersParent: boolean): Row {
  return {
    name,
    measure() {
      const parent = withSupply(generate(layout, 100, 20_000), supplyFactor);
      const changed = withChangedDemands(parent, 0.01);
      const { depotPrices, shipments } = solveTransportation(parent);
      const starts: TransportationOptions[] = [
        {},
        { startPrices: depotPrices, prefer: prefersParent ? shipments : undefined },
      ];
      const [fresh, warm] = timeWarm(
        starts.map((options) => () => solveTransportation(changed, options).totalCost),
        RUNS,
      );
      requireSameOptimum(fresh, warm);
      const plans = starts.map((options) => solveTransportation(changed, options));
      const used = new Set(shipments.map(({ depot, customer }) => `${depot} ${customer}`));
      const moved = plans[1].shipments.filter(({ depot, customer }) => !used.has(`${depot} ${customer}`));
      const counts = [...plans.map(({ steps }) => steps), moved.length];
      return [
        milliseconds(fresh.ms),
        milliseconds(warm.ms),
        times(fresh.ms / warm.ms),
        ...counts.map(String),
      ];
    },
  };
}

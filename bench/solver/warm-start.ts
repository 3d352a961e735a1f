import { solveTransportation } from '@haulplan/solver';
import { distances, generate, type Layout, towns } from './problems';
import { milliseconds, type Row, type Section, times } from './section';
import { requireSameOptimum, timeWarm } from './timing';
import { withChangedDemands, withSupply } from './variations';

export const warmStart: Section = {
  title: 'Warm start, 1% of demands changed',
  columns: ['fresh', 'warm', 'faster by', 'fresh steps', 'warm steps'],
  rows: [
    row('distances 100 x 20000', distances, 1),
    row('towns 100 x 20000', towns, 1),
    row('distances 100 x 20000, 20% surplus', distances, 1.2),
    row('distances 100 x 20000, 20% shortage', distances, 0.8),
  ],
};

function row(name: string, layout: Layout, supplyFactor: number): Row {
  return {
    name,
    measure() {
      const parent = withSupply(generate(layout, 100, 20_000), supplyFactor);
      const changed = withChangedDemands(parent, 0.01);
      const starts = [{}, { startPrices: solveTransportation(parent).depotPrices }];
      const [fresh, warm] = timeWarm(
        starts.map((options) => () => solveTransportation(changed, options).totalCost),
        21,
      );
      requireSameOptimum(fresh, warm);
      const steps = starts.map((options) => String(solveTransportation(changed, options).steps));
      return [milliseconds(fresh.ms), milliseconds(warm.ms), times(fresh.ms / warm.ms), ...steps];
    },
  };
}

import { solveTransportation, type TransportationProblem } from '@haulplan/solver';
import { distances, generate, type Instance, products, sharedSites, uniformUpTo } from './problems';
import { milliseconds, type Row, type Section, times } from './section';
import { timeWarm } from './timing';
import {
  mirrored,
  nested,
  sparse,
  withClosedLanes,
  withDecimals,
  withMaximums,
  withPriorities,
  withSupply,
} from './variations';

const columns = ['method', 'time', 'balanced', 'ratio'];

export const realDays: Section = {
  title: 'Real days, 100 x 20000',
  columns,
  rows: [
    row('20% surplus', (base) => withSupply(base, 1.2)),
    row('20% shortage', (base) => withSupply(base, 0.8)),
    row('30% of lanes closed', (base) => withClosedLanes(base, 0.3)),
    row('3 priorities, 20% shortage', (base) => withPriorities(withSupply(base, 0.8), 3)),
    row('200 lane maximums', (base) => withMaximums(base, 200)),
    row('all of these, with surplus', (base) => withEverything(withSupply(base, 1.2))),
    row('all of these, with shortage', (base) => withEverything(withSupply(base, 0.8))),
    row('costs with two decimals', withDecimals),
    row('nested arrays', nested),
  ],
};

export const otherShapes: Section = {
  title: 'Other shapes',
  columns,
  rows: [
    row('ten times the customers', () => generate(distances, 100, 200_000)),
    row('random costs', () => generate(uniformUpTo(100_000), 100, 20_000)),
    row('costs from 1 to 10', () => generate(uniformUpTo(10), 100, 20_000)),
    row('all costs equal', () => generate(uniformUpTo(1), 100, 20_000)),
    row('ten depots to a site', () => generate(sharedSites, 100, 20_000)),
    row('costs that are row x column', () => generate(products, 100, 20_000)),
    row('8 listed lanes to a customer', (base) => sparse(base, 8)),
    row('20000 x 100', mirrored),
    row('1 x 20000', () => generate(distances, 1, 20_000)),
    row('20000 x 1', () => mirrored(generate(distances, 1, 20_000))),
  ],
};

function withEverything(problem: Instance): TransportationProblem {
  return withMaximums(withPriorities(withClosedLanes(problem, 0.3), 3), 200);
}

/** Times a problem against the balanced one of 100 x 20000 distances. */
function row(name: string, derive: (base: Instance) => TransportationProblem): Row {
  return {
    name,
    measure() {
      const base = generate(distances, 100, 20_000);
      const problem = derive(base);
      const [own, balanced] = timeWarm(
        [problem, base].map((each) => () => solveTransportation(each).totalCost),
      );
      const { method } = solveTransportation(problem);
      return [method, milliseconds(own.ms), milliseconds(balanced.ms), times(own.ms / balanced.ms)];
    },
  };
}

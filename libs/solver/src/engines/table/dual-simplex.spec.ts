import fc from 'fast-check';
import { TRANSPORTATION } from '../../input/problem-kind';
import { readProblem } from '../../input/read-problem';
import { balance } from '../../shortage/balance';
import { ration } from '../../shortage/ration';
import { seeded, transportationProblems } from '../../testing/arbitraries';
import { StepLog } from '../step-log';
import { DualSimplex } from './dual-simplex';

// No known problem stalls for long enough to need it, so it is switched on from the first step.
it("Bland's rule reaches the same optimum as the steepest edge", () => {
  const agrees = fc.property(transportationProblems({ depots: [1, 8], customers: [1, 16] }), (problem) => {
    const model = readProblem(problem, TRANSPORTATION);
    const network = balance(model, ration(model));
    const [bland, usual] = [0, Infinity].map((stallLimit) => {
      const simplex = new DualSimplex(
        network,
        { prices: new Float64Array(network.grid.depots) },
        new StepLog(0),
        stallLimit,
      );
      simplex.run();
      const { quantity, cost } = simplex.flows();
      return quantity.reduce((total, carried, k) => total + carried * cost[k], 0);
    });
    expect(bland).toBe(usual);
  });
  fc.assert(agrees, seeded(300));
});

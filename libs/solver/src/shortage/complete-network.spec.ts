import fc from 'fast-check';
import { TRANSPORTATION } from '../input/problem-kind';
import { readProblem } from '../input/read-problem';
import { seeded, transportationProblems } from '../testing/arbitraries';
import { completeNetwork } from './complete-network';
import { ration } from './ration';

it('the quick test finds a list of lanes complete just when rationing does', () => {
  const problems = transportationProblems({ depots: [1, 30], customers: [1, 40], maximums: false });
  const agrees = fc.property(problems, (problem) => {
    fc.pre(problem.costs === undefined);
    const model = readProblem(problem, TRANSPORTATION);
    const isComplete = ration(model).served.every((served, customer) => served === model.demand[customer]);
    expect(completeNetwork(model) !== undefined).toBe(isComplete);
  });
  fc.assert(agrees, seeded(200));
});

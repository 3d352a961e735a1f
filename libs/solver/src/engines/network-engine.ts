/** The primal network simplex method on a shortlist of lanes. The method itself is in ../../engine/network. */
import { type Engine, TOO_WIDE } from './engine';
import { Outcome } from './wasm/engine-calls';
import { Workspace } from './wasm/workspace';

export const networkEngine: Engine = {
  name: 'network',
  stepNote:
    'Each step brings one lane into the plan and moves the amount round the loop that it closes. ' +
    'Delta is the change in cost per unit moved. Steps have a bound once all demand is placed.',

  objection: ({ wideCosts }) => (wideCosts ? TOO_WIDE : undefined),

  solve: (network, log, start) =>
    Workspace.use(network, log, ({ calls, memory, problem }) => {
      if (calls.solveByNetwork(problem, memory.copyIn(start?.prices)) === Outcome.Short) return undefined;
      return { flows: memory.flows(), prices: memory.depotPrices(network.grid.depots) };
    }),
};

import { type Engine, TOO_WIDE } from '../engine';
import { PrimalSimplex } from './primal-simplex';

export const networkEngine: Engine = {
  name: 'network',
  stepNote:
    'Each step brings one lane into the plan and moves the amount round the loop that it closes. ' +
    'Delta is the change in cost per unit moved. Steps have a bound once all demand is placed.',

  objection: ({ wide }) => (wide ? TOO_WIDE : undefined),

  solve(network, log) {
    const simplex = new PrimalSimplex(network, log);
    for (let depot = 0; depot < network.grid.depots; depot++) {
      const { ends, costs } = network.grid.row(depot);
      for (let k = 0; k < ends.length; k++) {
        if (costs[k] < Infinity && network.demand[ends[k]] > 0) simplex.addLane(depot, ends[k], costs[k]);
      }
    }
    simplex.optimize();
    return { flows: simplex.flows(), prices: simplex.depotPrices() };
  },
};

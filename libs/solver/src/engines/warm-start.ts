import { extended, NONE, sequence } from '../model/arrays';
import type { Grid } from '../model/grid';
import type { Flows } from '../model/model';
import type { BalancedNetwork } from '../shortage/balance';
import { bestOffers } from './best-offers';
import type { Start } from './engine';

/** Enough to place a balancing depot's price, without a pass over the whole grid. */
const SAMPLED_RIVALS = 500;

/** For each customer, a depot that served it and what that lane costs now. `Infinity` if there is none. */
interface EarlierOwners {
  readonly depot: Int32Array;
  readonly cost: Float64Array;
}

/** Restates an earlier plan for a network that may have balancing depots beyond those in `grid`. */
export function warmStart(
  network: BalancedNetwork,
  grid: Grid,
  prices: Float64Array,
  earlier?: Flows,
): Start {
  const owners = earlier && ownersIn(earlier, grid.customers);
  if (network.rivals.length === 0) return { prices, owners: owners?.depot };
  const all = extended(prices, network.supply.length);
  network.rivals.forEach((rivals, contest) => {
    const depot = prices.length + contest;
    const dearest = owners ? assignUnserved(rivals, depot, owners, prices) : -Infinity;
    all[depot] = -(dearest > -Infinity ? dearest : sampledCutOff(network, contest, grid, prices));
  });
  return { prices: all, owners: owners?.depot };
}

function ownersIn({ depot, customer, quantity, cost, length }: Flows, customers: number): EarlierOwners {
  const owners = {
    depot: new Int32Array(customers).fill(NONE),
    cost: new Float64Array(customers).fill(Infinity),
  };
  for (let k = 0; k < length; k++) {
    if (quantity[k] === 0) continue;
    owners.depot[customer[k]] = depot[k];
    owners.cost[customer[k]] = cost[k];
  }
  return owners;
}

/** Gives the balancing depot the rivals who went without, and returns the dearest offer among the others. */
function assignUnserved(
  rivals: Int32Array,
  balancing: number,
  { depot, cost }: EarlierOwners,
  prices: Float64Array,
): number {
  let dearest = -Infinity;
  for (let k = 0; k < rivals.length; k++) {
    const rival = rivals[k];
    if (cost[rival] === Infinity) {
      depot[rival] = balancing;
      cost[rival] = 0;
    } else if (cost[rival] - prices[depot[rival]] > dearest) dearest = cost[rival] - prices[depot[rival]];
  }
  return dearest;
}

/** The offer above which a contest's rivals ask for about as much as its balancing depot holds. */
function sampledCutOff(network: BalancedNetwork, contest: number, grid: Grid, prices: Float64Array): number {
  const rivals = network.rivals[contest];
  const stride = Math.ceil(rivals.length / SAMPLED_RIVALS);
  const sampled = sequence(Math.ceil(rivals.length / stride)).map((k) => rivals[k * stride]);
  const offers = bestOffers(grid, prices, sampled);
  let unmet = network.supply[prices.length + contest] / stride;
  let cutOff = 0;
  for (const k of sequence(sampled.length).sort((a, b) => offers[b] - offers[a])) {
    cutOff = offers[k];
    unmet -= network.demand[sampled[k]];
    if (unmet <= 0) break;
  }
  return cutOff;
}

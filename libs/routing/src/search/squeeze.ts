// On a tight day, the orders that are left out may all fit once the others are arranged around them. So they are
// forced in, and the search works off the overload and lateness that this makes.
import { LOADING, type Route, waitingAfter } from '../model/route';
import { Obstacles } from '../obstacles';
import type { Workbench } from '../workbench';
import type { Penalties, State } from './region';

/** With more than this share of the orders left out, and more than a few, it is hopeless. */
const MOST_LEFT_OUT = 0.15;
const FEW = 10;

function exceedsFleet({ model: { trucks, orders, overloadWeights } }: Workbench, routes: Route[]): boolean {
  const deliveries = routes
    .flatMap(({ visits }) => visits)
    .filter(({ order }) => order !== LOADING && !orders[order].isPickup);
  return overloadWeights.some((_, at) => {
    const load = deliveries.reduce(
      (sum, { order, quantity }) => sum + (orders[order].size[at] * quantity) / orders[order].size[0],
      0,
    );
    return load > trucks.reduce((sum, { capacity, trips }) => sum + capacity[at] * trips, 0);
  });
}

/** The plan with every order on it that some truck could serve alone. Null if that adds none, or cannot work. */
export function squeezeIn(
  bench: Workbench,
  routes: Route[],
  seed: number,
  penalties: Penalties,
): State | null {
  const { model, engine } = bench;
  const waiting = waitingAfter(model, routes);
  const obstacles = new Obstacles(bench);
  const most = Math.max(FEW, MOST_LEFT_OUT * model.orders.length);
  const servable: number[] = [];
  for (const { order } of waiting) {
    const { holding, inRange } = obstacles.candidatesFor(order);
    if (holding.length > 0 && inRange.length > 0 && servable.push(order) > most) return null;
  }
  engine.load({ routes, waiting, stock: model.stock }, seed, penalties);
  const promised = servable.map((order) => engine.force(order));
  const state = engine.state();
  return promised.some((price) => price !== 0) && !exceedsFleet(bench, state.routes) ? state : null;
}

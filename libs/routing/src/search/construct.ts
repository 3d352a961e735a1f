import { specimensOf } from '../model/build-model';
import { ANY, mayTake } from '../model/model';
import { loadingVisit, type Route, waitingAfter } from '../model/route';
import type { Share } from '../stock/share-stock';
import type { Workbench } from '../workbench';
import type { Draft } from './region';
import { savingsChains } from './savings';

/** Each order's depot: the one that has its share of stock, or else the nearest that may serve it. */
function ordersByDepot({ model, legs }: Workbench, shares: Share[]): Map<number, number[]> {
  const specimens = specimensOf(model);
  const shared = new Map(shares.toReversed().map(({ order, depot }) => [order, depot]));
  const byDepot = new Map<number, number[]>();
  model.orders.forEach((terms, order) => {
    let home = shared.get(order) ?? ANY;
    for (const truck of model.uses.stock ? [] : specimens) {
      const { depot } = model.trucks[truck];
      const isNearer = home === ANY || legs.metres(depot, terms.place) < legs.metres(home, terms.place);
      if (isNearer && mayTake(model, truck, terms)) home = depot;
    }
    if (home !== ANY && !byDepot.get(home)?.push(order)) byDepot.set(home, [order]);
  });
  return byDepot;
}

/** Gives each chain of the savings method to the smallest idle truck on which it breaks no rule. */
function offerChains(bench: Workbench, shares: Share[]): void {
  const { model, engine } = bench;
  const specimens = specimensOf(model).map((truck) => model.trucks[truck]);
  const quantityOf = (order: number) => model.orders[order].size[0];
  for (const [depot, members] of ordersByDepot(bench, shares)) {
    const trucks = specimens
      .filter((truck) => truck.depot === depot)
      .sort((a, b) => a.capacity[0] - b.capacity[0]);
    const chains = savingsChains(bench, depot, members, trucks[trucks.length - 1].capacity)
      .map((chain) => ({ chain, load: chain.reduce((sum, order) => sum + quantityOf(order), 0) }))
      .sort((a, b) => b.load - a.load);
    for (const { chain, load } of chains) {
      const visits = [
        loadingVisit(),
        ...chain.map((order) => ({ order, quantity: quantityOf(order), window: 0, joins: false })),
      ];
      trucks.some(({ kind, capacity }) => capacity[0] >= load && engine.offerDay(kind, visits));
    }
  }
}

/** Adds the waiting orders to these routes without breaking a rule: the most urgent first, and from their shares of stock first. */
export function construct(bench: Workbench, start: Route[], shares: Share[], seed: number): Draft {
  const { model, legs, engine } = bench;
  const given = new Map(start.map(({ truck, visits }) => [truck, visits]));
  const routes = model.trucks.map((_, truck) => ({ truck, visits: given.get(truck) ?? [] }));
  const waiting = waitingAfter(model, routes);
  engine.load({ routes, waiting, stock: model.stock }, seed, { overload: 0, lateness: 0 });
  if (!model.uses.times && model.tiers === 1 && start.length === 0) offerChains(bench, shares);

  const remoteness = model.orders.map(({ place }) =>
    model.depots.reduce((least, _, depot) => Math.min(least, legs.metres(depot, place)), Infinity),
  );
  const wishes = [...shares, ...waiting.map((part) => ({ ...part, depot: ANY }))].sort(
    (a, b) =>
      model.orders[a.order].tier - model.orders[b.order].tier ||
      Number(a.depot === ANY) - Number(b.depot === ANY) ||
      remoteness[b.order] - remoteness[a.order],
  );
  for (const { order, quantity, depot } of wishes) engine.insert(order, quantity, depot);
  return engine.state();
}

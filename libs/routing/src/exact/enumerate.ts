import { drawnBy, type Model } from '../model/model';
import { compareUnmet, LOADING, loadingVisit, type Route, type Visit } from '../model/route';
import type { Workbench } from '../workbench';

const MOST_ORDERS = 7;
/** A count and not a time, so that every machine gives up at the same point. */
const MOST_WORK = 1e8;
const MOST_TRUCKS = 500;

interface Cover {
  cost: number;
  days: { truck: number; steps: number[] }[];
}

/** By set of orders: the cheapest way to serve just those. */
type Covers = (Cover | undefined)[];

const NOTHING: Covers = [{ cost: 0, days: [] }];

/** A set of orders is a number, with a bit for each. */
function membersOf(set: number): number[] {
  const members: number[] = [];
  for (let order = 0; set >> order > 0; order++) if ((set >> order) & 1) members.push(order);
  return members;
}

function subsetsOf(set: number): number[] {
  const subsets: number[] = [];
  for (let subset = set; subset > 0; subset = (subset - 1) & set) subsets.push(subset);
  return subsets;
}

const visitsOf = ({ orders }: Model, step: number): Visit[] =>
  step === LOADING
    ? [loadingVisit()]
    : membersOf(step).map((order, at) => ({
        order,
        quantity: orders[order].size[0],
        window: 0,
        joins: at > 0,
      }));

function joined(these: Covers, those: Covers, all: number): Covers {
  const covers = [...these];
  these.forEach((cover, set) => {
    for (const added of cover ? subsetsOf(all & ~set) : []) {
      const other = those[added];
      if (!cover || !other || cover.cost + other.cost >= (covers[set | added]?.cost ?? Infinity)) continue;
      covers[set | added] = { cost: cover.cost + other.cost, days: [...cover.days, ...other.days] };
    }
  });
  return covers;
}

function hasStockFor({ orders, stock }: Model, depot: number, set: number): boolean {
  const taken = new Map<number, number>();
  for (const order of membersOf(set).map((member) => orders[member])) {
    for (const { row, units } of drawnBy(order, order.size[0])) taken.set(row, (taken.get(row) ?? 0) + units);
  }
  return [...taken].every(([row, quantity]) => quantity <= stock[row + depot]);
}

/** Breaks are taken in the order of their deadlines, which is sure to be the best order only if they open in it too. */
const hasBreaksInOrder = ({ breaks }: Model['trucks'][0]) =>
  breaks.every(({ opens }, at) => at === 0 || opens >= breaks[at - 1].closes);

/** The best plan of a tiny day whose orders all travel whole. Null for any other day. */
export function enumerate({
  model,
  engine,
}: Workbench): { routes: Route[]; cost: number; isProven: boolean } | null {
  const { orders, trucks } = model;
  if (orders.length > MOST_ORDERS || orders.some(({ step, size }) => step < size[0])) return null;
  const all = (1 << orders.length) - 1;
  const kinds = new Map<number, { days: ReturnType<typeof engine.truckDays>; count: number }>();
  const byDepot = new Map<number, Covers>();
  let counted = 0;
  for (const [truck, { kind, depot }] of trucks.entries()) {
    const known = kinds.get(kind) ?? { days: engine.truckDays(truck, MOST_WORK), count: 0 };
    kinds.set(kind, known);
    if (++known.count > orders.length) continue;
    if (!known.days || ++counted > MOST_TRUCKS) return null;
    const own = known.days.map(({ cost, steps }) =>
      cost < Infinity ? { cost, days: [{ truck, steps }] } : undefined,
    );
    byDepot.set(depot, joined(byDepot.get(depot) ?? NOTHING, own, all));
  }
  const covers = [...byDepot]
    .map(([depot, own]) => own.map((cover, set) => (hasStockFor(model, depot, set) ? cover : undefined)))
    .reduce((these, those) => joined(these, those, all), NOTHING);

  const unmetOf = (set: number) => {
    const unmet = new Float64Array(model.tiers);
    for (const order of membersOf(all & ~set)) unmet[orders[order].tier] += orders[order].size[0];
    return unmet;
  };
  const { cover } = covers
    .flatMap((each, set) => (each ? [{ cover: each, unmet: unmetOf(set) }] : []))
    .reduce((a, b) => ((compareUnmet(b.unmet, a.unmet) || b.cover.cost - a.cover.cost) < 0 ? b : a));
  return {
    routes: cover.days.map(({ truck, steps }) => ({
      truck,
      visits: steps.flatMap((step) => visitsOf(model, step)),
    })),
    cost: cover.cost,
    isProven: trucks.every(hasBreaksInOrder),
  };
}

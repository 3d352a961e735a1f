import { LOADING, type Route, stockAfter, waitingAfter } from '../model/route';
import type { Workbench } from '../workbench';
import type { Random } from './random';
import type { Region } from './region';

/** A route's side of a cut is judged from this many of its stops. */
const SAMPLED_STOPS = 4;

/** A route, or an order that is on none. */
interface Piece {
  places: number[];
  weight: number;
  route?: Route;
  waiting?: Region['waiting'][0];
}

/** Cuts between two random places, so that each side has its share of the stops. */
function cut(bench: Workbench, pieces: Piece[], count: number, random: Random): Piece[][] {
  if (count === 1 || pieces.length === 0)
    return Array.from({ length: count }, (_, at) => (at === 0 ? pieces : []));
  const one = random.pick(random.pick(pieces).places);
  const other = random.pick(random.pick(pieces).places);
  const sideOf = ({ places }: Piece) =>
    places.reduce((sum, place) => sum + bench.legs.apart(one, place) - bench.legs.apart(other, place), 0) /
    places.length;
  const sorted = pieces
    .map((piece) => ({ piece, side: sideOf(piece) }))
    .sort((a, b) => a.side - b.side)
    .map(({ piece }) => piece);
  const half = count >> 1;
  let left = (sorted.reduce((sum, { weight }) => sum + weight, 0) * half) / count;
  const border = sorted.findIndex(({ weight }) => (left -= weight) < -weight / 2);
  return [
    ...cut(bench, sorted.slice(0, border), half, random),
    ...cut(bench, sorted.slice(border), count - half, random),
  ];
}

/** Parts of a plan that share no truck and no goods, and so can be searched at the same time. */
export function cutRegions(bench: Workbench, routes: Route[], count: number, random: Random): Region[] {
  const { model } = bench;
  const waiting = waitingAfter(model, routes);
  if (count === 1) return [{ routes, waiting, stock: model.stock }];
  const pieces: Piece[] = waiting.map((part) => ({
    places: [model.orders[part.order].place],
    weight: 1,
    waiting: part,
  }));
  const idle: Route[] = [];
  for (const route of routes) {
    const places = route.visits
      .filter(({ order }) => order !== LOADING)
      .map(({ order }) => model.orders[order].place);
    if (places.length === 0) idle.push(route);
    else
      pieces.push({
        places: Array.from({ length: SAMPLED_STOPS }, () => random.pick(places)),
        weight: places.length,
        route,
      });
  }
  idle.sort((a, b) => model.trucks[a.truck].kind - model.trucks[b.truck].kind);
  const turn = random.below(count);
  const spare = stockAfter(model, routes, model.stock);
  // Stock that no route has taken goes to one region, so that it stays large enough for whole orders.
  const none = spare.map((units) => (units === Infinity ? units : 0));
  return cut(bench, pieces, count, random).map((part, at) => {
    const own = part.flatMap(({ route }) => route ?? []);
    return {
      routes: [...own, ...idle.filter((_, position) => (position + turn) % count === at)],
      waiting: part.flatMap((piece) => piece.waiting ?? []),
      stock: stockAfter(model, own, at === turn ? spare : none, -1),
    };
  });
}

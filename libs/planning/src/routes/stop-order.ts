import { DEPOT, distance, type Parcel, type Point, pointOf } from './parcel';

/** Bounds on the improvement, for the rare trip with thousands of stops. */
const LONGEST_REVERSAL = 100;
const MOST_PASSES = 20;

function nearestFirst(stops: Parcel[]): Parcel[] {
  const route = [...stops];
  let here = DEPOT;
  for (let next = 0; next < route.length; next++) {
    let nearest = next;
    let least = Infinity;
    for (let other = next; other < route.length; other++) {
      const away = distance(here, pointOf(route[other]));
      if (away < least) [nearest, least] = [other, away];
    }
    [route[next], route[nearest]] = [route[nearest], route[next]];
    here = pointOf(route[next]);
  }
  return route;
}

/** One pass of 2-opt: reverses every stretch whose reversal shortens the round trip. True if any did. */
function uncross(route: Parcel[]): boolean {
  const at = (stop: number): Point => (stop >= 0 && stop < route.length ? pointOf(route[stop]) : DEPOT);
  let improved = false;
  for (let first = 0; first < route.length; first++) {
    for (let last = first + 1; last < Math.min(route.length, first + LONGEST_REVERSAL); last++) {
      const now = distance(at(first - 1), at(first)) + distance(at(last), at(last + 1));
      const reversed = distance(at(first - 1), at(last)) + distance(at(first), at(last + 1));
      if (reversed > now - 1e-9) continue;
      route.splice(first, last - first + 1, ...route.slice(first, last + 1).reverse());
      improved = true;
    }
  }
  return improved;
}

/** A short round trip from the depot, starting at its nearer end. Stops without coordinates come last. */
export function inDrivingOrder(stops: Parcel[]): Parcel[] {
  const route = nearestFirst(stops.filter(({ at }) => at));
  for (let pass = 0; pass < MOST_PASSES; pass++) if (!uncross(route)) break;
  const first = route.at(0);
  const last = route.at(-1);
  if (first && last && distance(DEPOT, pointOf(last)) < distance(DEPOT, pointOf(first))) route.reverse();
  return [...route, ...stops.filter(({ at }) => !at)];
}

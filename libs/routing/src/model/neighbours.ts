import { sharedInts } from '../leg-table';
import { Legs } from './legs';
import type { Model } from './model';

const LEAF_SIZE = 12;

/** For each place, depots too, a row of the nearest customers' places. A customer's row begins with itself. */
export interface Neighbours {
  width: number;
  places: Int32Array;
}

/** Keeps the nearest of the places that it is offered, in order. */
class Nearest {
  readonly places: Int32Array;
  private readonly distances: Float64Array;

  constructor(width: number) {
    this.places = new Int32Array(width);
    this.distances = new Float64Array(width);
  }

  get reach(): number {
    return this.distances[this.distances.length - 1];
  }

  clear(): void {
    this.distances.fill(Infinity);
  }

  offer(place: number, distance: number): void {
    const { places, distances } = this;
    let at = places.length - 1;
    if (distance >= distances[at]) return;
    for (; at > 0 && distances[at - 1] > distance; at--) {
      places[at] = places[at - 1];
      distances[at] = distances[at - 1];
    }
    places[at] = place;
    distances[at] = distance;
  }
}

type KdTree = number[] | { axis: number; split: number; below: KdTree; above: KdTree };

function kdTreeOf(places: number[], points: Float64Array): KdTree {
  if (places.length <= LEAF_SIZE) return places;
  const spreads = [0, 1, 2].map((axis) => {
    const values = places.map((place) => points[3 * place + axis]);
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  });
  const axis = spreads.indexOf(Math.max(...spreads));
  places.sort((a, b) => points[3 * a + axis] - points[3 * b + axis]);
  const half = places.length >> 1;
  const split = points[3 * places[half] + axis];
  return {
    axis,
    split,
    below: kdTreeOf(places.slice(0, half), points),
    above: kdTreeOf(places.slice(half), points),
  };
}

function searchTree(tree: KdTree, points: Float64Array, origin: number, nearest: Nearest): void {
  if (Array.isArray(tree)) {
    for (const place of tree) {
      const x = points[3 * place] - points[3 * origin];
      const y = points[3 * place + 1] - points[3 * origin + 1];
      const z = points[3 * place + 2] - points[3 * origin + 2];
      if (place !== origin) nearest.offer(place, x * x + y * y + z * z);
    }
    return;
  }
  const offset = points[3 * origin + tree.axis] - tree.split;
  searchTree(offset < 0 ? tree.below : tree.above, points, origin, nearest);
  if (offset * offset < nearest.reach)
    searchTree(offset < 0 ? tree.above : tree.below, points, origin, nearest);
}

/** For each of the first so many points, a row of the nearest candidates. A candidate's row begins with itself. */
export function nearestPoints(
  points: Float64Array,
  origins: number,
  candidates: number[],
  most: number,
): Neighbours {
  const tree = kdTreeOf([...candidates], points);
  return rowsOfNearest(origins, candidates, most, (origin, nearest) =>
    searchTree(tree, points, origin, nearest),
  );
}

function rowsOfNearest(
  origins: number,
  candidates: number[],
  most: number,
  offerOthers: (origin: number, nearest: Nearest) => void,
): Neighbours {
  const width = Math.min(most, candidates.length);
  const places = sharedInts(width * origins);
  const isCandidate = new Set(candidates);
  const nearest = new Nearest(width);
  for (let origin = 0; origin < origins; origin++) {
    nearest.clear();
    if (isCandidate.has(origin)) nearest.offer(origin, -1);
    offerOthers(origin, nearest);
    places.set(nearest.places, origin * width);
  }
  return { width, places };
}

export function neighboursOf({ legs: data, depots }: Model, most: number): Neighbours {
  const legs = new Legs(data);
  const first = depots.length;
  const customers = Array.from({ length: legs.nowhere - first }, (_, at) => first + at);
  if (data.points.length > 0) return nearestPoints(data.points, legs.nowhere, customers, most);
  return rowsOfNearest(legs.nowhere, customers, most, (origin, nearest) => {
    const offer = (place: number) => {
      if (place >= first && place < legs.nowhere) nearest.offer(place, legs.apart(origin, place));
    };
    // Near places have near numbers, so going outward leaves little to shift.
    for (let step = 1; step < legs.nowhere; step++) {
      offer(origin - step);
      offer(origin + step);
    }
  });
}

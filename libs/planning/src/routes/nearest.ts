import { distance, type Point } from './parcel';

/** For each point, the positions of its `count` nearest others. */
export function nearestNeighbours(points: readonly Point[], count: number): number[][] {
  const spread = (axis: 'x' | 'y') => {
    const values = points.map((point) => point[axis]).sort((a, b) => a - b);
    return values[Math.floor(values.length * 0.75)] - values[Math.floor(values.length * 0.25)];
  };
  const axis = spread('x') >= spread('y') ? 'x' : 'y';
  const order = [...points.keys()].sort((a, b) => points[a][axis] - points[b][axis]);
  const neighbours: number[][] = points.map(() => []);

  // Sweeps outward along the wider axis, until that axis alone puts a point beyond the farthest kept.
  order.forEach((self, rank) => {
    const found = neighbours[self];
    const distances: number[] = [];
    const consider = (other: number | undefined): boolean => {
      const farthest = distances.at(count - 1) ?? Infinity;
      if (other === undefined || Math.abs(points[other][axis] - points[self][axis]) >= farthest) return false;
      const away = distance(points[self], points[other]);
      if (away >= farthest) return true;
      let at = Math.min(found.length, count - 1);
      for (; at > 0 && distances[at - 1] > away; at--)
        [found[at], distances[at]] = [found[at - 1], distances[at - 1]];
      [found[at], distances[at]] = [other, away];
      return true;
    };
    for (let step = 1, left = true, right = true; left || right; step++) {
      left &&= consider(order[rank - step]);
      right &&= consider(order[rank + step]);
    }
  });
  return neighbours;
}

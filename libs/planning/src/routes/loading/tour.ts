import { type Parcel, pointOf } from './parcel';

const SIDE = 2 ** 15;

/** How far along the Hilbert curve a cell of the square is. */
function hilbertIndex(x: number, y: number): number {
  let index = 0;
  for (let half = SIDE / 2; half >= 1; half /= 2) {
    const right = x & half ? 1 : 0;
    const up = y & half ? 1 : 0;
    index += half * half * ((3 * right) ^ up);
    if (up === 0) [x, y] = right ? [SIDE - 1 - y, SIDE - 1 - x] : [y, x];
  }
  return index;
}

/** In an order in which those close in the list are close on the map. */
export function alongTour(parcels: Parcel[]): Parcel[] {
  const points = parcels.map(pointOf);
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 1);
  const cell = (km: number) => Math.floor(((km / reach + 1) / 2) * (SIDE - 1));
  const indices = points.map(({ x, y }) => hilbertIndex(cell(x), cell(y)));
  return [...parcels.keys()].sort((a, b) => indices[a] - indices[b]).map((at) => parcels[at]);
}

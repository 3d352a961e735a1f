import type { Distances, Sides } from './survey';

const cut = (positions: number[], size: number): number[][] =>
  Array.from({ length: Math.ceil(positions.length / size) }, (_, at) =>
    positions.slice(at * size, (at + 1) * size),
  );

/** Covers a block with tiles within the limits: square ones, unless one side is short enough to take whole. */
export function tilesOf(
  { depots, customers }: Sides<number>,
  { mostCells, mostPlaces }: Pick<Distances, 'mostCells' | 'mostPlaces'>,
): Sides<number>[] {
  const shorter = Math.min(depots.length, customers.length);
  if (shorter === 0) return [];
  const narrow = Math.min(shorter, Math.floor(Math.sqrt(mostCells)), Math.floor(mostPlaces / 2));
  const wide = Math.min(Math.floor(mostCells / narrow), mostPlaces - narrow);
  const [height, width] = depots.length === shorter ? [narrow, wide] : [wide, narrow];
  const columns = cut(customers, width);
  return cut(depots, height).flatMap((rows) => columns.map((tile) => ({ depots: rows, customers: tile })));
}

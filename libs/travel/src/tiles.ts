import type { Block, Distances } from './distances';

export const cut = <Item>(items: Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

/** Covers a block with tiles within the limits: square ones, unless one side is short enough to take whole. */
export function tilesOf(
  { sources, destinations }: Block<number>,
  { mostCells, mostPlaces }: Pick<Distances, 'mostCells' | 'mostPlaces'>,
): Block<number>[] {
  const shorter = Math.min(sources.length, destinations.length);
  if (shorter === 0) return [];
  const narrow = Math.min(shorter, Math.floor(Math.sqrt(mostCells)), Math.floor(mostPlaces / 2));
  const wide = Math.min(Math.floor(mostCells / narrow), mostPlaces - narrow);
  const [height, width] = sources.length === shorter ? [narrow, wide] : [wide, narrow];
  const columns = cut(destinations, width);
  return cut(sources, height).flatMap((rows) =>
    columns.map((tile) => ({ sources: rows, destinations: tile })),
  );
}

/** Measures the tiles, as many at a time as the source of distances allows. A failure starts no more. */
export async function inParallel<Tile>(
  tiles: Tile[],
  { concurrency }: Pick<Distances, 'concurrency'>,
  measure: (tile: Tile) => Promise<void>,
): Promise<void> {
  const waiting = tiles.toReversed();
  const work = async () => {
    for (let tile = waiting.pop(); tile; tile = waiting.pop()) await measure(tile);
  };
  await Promise.all(Array.from({ length: concurrency }, work)).finally(() => (waiting.length = 0));
}

import { forEachLeg, type LegTable, named, NO_ROAD } from '@haulplan/routing';
import type { Routing } from '../../model/problem';

const PARTIAL =
  'The day is so large that roads were measured only to the depots, between near places, and to a sample of farther ones.';

/** Some legs between places that were measured are not in the table. */
export function isPartial({ sparse, metres }: LegTable): boolean {
  return sparse !== null && metres.length < (new Set(sparse.starts).size - 1) ** 2;
}

function isCutOff(legs: LegTable, row: number): boolean {
  const lengths = new Set<number>();
  forEachLeg(legs, row, (_, at) => lengths.add(Math.sign(legs.metres[at])));
  return lengths.has(NO_ROAD) && !lengths.has(1);
}

export function roadWarnings({ depots, customers }: Routing, legs: LegTable): string[] {
  const cutOff = (noun: string, places: { id: string }[], first: number) => {
    const ids = places.filter((_, at) => isCutOff(legs, first + at)).map(({ id }) => id);
    return ids.length > 0 ? [`No road was found from ${named(noun, ids)}. Check the coordinates.`] : [];
  };
  return [
    ...cutOff('depot', depots, 0),
    ...cutOff('customer', customers, depots.length),
    ...(isPartial(legs) ? [PARTIAL] : []),
  ];
}

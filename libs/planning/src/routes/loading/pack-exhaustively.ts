import { emptyLoad, largestFirst, type Load, type Parcel, put, totalOf } from './parcel';

const MOST_PARCELS = 60;
const MOST_TRIES = 100_000;

/** Searches for any way to load every parcel whole. Null if there is none, or the search is too long. */
export function packExhaustively(unsorted: Parcel[], capacities: bigint[]): Load[] | null {
  if (unsorted.length > MOST_PARCELS) return null;
  const parcels = largestFirst(unsorted);
  const smallest = parcels.at(-1)?.quantity ?? 0n;
  // No packing needs more trips than parcels, and the largest trips serve at least as well as any.
  const rooms = capacities.slice(0, parcels.length);
  const tripOf: number[] = [];
  let tries = 0;

  function place(next: number, spare: bigint): boolean {
    if (next === parcels.length) return true;
    const { quantity } = parcels[next];
    return rooms.some((room, trip) => {
      // Trips with the same room are interchangeable.
      if (room < quantity || rooms.indexOf(room) < trip || ++tries > MOST_TRIES) return false;
      const wasted = room - quantity < smallest ? room - quantity : 0n;
      if (wasted > spare) return false;
      tripOf[next] = trip;
      rooms[trip] -= quantity;
      const placed = place(next + 1, spare - wasted);
      rooms[trip] = room;
      return placed;
    });
  }

  if (!place(0, rooms.reduce((sum, room) => sum + room, 0n) - totalOf(parcels))) return null;
  const loads = capacities.map(emptyLoad);
  parcels.forEach((parcel, at) => put(loads[tripOf[at]], parcel));
  return loads;
}

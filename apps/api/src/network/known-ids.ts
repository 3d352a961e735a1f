import { Faults, type Path } from '@haulplan/planning';
import type { Store } from '@haulplan/store';

/** Refuses ids that name no stored depot, customer or truck. */
export async function requireKnown(
  store: Store,
  noun: 'depot' | 'customer' | 'truck',
  ids: string[],
  pathOf: (position: number) => Path,
): Promise<void> {
  const unknown = await store[`${noun}s`].unknownAmong(ids);
  const faults = new Faults();
  ids.forEach((id, position) => {
    if (unknown.has(id))
      faults.add([...pathOf(position), noun], `There is no ${noun} "${id}". Store it at /v1/${noun}s first.`);
  });
  faults.throwIfAny();
}

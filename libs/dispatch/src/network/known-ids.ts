import { Faults, type Path } from '@haulplan/planning';
import { Store } from '@haulplan/store';

/** Refuses items that name no stored depot, customer or truck. */
export async function requireKnown<Noun extends 'depot' | 'customer' | 'truck'>(
  store: Store,
  noun: Noun,
  items: Partial<Record<Noun, string>>[],
  pathOf: (position: number) => Path,
): Promise<void> {
  const ids: (string | undefined)[] = items.map((item) => item[noun]);
  const unknown = await store[`${noun}s`].unknownAmong(ids.filter((id) => id !== undefined));
  const faults = new Faults();
  ids.forEach((id, position) => {
    if (id !== undefined && unknown.has(id))
      faults.add([...pathOf(position), noun], `There is no ${noun} "${id}". Store it at /v1/${noun}s first.`);
  });
  faults.throwIfAny();
}

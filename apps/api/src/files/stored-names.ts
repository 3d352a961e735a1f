import { Reading } from '@haulplan/contracts';
import { named } from '@haulplan/planning';
import { everyItem, Store } from '@haulplan/store';
import { NameIndex } from '@haulplan/tables';

/**
 * People write "GHENT", or a name in place of an id. The function that is returned gives the stored id for
 * such a spelling, if only one fits, and any other text as it is.
 */
export async function storedSpelling(
  store: Store,
  noun: 'depot' | 'customer',
  written: string[],
  reading: Reading,
): Promise<(name: string) => string> {
  const catalog = store[`${noun}s`];
  const unknown = await catalog.unknownAmong(written);
  if (unknown.size === 0) return (name) => name;

  const ids: string[] = [];
  const index = new NameIndex();
  for await (const { id, name } of everyItem<{ id: string; name: string | null }>((page) =>
    catalog.list(page),
  )) {
    index.add(ids.push(id) - 1, id, name ?? undefined);
  }
  const respell = (name: string) => ids[index.find(name) ?? -1] ?? name;
  const respelled = [...unknown].filter((name) => respell(name) !== name);
  if (respelled.length > 0) {
    reading.warnings.push(
      `Matched with stored ids by name or in another letter case: ${named(noun, respelled)}.`,
    );
  }
  return respell;
}

/** Matches the depots, customers and trucks that rows name with those that are known. */
import { named } from '@haulplan/planning';
import { SCHEMAS } from '../layout/schemas';
import { quoted } from '../sheets/sheet';
import { adviceOn, KnownNames } from '../values/names';
import type { Context } from './context';
import { type Item, textIn } from './items';
import { reject } from './read-cells';

/** Lets the lists that are read later name these. */
export function remember<Each extends Item>({ known }: Context, noun: string, items: Each[]): Each[] {
  known[noun] = new KnownNames(
    items.flatMap((item) => {
      const id = textIn(item, 'id');
      return id === undefined ? [] : { id, name: textIn(item, 'name') };
    }),
  );
  return items;
}

/**
 * People write "GHENT", or a name in place of an id. The function that is returned gives the known id for
 * such a spelling, if only one fits, and any other text as it is.
 */
export function storedSpelling(
  { known, findings, options }: Context,
  noun: string,
  written: (string | undefined)[],
) {
  const respell = (name: string | undefined) =>
    name === undefined ? name : (known[noun]?.idOf(name) ?? name);
  const respelled = [...new Set(written)].filter((name): name is string => respell(name) !== name);
  if (respelled.length > 0 && 'stored' in options)
    findings.warn(
      {},
      `Matched with stored ids by name or in another letter case: ${named(noun, respelled)}.`,
    );
  return respell;
}

/** For a list that may name places which are not stored yet, and so is not refused for it. */
export function warnOfLostZeros(
  { known, findings }: Context,
  noun: string,
  ids: (string | undefined)[],
): void {
  const places = known[noun];
  const lost = ids.find((id) => id !== undefined && places?.idOf(id) === undefined && places?.suggest(id));
  if (lost !== undefined)
    findings.warn({}, `There is no stored ${noun} ${quoted(lost)}. ${adviceOn(places?.suggest(lost) ?? '')}`);
}

/** Gives each item the known id of the place that it names. `isNew` says which may name one that is not known. */
export function respell(
  context: Context,
  items: Item[],
  noun: string,
  isNew?: (item: Item) => boolean,
): void {
  const known = context.known[noun];
  if (!known) return;
  const idOf = storedSpelling(
    context,
    noun,
    items.map((item) => textIn(item, noun)),
  );
  for (const item of items) {
    const id = idOf(textIn(item, noun));
    if (id === undefined) continue;
    item.values[noun] = id;
    if (known.idOf(id) !== undefined) continue;
    const suggestion = known.suggest(id);
    const [{ table, line }] = item.origins;
    const isKey = SCHEMAS[table.kind].keys.includes(noun);
    // Whoever takes the list refuses an unknown key, and can say more about where it was looked for.
    if (suggestion === undefined && (isNew?.(item) || (isKey && context.purpose !== 'routes'))) continue;
    const advice =
      suggestion === undefined ? `Check its spelling, or add it to the ${noun}s.` : adviceOn(suggestion);
    reject(context, table, line, noun, `There is no ${noun} ${quoted(id)}. ${advice}`);
    if (!isKey) item.values[noun] = undefined;
  }
}

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds the items whose text has every word that is typed, whatever its case and accents. */
export function searcher<Item>(items: Item[], textOf: (item: Item) => string): (typed: string) => Item[] {
  let texts: string[] | undefined;
  return (typed) => {
    const words = folded(typed).split(/\s+/).filter(Boolean);
    if (words.length === 0) return items;
    const known = (texts ??= items.map((item) => folded(textOf(item))));
    return items.filter((_, at) => words.every((word) => known[at].includes(word)));
  };
}

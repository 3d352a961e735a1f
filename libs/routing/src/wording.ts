const MOST_NAMED = 5;

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `"A", "B" and "C"`, or the first few and how many more. */
export function listed(ids: readonly string[], total = ids.length): string {
  const named = ids.slice(0, MOST_NAMED).map((id) => `"${id}"`);
  if (total > MOST_NAMED) named.push(`${total - MOST_NAMED} more`);
  return named.length > 1
    ? `${named.slice(0, -1).join(', ')} and ${named[named.length - 1]}`
    : named.join('');
}

/** `depot "A"`, or `depots "A" and "B"`. */
export const named = (noun: string, ids: readonly string[], total = ids.length): string =>
  `${noun}${total === 1 ? '' : 's'} ${listed(ids, total)}`;

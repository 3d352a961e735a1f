/** The thing with the fields that a change gives. One that is there as undefined was left out. */
export function withChange<Thing extends object>(thing: Thing, change: object): Thing {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  return { ...thing, ...Object.fromEntries(given.map(([field, value]) => [field, value ?? undefined])) };
}

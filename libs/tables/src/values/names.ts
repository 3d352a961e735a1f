/** What two spellings of one name share: letter case, spaces and the width of letters do not count. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase().replace(/[‘’]/g, "'").replace(/\s+/g, ' ').trim();
}

const SEVERAL = -1;

/** Finds a place by its id as typed; or else in another letter case, or by its name, if only one fits. */
export class NameIndex {
  private readonly exact = new Map<string, number>();
  private readonly byId = new Map<string, number>();
  private readonly byName = new Map<string, number>();

  add(position: number, id: string, name?: string): void {
    const note = (index: Map<string, number>, key: string) =>
      index.set(key, index.has(key) && index.get(key) !== position ? SEVERAL : position);
    if (!this.exact.has(id)) this.exact.set(id, position);
    note(this.byId, foldName(id));
    if (name !== undefined) note(this.byName, foldName(name));
  }

  findExact(id: string): number | undefined {
    return this.exact.get(id);
  }

  find(text: string): number | undefined {
    const found = this.exact.get(text) ?? this.byId.get(foldName(text)) ?? this.byName.get(foldName(text));
    return found === SEVERAL ? undefined : found;
  }
}

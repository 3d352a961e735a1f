/** What two spellings of one name share: letter case, spaces and the width of letters do not count. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase().replace(/[‘’]/g, "'").replace(/\s+/g, ' ').trim();
}

/** What is left of an id once a spreadsheet has taken it for a number. */
const asNumber = (id: string) => id.replace(/^0+(?=\d+(\.0)?$)/, '').replace(/(?<=^\d+)\.0$/, '');

const SEVERAL = -1;

export interface Named {
  id: string;
  name?: string | null;
}

/** Finds a place by its id as typed; or else in another letter case, or by its name, if only one fits. */
export class NameIndex {
  private readonly exact = new Map<string, number>();
  private readonly byId = new Map<string, number>();
  private readonly byName = new Map<string, number>();
  private readonly byNumber = new Map<string, string>();
  /** Folding is slow, and most files spell every id exactly. */
  private unfolded: [position: number, id: string, name?: string][] = [];

  add(position: number, id: string, name?: string): void {
    if (!this.exact.has(id)) this.exact.set(id, position);
    this.unfolded.push([position, id, name]);
  }

  findExact(id: string): number | undefined {
    return this.exact.get(id);
  }

  find(text: string): number | undefined {
    if (this.exact.has(text)) return this.exact.get(text);
    this.fold();
    const found = this.byId.get(foldName(text)) ?? this.byName.get(foldName(text));
    return found === SEVERAL ? undefined : found;
  }

  /** The id that differs only in its zeros, as 001 does from 1. */
  suggest(text: string): string | undefined {
    this.fold();
    return this.byNumber.get(asNumber(text));
  }

  private fold(): void {
    for (const [position, id, name] of this.unfolded) {
      const note = (index: Map<string, number>, key: string) =>
        index.set(key, index.has(key) && index.get(key) !== position ? SEVERAL : position);
      note(this.byId, foldName(id));
      if (name !== undefined) note(this.byName, foldName(name));
      if (/^\d/.test(id)) this.byNumber.set(asNumber(id), id);
    }
    this.unfolded = [];
  }
}

/** The depots, customers or trucks that a file's rows may refer to. */
export class KnownNames {
  private readonly index = new NameIndex();

  constructor(private readonly all: Named[]) {
    all.forEach(({ id, name }, position) => this.index.add(position, id, name ?? undefined));
  }

  idOf(text: string): string | undefined {
    const position = this.index.find(text);
    return position === undefined ? undefined : this.all[position].id;
  }

  suggest(text: string): string | undefined {
    return this.index.suggest(text);
  }
}

export type Known = Partial<Record<string, KnownNames>>;

export const adviceOn = (suggestion: string): string =>
  `Did you mean "${suggestion}"? A spreadsheet drops the zeros in front of a number, unless its column is formatted as text.`;

/** Gives each name as it was first spelled, so that `Tail lift` and `tail lift` are one skill. */
export function firstSpellings(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const first = spellings.get(foldName(name)) ?? name;
    spellings.set(foldName(name), first);
    return first;
  };
}

const MOST_KEPT = 4;
const KEEP_MS = 60_000;

/** Keeps a few lists that are worked out whole from finished plans, so that their next pages cost nothing. */
export class Recent<Value> {
  private readonly values = new Map<string, Promise<Value>>();

  of(key: string, compute: () => Promise<Value>): Promise<Value> {
    const { values } = this;
    const known = values.get(key);
    if (known) return known;
    const value = compute();
    const forget = () => values.get(key) === value && values.delete(key);
    values.set(key, value);
    for (const oldest of [...values.keys()].slice(0, -MOST_KEPT)) values.delete(oldest);
    value.then(() => setTimeout(() => values.delete(key), KEEP_MS).unref(), forget);
    return value;
  }
}

// A form edits text. This turns an item of the API into that text, and back.
import type { Option } from '../ui/fields';

export interface Field {
  /** With a dot, it is a field of a field, as in `shift.from`. */
  name: string;
  label: string;
  /** Left out, text. `words` and `days` are lists, `rows` is a list of objects, and `amounts` maps names to numbers. */
  kind?: 'number' | 'time' | 'flag' | 'words' | 'days' | 'rows' | 'amounts';
  /** The only values that it may have. */
  options?: Option[];
  /** Values to offer while the user types. */
  suggestions?: Option[];
  /** The fields of each of its `rows` or `amounts`. */
  parts?: Field[];
  required?: boolean;
  readOnly?: boolean;
  hint?: string;
  /** It has a line to itself. */
  wide?: boolean;
  /** It is folded away under "More". */
  rare?: boolean;
}

export interface Draft {
  [name: string]: string | Draft[];
}

type Item = Record<string, unknown>;

const valueAt = (item: object, name: string): unknown =>
  name.split('.').reduce<unknown>((value, part) => (value as Item | undefined)?.[part], item);

function typedOf({ kind, parts = [] }: Field, value: unknown): Draft[string] {
  if (kind === 'rows') return ((value ?? []) as Item[]).map((row) => draftOf(parts, row));
  if (kind === 'amounts')
    return Object.entries(value ?? {}).map(([name, amount]) => ({ name, amount: String(amount) }));
  return [(value ?? []) as string | number | string[]].flat().join(', ');
}

export const draftOf = (fields: Field[], item: object): Draft =>
  Object.fromEntries(fields.map((field) => [field.name, typedOf(field, valueAt(item, field.name))]));

export const wordsOf = (text: string): string[] =>
  text
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean);

function valueOf({ kind, parts = [] }: Field, typed: Draft[string]): unknown {
  if (typeof typed !== 'string') {
    const rows = typed.map((row) => itemOf(parts, row));
    if (rows.length === 0) return undefined;
    return kind === 'amounts' ? Object.fromEntries(rows.map(({ name, amount }) => [name, amount])) : rows;
  }
  const text = typed.trim();
  if (text === '') return undefined;
  if (kind === 'number') return Number(text);
  if (kind === 'flag') return text === 'true';
  if (kind === 'time') return text.replace(/^(\d):/, '0$1:');
  return kind === 'words' || kind === 'days' ? wordsOf(text) : text;
}

/** What the form has no field for is kept from `original`. What is empty is left out. */
export function itemOf(fields: Field[], draft: Draft, original: object = {}): Item {
  const edited = new Set(fields.map(({ name }) => name.split('.')[0]));
  const item: Item = Object.fromEntries(
    Object.entries(original).filter(([name, value]) => value !== null && !edited.has(name)),
  );
  for (const field of fields) {
    const value = valueOf(field, draft[field.name]);
    const [outer, inner] = field.name.split('.') as [string, string?];
    if (value !== undefined) item[outer] = inner ? { ...(item[outer] as Item), [inner]: value } : value;
  }
  return item;
}

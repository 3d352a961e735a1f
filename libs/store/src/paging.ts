import { type Page, PageQuery } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';

export type PageRequest = PageQuery;

/** One way to sort a list. Its cursors hold the last key of a page, so that deep pages cost no more than the first. */
export class Keyset<Key> {
  constructor(
    private readonly name: string,
    private readonly isKey: (value: unknown) => value is Key,
  ) {}

  /** The key that the requested page comes after; undefined for the first page. */
  after({ cursor }: PageRequest): Key | undefined {
    if (cursor === undefined) return undefined;
    try {
      const [name, key] = JSON.parse(Buffer.from(cursor, 'base64url').toString()) as unknown[];
      if (name === this.name && this.isKey(key)) return key;
    } catch {
      // Refused below, like a cursor that parses but is not one of ours.
    }
    throw InputError.at(
      ['cursor'],
      'This is not a cursor of this list. Pass the nextCursor of its previous page.',
    );
  }

  /** `rows` were fetched with one more than the limit, to learn whether a page follows. */
  page<Row, Item = Row>(
    rows: Row[],
    { limit }: PageRequest,
    keyOf: (row: Row) => Key,
    itemOf = (row: Row) => row as unknown as Item,
  ): Page<Item> {
    const cursor = rows.length > limit ? JSON.stringify([this.name, keyOf(rows[limit - 1])]) : null;
    return {
      items: rows.slice(0, limit).map(itemOf),
      nextCursor: cursor && Buffer.from(cursor).toString('base64url'),
    };
  }
}

export const isSerial = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 2 ** 31 - 1;

export const isText = (value: unknown): value is string =>
  typeof value === 'string' && !/[\0\p{Cs}]/u.test(value);

export const BY_ID = new Keyset('id', isText);

export const BY_POSITION = new Keyset('position', isSerial);

export const NEWEST_FIRST = new Keyset('newest', isSerial);

/** Prisma's arguments for a page of a table that is sorted by its id. */
export function pageById(request: PageRequest) {
  return {
    where: { id: { gt: BY_ID.after(request) } },
    orderBy: { id: 'asc' },
    take: request.limit + 1,
  } as const;
}

/** The same, for rows that have a position within something else. */
export function pageByPosition<Where>(where: Where, request: PageRequest) {
  const position = { gt: BY_POSITION.after(request) };
  return { where: { ...where, position }, orderBy: { position: 'asc' }, take: request.limit + 1 } as const;
}

/** Pages a list that is computed whole. */
export function pageOf<T>(items: T[], request: PageRequest): Page<T> {
  const first = (BY_POSITION.after(request) ?? -1) + 1;
  const rows = [...items.slice(first, first + request.limit + 1).entries()];
  return BY_POSITION.page(
    rows,
    request,
    ([at]) => first + at,
    ([, item]) => item,
  );
}

export async function* everyItem<T>(read: (request: PageRequest) => Promise<Page<T>>): AsyncGenerator<T> {
  for (let cursor: string | null | undefined; cursor !== null;) {
    const page: Page<T> = await read({ limit: 10_000, cursor });
    yield* page.items;
    cursor = page.nextCursor;
  }
}

export async function allItems<T>(read: (request: PageRequest) => Promise<Page<T>>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of everyItem(read)) items.push(item);
  return items;
}

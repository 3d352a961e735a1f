import type { Page, Reading } from '@haulplan/contracts';
import { type BulkTable, insertRows, lockName } from '../bulk';
import { type Database, Prisma, toDate, type Transaction } from '../database';
import { addDayReading, clearDayReadings } from '../files/readings';
import { BY_POSITION, pageByPosition, type PageRequest } from '../paging';
import { withoutNulls, withTerms, withTermsApart } from './places';

export interface DayTable extends BulkTable {
  /** The columns that tell a date's items apart. */
  keys: string[];
}

interface DayRow {
  date: Date;
  position: number;
}

/** A list that each date has one of. */
export class DayList<Item extends object> {
  constructor(
    protected readonly db: Database,
    private readonly model: {
      findMany(args: ReturnType<typeof pageByPosition<{ date: Date }>>): Promise<DayRow[]>;
    },
    private readonly table: DayTable,
  ) {}

  replace(date: string, items: Item[], reading?: Reading): Promise<void> {
    return this.db.$transaction((tx) => this.replaceIn(tx, date, items, reading));
  }

  /** An item replaces the one that has the same keys. */
  add(date: string, items: Item[], reading?: Reading): Promise<void> {
    return this.db.$transaction((tx) => this.addIn(tx, date, items, reading));
  }

  async replaceIn(tx: Transaction, date: string, items: Item[], reading?: Reading): Promise<void> {
    const { name } = this.table;
    await lockName(tx, `${name} ${date}`);
    await tx.$executeRaw`DELETE FROM ${Prisma.raw(name)} WHERE date = ${date}::date`;
    await this.insert(tx, date, items, 0);
    await clearDayReadings(tx, date, name);
    if (reading) await addDayReading(tx, date, name, reading);
  }

  async addIn(tx: Transaction, date: string, items: Item[], reading?: Reading): Promise<void> {
    await this.removeIn(tx, date, items);
    const [{ next }] = await tx.$queryRaw<{ next: number }[]>`
      SELECT coalesce(max(position) + 1, 0) AS next FROM ${Prisma.raw(this.table.name)} WHERE date = ${date}::date`;
    await this.insert(tx, date, items, next);
    if (reading) await addDayReading(tx, date, this.table.name, reading);
  }

  /** Removes the items that have the keys of these, and returns how many there were. */
  async removeIn(tx: Transaction, date: string, items: Partial<Item>[]): Promise<number> {
    const { name, keys } = this.table;
    // A key is printable and not empty, so two different sets of keys never give the same text.
    const texts = items.map((item) =>
      keys.map((key) => (item as Record<string, string | undefined>)[key] ?? '').join('\n'),
    );
    const text = Prisma.raw(keys.map((key) => `coalesce(${key}, '')`).join(' || chr(10) || '));
    await lockName(tx, `${name} ${date}`);
    return tx.$executeRaw`
      DELETE FROM ${Prisma.raw(name)}
      WHERE date = ${date}::date AND ${text} IN (SELECT json_array_elements_text(${JSON.stringify(texts)}::json))`;
  }

  async list(day: string, request: PageRequest): Promise<Page<Item>> {
    const rows = await this.model.findMany(pageByPosition({ date: toDate(day) }, request));
    return BY_POSITION.page(
      rows,
      request,
      ({ position }) => position,
      (row) => this.itemOf(row),
    );
  }

  itemOf({ date, position, ...row }: DayRow): Item {
    return withTerms(withoutNulls(row)) as Item;
  }

  private insert(tx: Transaction, date: string, items: Item[], first: number): Promise<void> {
    const { name, columns } = this.table;
    const rows = items.map((item, at) => ({
      ...withTermsApart(item, this.table),
      date,
      position: first + at,
    }));
    return insertRows(tx, { name, columns: { date: 'date', position: 'int', ...columns } }, rows);
  }
}

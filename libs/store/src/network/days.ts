import type { Page } from '@haulplan/contracts';
import type { Day, Order, Stock, TruckOutage } from '@haulplan/planning';
import { type BulkTable, insertRows, lockName } from '../bulk';
import { type Database, Prisma, toDate, type Transaction } from '../database';
import { BY_POSITION, pageByPosition, type PageRequest } from '../paging';
import { withoutNulls } from './places';

type DayRow<Item> = { [Field in keyof Item]-?: Item[Field] | null } & { date: Date; position: number };

/** A list that each date has one of. */
export class DayList<Item extends object> {
  constructor(
    private readonly db: Database,
    private readonly model: {
      findMany(args: ReturnType<typeof pageByPosition<{ date: Date }>>): Promise<DayRow<Item>[]>;
    },
    private readonly table: BulkTable,
  ) {}

  replace(date: string, items: Item[]): Promise<void> {
    const { name } = this.table;
    return this.db.$transaction(async (tx) => {
      await lockName(tx, `${name} ${date}`);
      await tx.$executeRaw`DELETE FROM ${Prisma.raw(name)} WHERE date = ${date}::date`;
      await this.insert(tx, date, items, 0);
    });
  }

  /** Adds to the list. With `keyedBy`, an item replaces the one that has the same value in that field. */
  add(date: string, items: Item[], keyedBy?: keyof Item & string): Promise<void> {
    const table = Prisma.raw(this.table.name);
    return this.db.$transaction(async (tx) => {
      await lockName(tx, `${this.table.name} ${date}`);
      if (keyedBy) {
        const keys = items.map((item) => item[keyedBy]);
        await tx.$executeRaw`DELETE FROM ${table} WHERE date = ${date}::date AND ${Prisma.raw(keyedBy)} = ANY(${keys}::text[])`;
      }
      const [{ next }] = await tx.$queryRaw<{ next: number }[]>`
        SELECT coalesce(max(position) + 1, 0) AS next FROM ${table} WHERE date = ${date}::date`;
      await this.insert(tx, date, items, next);
    });
  }

  private insert(tx: Transaction, date: string, items: Item[], first: number): Promise<void> {
    const { name, columns } = this.table;
    const rows = items.map((item, at) => ({ ...item, date, position: first + at }));
    return insertRows(tx, { name, columns: { date: 'date', position: 'int', ...columns } }, rows);
  }

  async list(day: string, request: PageRequest): Promise<Page<Item>> {
    const rows = await this.model.findMany(pageByPosition({ date: toDate(day) }, request));
    return BY_POSITION.page(
      rows,
      request,
      ({ position }) => position,
      ({ date, position, ...item }) => withoutNulls(item) as Item,
    );
  }
}

export class Days {
  readonly orders: DayList<Order>;
  readonly stock: DayList<Stock>;
  readonly outages: DayList<TruckOutage>;

  constructor(private readonly db: Database) {
    this.orders = new DayList<Order>(db, db.order, {
      name: 'orders',
      columns: { customer: 'text', quantity: 'float8', priority: 'int' },
    });
    this.stock = new DayList<Stock>(db, db.stock, {
      name: 'stock',
      columns: { depot: 'text', quantity: 'float8' },
    });
    this.outages = new DayList<TruckOutage>(db, db.truckOutage, {
      name: 'truck_outages',
      columns: { truck: 'text', reason: 'text' },
    });
  }

  /** The network and the date's lists, all as of one instant. With no date, the lists are empty. */
  snapshot(date: string | undefined): Promise<Day> {
    const byId = { orderBy: { id: 'asc' } } as const;
    const onDate = {
      where: { date: { in: date === undefined ? [] : [toDate(date)] } },
      orderBy: { position: 'asc' },
      omit: { date: true, position: true },
    } satisfies Prisma.OrderFindManyArgs;
    return this.db.$transaction(
      async (tx) => ({
        depots: (await tx.depot.findMany(byId)).map(withoutNulls),
        customers: (await tx.customer.findMany(byId)).map(withoutNulls),
        trucks: (await tx.truck.findMany(byId)).map(withoutNulls),
        orders: (await tx.order.findMany(onDate)).map(withoutNulls),
        stock: await tx.stock.findMany(onDate),
        outages: (await tx.truckOutage.findMany(onDate)).map(withoutNulls),
      }),
      { isolationLevel: 'RepeatableRead' },
    );
  }
}

import type { StoredReading } from '@haulplan/contracts';
import type { Day, Stock, TruckOutage } from '@haulplan/planning';
import { type Database, type Prisma, toDate } from '../database';
import { dayReadings } from '../files/readings';
import { DayList } from './day-list';
import { DayOrders } from './day-orders';
import { withoutNulls, withTerms } from './places';

export class Days {
  readonly orders: DayOrders;
  readonly stock: DayList<Stock>;
  readonly outages: DayList<TruckOutage>;

  constructor(private readonly db: Database) {
    this.orders = new DayOrders(db);
    this.stock = new DayList(db, db.stock, {
      name: 'stock',
      columns: { depot: 'text', product: 'text', quantity: 'float8' },
      keys: ['depot', 'product'],
    });
    this.outages = new DayList(db, db.truckOutage, {
      name: 'truck_outages',
      columns: { truck: 'text', reason: 'text' },
      keys: ['truck'],
    });
  }

  /** The network and the date's lists, all as of one instant. With no date, the lists are empty. */
  snapshot(date: string | undefined): Promise<Day & { readings: StoredReading[] }> {
    const byId = { orderBy: { id: 'asc' } } as const;
    const onDate = {
      where: { date: { in: date === undefined ? [] : [toDate(date)] } },
      orderBy: { position: 'asc' },
    } satisfies Prisma.OrderFindManyArgs;
    const itemOf = <Row extends object>(row: Row) => withoutNulls(withTerms(row));
    return this.db.$transaction(
      async (tx) => ({
        depots: (await tx.depot.findMany(byId)).map(itemOf),
        customers: (await tx.customer.findMany(byId)).map(itemOf),
        trucks: (await tx.truck.findMany(byId)).map(itemOf),
        orders: (await tx.order.findMany(onDate)).map((row) => this.orders.itemOf(row)),
        stock: (await tx.stock.findMany(onDate)).map((row) => this.stock.itemOf(row)),
        outages: (await tx.truckOutage.findMany(onDate)).map((row) => this.outages.itemOf(row)),
        readings: date === undefined ? [] : await dayReadings(tx, date),
      }),
      { isolationLevel: 'RepeatableRead' },
    );
  }
}

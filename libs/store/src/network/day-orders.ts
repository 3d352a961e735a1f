import type { Reading } from '@haulplan/contracts';
import type { Order, StoredCustomer } from '@haulplan/planning';
import { insertNewRows } from '../bulk';
import { markDerivationsStale } from '../costs/derivations';
import { type Database, toDate, type Transaction } from '../database';
import { DayList } from './day-list';
import { CUSTOMERS, withTermsApart } from './places';

/** Those that are stored already stay as they are. */
export async function addCustomers(tx: Transaction, customers: StoredCustomer[]): Promise<void> {
  if (customers.length === 0) return;
  await insertNewRows(
    tx,
    CUSTOMERS,
    customers.map((customer) => withTermsApart({ demand: 0, priority: 0, ...customer }, CUSTOMERS)),
  );
  await markDerivationsStale(tx);
}

export class DayOrders extends DayList<Order> {
  constructor(db: Database) {
    super(db, db.order, {
      name: 'orders',
      columns: { id: 'text', customer: 'text', quantity: 'float8', priority: 'int', terms: 'jsonb' },
      keys: ['id'],
    });
  }

  async find(date: string, id: string): Promise<Order | null> {
    const row = await this.db.order.findUnique({ where: { date_id: { date: toDate(date), id } } });
    return row && this.itemOf(row);
  }

  /** False if there is no such order. */
  async remove(date: string, id: string): Promise<boolean> {
    return (await this.db.$transaction((tx) => this.removeIn(tx, date, [{ id }]))) > 0;
  }

  /** Stores the orders together with the customers that they bring, or nothing. */
  store(
    how: 'add' | 'replace',
    date: string,
    orders: Order[],
    newCustomers: StoredCustomer[],
    reading?: Reading,
  ): Promise<void> {
    return this.db.$transaction(async (tx) => {
      await addCustomers(tx, newCustomers);
      await this[`${how}In`](tx, date, orders, reading);
    });
  }
}

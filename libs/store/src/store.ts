import type { Logger } from '@haulplan/config';
import { Pool } from 'pg';
import { ApiKeys } from './api-keys';
import { CostMatrices } from './costs/cost-matrices';
import { type Database, openDatabase } from './database';
import { Catalog } from './network/catalog';
import { Days } from './network/days';
import {
  CUSTOMERS,
  DEPOTS,
  type StoredCustomer,
  type StoredDepot,
  type StoredTruck,
  TRUCKS,
} from './network/places';
import { PlanEvents } from './plans/plan-events';
import { PlanHistory } from './plans/plan-history';
import { PlanLeases } from './plans/plan-leases';
import { PlanRows } from './plans/plan-rows';
import { PlanTotals } from './plans/plan-totals';
import { PlanTraces } from './plans/plan-traces';
import { Plans } from './plans/plans';
import { Schedules } from './schedules';
import { Webhooks } from './webhooks';

function createPool(connectionString: string, log: Logger): Pool {
  const pool = new Pool({
    connectionString,
    max: 10,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    // Prisma sends and reads instants without an offset. Compiling a query costs more than ours take to run.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its types say
    onConnect: (client) => client.query(`SET TIME ZONE 'UTC'; SET jit = off`),
  });
  // A connection that breaks raises an event, which would end the process if nothing listened.
  pool.on('error', (error) => log.debug({ err: error }, 'an idle database connection was lost'));
  pool.on('connect', (client) => {
    client.on('error', (error) => log.debug({ err: error }, 'a database connection was lost'));
  });
  return pool;
}

/** Everything that Haulplan keeps in PostgreSQL. */
export class Store {
  readonly apiKeys: ApiKeys;
  readonly depots: Catalog<StoredDepot>;
  readonly customers: Catalog<StoredCustomer>;
  readonly trucks: Catalog<StoredTruck>;
  readonly days: Days;
  readonly matrices: CostMatrices;
  readonly plans: Plans;
  readonly leases: PlanLeases;
  readonly rows: PlanRows;
  readonly traces: PlanTraces;
  readonly history: PlanHistory;
  readonly totals: PlanTotals;
  readonly schedules: Schedules;
  readonly webhooks: Webhooks;
  readonly events: PlanEvents;
  private readonly pool: Pool;
  private readonly db: Database;

  constructor(databaseUrl: string, log: Logger) {
    this.pool = createPool(databaseUrl, log);
    const db = (this.db = openDatabase(this.pool));
    this.apiKeys = new ApiKeys(db);
    this.depots = new Catalog<StoredDepot>(db, db.depot, DEPOTS);
    this.customers = new Catalog<StoredCustomer>(db, db.customer, CUSTOMERS);
    this.trucks = new Catalog<StoredTruck>(db, db.truck, TRUCKS);
    this.days = new Days(db);
    this.matrices = new CostMatrices(db);
    this.plans = new Plans(db);
    this.leases = new PlanLeases(db);
    this.rows = new PlanRows(db);
    this.traces = new PlanTraces(db);
    this.history = new PlanHistory(db);
    this.totals = new PlanTotals(db);
    this.schedules = new Schedules(db);
    this.webhooks = new Webhooks(db);
    this.events = new PlanEvents(databaseUrl, log);
  }

  async installationId(): Promise<string> {
    return (await this.db.installation.findFirstOrThrow()).id;
  }

  async ping(): Promise<void> {
    await this.pool.query('SELECT 1');
  }

  async close(): Promise<void> {
    await this.events.close();
    await this.db.$disconnect();
    await this.pool.end();
  }
}

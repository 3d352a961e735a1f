import type { Config, Logger } from '@haulplan/config';
import type { Pool } from 'pg';
import { ApiKeys } from './api-keys';
import { CostMatrices } from './costs/cost-matrices';
import { Derivations, markDerivationsStale } from './costs/derivations';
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
import { PlanRetention } from './plans/plan-retention';
import { PlanRows } from './plans/plan-rows';
import { PlanTotals } from './plans/plan-totals';
import { PlanTraces } from './plans/plan-traces';
import { Plans } from './plans/plans';
import { createPool } from './pool';
import { Schedules } from './schedules';
import { readVitalSigns, type VitalSigns } from './vital-signs';
import { Webhooks } from './webhooks';

/** Everything that Haulplan keeps in PostgreSQL. */
export class Store {
  readonly apiKeys: ApiKeys;
  readonly depots: Catalog<StoredDepot>;
  readonly customers: Catalog<StoredCustomer>;
  readonly trucks: Catalog<StoredTruck>;
  readonly days: Days;
  readonly matrices: CostMatrices;
  readonly derivations: Derivations;
  readonly plans: Plans;
  readonly retention: PlanRetention;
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

  constructor(databaseUrl: string, { leaseSeconds }: Config, log: Logger) {
    this.pool = createPool(databaseUrl, leaseSeconds, log);
    const db = (this.db = openDatabase(this.pool));
    this.apiKeys = new ApiKeys(db);
    this.depots = new Catalog<StoredDepot>(db, db.depot, DEPOTS, markDerivationsStale);
    this.customers = new Catalog<StoredCustomer>(db, db.customer, CUSTOMERS, markDerivationsStale);
    this.trucks = new Catalog<StoredTruck>(db, db.truck, TRUCKS);
    this.days = new Days(db);
    this.matrices = new CostMatrices(db);
    this.derivations = new Derivations(db);
    this.plans = new Plans(db);
    this.retention = new PlanRetention(db);
    this.leases = new PlanLeases(db, leaseSeconds);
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

  vitalSigns(): Promise<VitalSigns> {
    return readVitalSigns(this.db);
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

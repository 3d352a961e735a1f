import type { Config, Logger } from '@haulplan/config';
import type { Customer, Depot, Truck } from '@haulplan/contracts';
import type { ClientBase } from 'pg';
import { ApiKeys } from './api-keys';
import { addressOf, directAddressOf } from './connection/address';
import { createPool, type ReadyDatabase } from './connection/pool';
import { settingsForTransactions, setUpSession, sqlToSet } from './connection/settings';
import { CostMatrices } from './costs/cost-matrices';
import { Derivations, markDerivationsStale } from './costs/derivations';
import { RoadLegs } from './costs/road-legs';
import { openDatabase } from './database';
import { IdempotentRequests } from './idempotent-requests';
import { ColumnMappings } from './files/column-mappings';
import { Readings } from './files/readings';
import { Catalog } from './network/catalog';
import { Days } from './network/days';
import { CUSTOMERS, DEPOTS, TRUCKS } from './network/places';
import { CurrentPlans } from './plans/current-plans';
import { PlanCrews } from './plans/plan-crews';
import { PlanEvents } from './plans/plan-events';
import { PlanHistory } from './plans/plan-history';
import { PlanLeases } from './plans/plan-leases';
import { PlanRetention } from './plans/plan-retention';
import { PlanRows } from './plans/plan-rows';
import { PlanTotals } from './plans/plan-totals';
import { PlanTraces } from './plans/plan-traces';
import { Plans } from './plans/plans';
import { Schedules } from './schedules';
import { SharedTransaction } from './shared-transaction';
import { readVitalSigns, type VitalSigns } from './vital-signs';
import { Webhooks } from './webhooks';

const CONNECTIONS = 10;

function connectTo(database: ReadyDatabase, { leaseSeconds }: Config, log: Logger) {
  const { schema, directUrl } = database;
  const settings = settingsForTransactions(leaseSeconds);
  // Behind a transaction pooler, a setting can be had only for one transaction.
  const isPooled = directUrl !== undefined;
  const setUp = isPooled ? undefined : (client: ClientBase) => setUpSession(client, schema, settings);
  const pool = createPool(addressOf(database), CONNECTIONS, log, setUp);
  return {
    pool,
    prisma: openDatabase(pool, schema, isPooled ? sqlToSet(settings, 'transaction') : undefined),
  };
}

/** Everything that Haulplan keeps in PostgreSQL. */
export class Store {
  private readonly connections = connectTo(this.database, this.config, this.log);
  private readonly shared = new SharedTransaction(this.connections.prisma);
  private readonly db = this.shared.db;
  readonly requests = new IdempotentRequests(this.shared);
  readonly apiKeys = new ApiKeys(this.db);
  readonly depots = new Catalog<Depot>(this.db, this.db.depot, DEPOTS, markDerivationsStale);
  readonly customers = new Catalog<Customer>(this.db, this.db.customer, CUSTOMERS, markDerivationsStale);
  readonly trucks = new Catalog<Truck>(this.db, this.db.truck, TRUCKS);
  readonly days = new Days(this.db);
  readonly columnMappings = new ColumnMappings(this.db);
  readonly readings = new Readings(this.db);
  readonly matrices = new CostMatrices(this.db);
  readonly derivations = new Derivations(this.db);
  readonly roadLegs = new RoadLegs(this.db);
  readonly plans = new Plans(this.db);
  readonly currentPlans = new CurrentPlans(this.db);
  readonly retention = new PlanRetention(this.db);
  readonly leases = new PlanLeases(this.db, this.config.leaseSeconds);
  readonly rows = new PlanRows(this.db);
  readonly crews = new PlanCrews(this.db);
  readonly traces = new PlanTraces(this.db);
  readonly history = new PlanHistory(this.db);
  readonly totals = new PlanTotals(this.db);
  readonly schedules = new Schedules(this.db);
  readonly webhooks = new Webhooks(this.db);
  readonly events = new PlanEvents(directAddressOf(this.database).url, this.log);

  constructor(
    private readonly database: ReadyDatabase,
    private readonly config: Config,
    private readonly log: Logger,
  ) {}

  vitalSigns(): Promise<VitalSigns> {
    return readVitalSigns(this.db);
  }

  async ping(): Promise<void> {
    await this.connections.pool.query('SELECT 1');
  }

  async close(): Promise<void> {
    await this.events.close();
    await this.db.$disconnect();
    await this.connections.pool.end();
  }
}

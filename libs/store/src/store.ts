import type { Config, Logger } from '@haulplan/config';
import type { Customer, Depot, Truck } from '@haulplan/contracts';
import { ApiKeys } from './api-keys';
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
import { createPool } from './pool';
import { Schedules } from './schedules';
import { SharedTransaction } from './shared-transaction';
import { readVitalSigns, type VitalSigns } from './vital-signs';
import { Webhooks } from './webhooks';

/** Everything that Haulplan keeps in PostgreSQL. */
export class Store {
  private readonly pool = createPool(this.databaseUrl, this.config.leaseSeconds, this.log);
  private readonly shared = new SharedTransaction(openDatabase(this.pool));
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
  readonly events = new PlanEvents(this.databaseUrl, this.log);

  constructor(
    private readonly databaseUrl: string,
    private readonly config: Config,
    private readonly log: Logger,
  ) {}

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

import {
  type Page,
  PastShipment,
  PastShipmentsQuery,
  PastStop,
  PastStopsQuery,
  PastTrip,
  PastTripsQuery,
  Plan,
  PlansQuery,
} from '@haulplan/contracts';
import { timeOf } from '@haulplan/routing';
import { roundDecimal } from '@haulplan/solver';
import { type Database, fromDate, Prisma } from '../database';
import type { Stop } from '../generated/client';
import { isSerial, Keyset, NEWEST_FIRST } from '../paging';
import { when, within } from './conditions';
import { planOf } from './plan';
import { shipmentOf, tripOf } from './plan-rows';

const { sql } = Prisma;

const BY_PLAN_AND_POSITION = new Keyset(
  'shipment',
  (key): key is [number, number] => Array.isArray(key) && key.length === 2 && key.every(isSerial),
);

const IS_CURRENT = sql`EXISTS (SELECT FROM current_plans WHERE plan_serial = p.serial)`;

/** The same, for where PostgreSQL would answer EXISTS by first hashing every current plan. */
const LOOKS_UP_CURRENT = sql`(SELECT true FROM current_plans WHERE plan_serial = p.serial) IS NOT NULL`;

function planConditions(query: PastShipmentsQuery): Prisma.Sql {
  return sql`
    ${within(query, sql`p.date`)}
    ${when(query.scheduleId, (id) => sql`p.schedule_id = ${id}`)}
    ${when(query.current, (current) => (current ? IS_CURRENT : sql`NOT ${IS_CURRENT}`))}`;
}

const MOVES_GOODS = sql`p.kind <> 'assignment'`;
const shipsFrom = (depot: string, kinds: Prisma.Sql) =>
  sql`${kinds} AND EXISTS (SELECT FROM plan_depots WHERE plan_serial = p.serial AND depot = ${depot} AND shipped > 0)`;

const hasDemandOf = (customer: string) =>
  sql`${MOVES_GOODS} AND EXISTS (SELECT FROM plan_customers WHERE plan_serial = p.serial AND customer = ${customer} AND demand > 0)`;

type FromPlan = Pick<PastShipment, 'planId' | 'date' | 'scheduleId' | 'current'>;

interface PastList {
  table: string;
  /** Its columns, named as Prisma names them. */
  columns: string;
  /** Those that have an index. */
  filters: Record<string, string | undefined>;
  only?: Prisma.Sql;
}

/**
 * With nothing to look up, OFFSET 0 makes PostgreSQL find the plans first. It would otherwise read every newer row on its
 * way to an old date.
 */
function rowsOfPlan({ table, filters }: PastList): Prisma.Sql {
  return Object.values(filters).every((value) => value === undefined)
    ? sql`CROSS JOIN LATERAL (SELECT * FROM ${Prisma.raw(table)} WHERE plan_serial = p.serial OFFSET 0) s`
    : sql`JOIN ${Prisma.raw(table)} s ON s.plan_serial = p.serial`;
}

const FEW_PLANS = 3000;

/** For a few old dates, PostgreSQL would walk down to them from the newest plan. A cursor says where to start too. */
function startOfFirstPage(query: PastShipmentsQuery): Prisma.Sql {
  if (query.to === undefined || query.cursor !== undefined) return Prisma.empty;
  return sql`AND p.serial <= (
    SELECT CASE WHEN count(*) < ${FEW_PLANS} THEN max(serial) ELSE (SELECT max(serial) FROM plans) END
    FROM (SELECT serial FROM plans WHERE true ${within(query, sql`date`)} ORDER BY date LIMIT ${FEW_PLANS}) AS dated)`;
}

export class PlanHistory {
  constructor(private readonly db: Database) {}

  async plans(query: PlansQuery): Promise<Page<Plan>> {
    const found = await this.db.$queryRaw<{ serial: number }[]>`
      SELECT p.serial FROM plans p WHERE true
      ${when(NEWEST_FIRST.after(query), (serial) => sql`p.serial < ${serial}`)}
      ${planConditions(query)}
      ${when(query.kind, (kind) => sql`p.kind = ${kind}::plan_kind`)}
      ${when(query.status, (status) => sql`p.status = ${status}::plan_status`)}
      ${when(query.outcome, (outcome) => sql`p.outcome = ${outcome}::plan_outcome`)}
      ${when(query.label, (label) => sql`p.label = ${label}`)}
      ${when(query.depot, (depot) => shipsFrom(depot, MOVES_GOODS))}
      ${when(query.customer, hasDemandOf)}
      ${when(query.crew, (crew) => shipsFrom(crew, sql`p.kind = 'assignment'`))}
      ${when(query.parentId, (id) => sql`p.parent_id = ${id}::uuid`)}
      ${when(query.dispatchPlanId, (id) => sql`p.dispatch_plan_id = ${id}::uuid`)}
      ORDER BY p.serial DESC LIMIT ${query.limit + 1}`;
    const rows = await this.db.plan.findMany({
      where: { serial: { in: found.map(({ serial }) => serial) } },
      orderBy: { serial: 'desc' },
    });
    return NEWEST_FIRST.page(rows, query, ({ serial }) => serial, planOf);
  }

  shipments(query: PastShipmentsQuery): Promise<Page<PastShipment>> {
    const { depot, customer } = query;
    const columns = 's.depot, s.customer, s.quantity, s.unit_cost AS "unitCost", s.cost, s.km, s.hours';
    return this.acrossPlans(query, { table: 'shipments', columns, filters: { depot, customer } }, shipmentOf);
  }

  trips(query: PastTripsQuery): Promise<Page<PastTrip>> {
    const { depot, truck } = query;
    const columns =
      's.truck, s.depot, s.trip, s.load, s.capacity, s.km, s.cost, s.measures, s.start, s.departure, s.end, s.breaks, s.stops, s.missed, s.broke_down AS "brokeDown"';
    const only = when(
      query.customer,
      (customer) => sql`${hasDemandOf(customer)} AND s.stops @> ${JSON.stringify([{ customer }])}::jsonb`,
    );
    return this.acrossPlans(query, { table: 'trips', columns, filters: { depot, truck }, only }, tripOf);
  }

  stops(query: PastStopsQuery): Promise<Page<PastStop>> {
    const { depot, customer, truck, order } = query;
    const columns =
      's.truck, s.depot, s.trip, s.stop, s.customer, s.order, s.quantity, s.arrival, s.start, s.departure, s.cost, s.metres, s.seconds';
    const list = {
      table: 'stops',
      columns,
      filters: { depot, customer, truck, order },
      only: sql`AND p.kind = 'routing' AND s.stop IS NOT NULL`,
    };
    return this.acrossPlans(
      query,
      list,
      ({ metres, seconds, ...row }: Omit<Stop, 'planSerial' | 'position' | 'line'>) => ({
        ...row,
        stop: row.stop ?? 0,
        quantity: row.quantity.toNumber(),
        arrival: timeOf(row.arrival ?? 0),
        start: timeOf(row.start ?? 0),
        departure: timeOf(row.departure ?? 0),
        cost: row.cost.toFixed(),
        km: metres / 1000,
        hours: roundDecimal(seconds / 3600),
      }),
    );
  }

  private async acrossPlans<Item>(
    query: PastShipmentsQuery,
    list: PastList,
    itemOf: (row: never) => Item,
  ): Promise<Page<FromPlan & Item>> {
    const filters = Object.entries(list.filters).map(([column, value]) =>
      when(value, (wanted) => sql`s.${Prisma.raw(column)} = ${wanted}`),
    );
    const rows = await this.db.$queryRaw<
      (Omit<FromPlan, 'date'> & { date: Date | null; planSerial: number; position: number })[]
    >`
      SELECT s.plan_serial AS "planSerial", s.position, ${Prisma.raw(list.columns)},
             p.id AS "planId", p.date, p.schedule_id AS "scheduleId", ${LOOKS_UP_CURRENT} AS current
      FROM plans p ${rowsOfPlan(list)}
      WHERE ${MOVES_GOODS} ${list.only ?? Prisma.empty}
      ${query.current === undefined ? sql`AND (${LOOKS_UP_CURRENT} OR (p.date IS NULL AND p.counts))` : Prisma.empty}
      ${when(BY_PLAN_AND_POSITION.after(query), ([serial, position]) => sql`p.serial <= ${serial} AND (s.plan_serial, s.position) < (${serial}, ${position})`)}
      ${planConditions(query)}
      ${startOfFirstPage(query)}
      ${Prisma.join(filters, ' ')}
      ORDER BY p.serial DESC, s.position DESC LIMIT ${query.limit + 1}`;
    return BY_PLAN_AND_POSITION.page(
      rows,
      query,
      ({ planSerial, position }) => [planSerial, position],
      ({ planId, date, scheduleId, current, planSerial, position, ...row }) => ({
        planId,
        date: date && fromDate(date),
        scheduleId,
        current,
        ...itemOf(row as never),
      }),
    );
  }
}

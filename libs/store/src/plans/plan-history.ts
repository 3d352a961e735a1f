import { type Page, PastShipment, PastShipmentsQuery, Plan, PlansQuery } from '@haulplan/contracts';
import { type Database, fromDate, Prisma } from '../database';
import type { Shipment } from '../generated/client';
import { isSerial, Keyset, NEWEST_FIRST } from '../paging';
import { when, within } from './conditions';
import { planOf } from './plan';
import { shipmentOf } from './plan-rows';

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

/**
 * With no place to look up, OFFSET 0 makes PostgreSQL find the plans first. It would otherwise read every newer
 * shipment on its way to an old date.
 */
function shipmentsOfPlan({ depot, customer }: PastShipmentsQuery): Prisma.Sql {
  return depot === undefined && customer === undefined
    ? sql`CROSS JOIN LATERAL (SELECT * FROM shipments WHERE plan_serial = p.serial OFFSET 0) s`
    : sql`JOIN shipments s ON s.plan_serial = p.serial`;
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

  async shipments(query: PastShipmentsQuery): Promise<Page<PastShipment>> {
    type Row = Shipment & Omit<PastShipment, keyof Shipment | 'date'> & { date: Date | null };
    const rows = await this.db.$queryRaw<Row[]>`
      SELECT s.plan_serial AS "planSerial", s.position, s.depot, s.customer, s.quantity, s.unit_cost AS "unitCost", s.cost,
             p.id AS "planId", p.date, p.schedule_id AS "scheduleId",
             ${LOOKS_UP_CURRENT} AS current
      FROM plans p ${shipmentsOfPlan(query)}
      WHERE ${MOVES_GOODS}
      ${query.current === undefined ? sql`AND (${LOOKS_UP_CURRENT} OR (p.date IS NULL AND p.counts))` : Prisma.empty}
      ${when(BY_PLAN_AND_POSITION.after(query), ([serial, position]) => sql`p.serial <= ${serial} AND (s.plan_serial, s.position) < (${serial}, ${position})`)}
      ${planConditions(query)}
      ${when(query.depot, (depot) => sql`s.depot = ${depot}`)}
      ${when(query.customer, (customer) => sql`s.customer = ${customer}`)}
      ORDER BY p.serial DESC, s.position DESC LIMIT ${query.limit + 1}`;
    return BY_PLAN_AND_POSITION.page(
      rows,
      query,
      ({ planSerial, position }) => [planSerial, position],
      ({ planId, date, scheduleId, current, ...row }) => ({
        planId,
        date: date && fromDate(date),
        scheduleId,
        current,
        ...shipmentOf(row),
      }),
    );
  }
}

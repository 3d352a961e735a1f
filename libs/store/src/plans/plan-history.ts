import type { ShipmentRow } from '@haulplan/planning';
import { type Database, fromDate, Prisma } from '../database';
import type { Shipment } from '../generated/client';
import { isSerial, Keyset, NEWEST_FIRST, type Page, type PageRequest } from '../paging';
import { type DateRange, when, within } from './conditions';
import { type Plan, type PlanKind, planOf, type PlanOutcome, type PlanStatus } from './plan';
import { shipmentOf } from './plan-rows';

const { sql } = Prisma;

export interface ShipmentFilter extends DateRange {
  scheduleId?: string;
  depot?: string;
  customer?: string;
  /** True: only the plan that counts for each date and schedule. False: only the others. */
  current?: boolean;
}

export interface PlanFilter extends ShipmentFilter {
  kind?: PlanKind;
  status?: PlanStatus;
  outcome?: PlanOutcome;
  label?: string;
  crew?: string;
  parentId?: string;
  dispatchPlanId?: string;
}

export interface PastShipment extends ShipmentRow {
  planId: string;
  date: string | null;
  scheduleId: string | null;
  current: boolean;
}

const BY_PLAN_AND_POSITION = new Keyset(
  'shipment',
  (key): key is [number, number] => Array.isArray(key) && key.length === 2 && key.every(isSerial),
);

const IS_CURRENT = sql`EXISTS (SELECT FROM current_plans WHERE plan_serial = p.serial)`;

/** The same, for where PostgreSQL would answer EXISTS by first hashing every current plan. */
const LOOKS_UP_CURRENT = sql`(SELECT true FROM current_plans WHERE plan_serial = p.serial) IS NOT NULL`;

function planConditions(filter: ShipmentFilter): Prisma.Sql {
  return sql`
    ${within(filter, sql`p.date`)}
    ${when(filter.scheduleId, (id) => sql`p.schedule_id = ${id}`)}
    ${when(filter.current, (current) => (current ? IS_CURRENT : sql`NOT ${IS_CURRENT}`))}`;
}

const shipsFrom = (depot: string, kind: PlanKind) =>
  sql`p.kind = ${kind}::plan_kind AND EXISTS (SELECT FROM plan_depots WHERE plan_serial = p.serial AND depot = ${depot} AND shipped > 0)`;

const hasDemandOf = (customer: string) =>
  sql`p.kind = 'transportation' AND EXISTS (SELECT FROM plan_customers WHERE plan_serial = p.serial AND customer = ${customer} AND demand > 0)`;

/**
 * With no place to look up, OFFSET 0 makes PostgreSQL find the plans first. It would otherwise read every newer
 * shipment on its way to an old date.
 */
function shipmentsOfPlan({ depot, customer }: ShipmentFilter): Prisma.Sql {
  return depot === undefined && customer === undefined
    ? sql`CROSS JOIN LATERAL (SELECT * FROM shipments WHERE plan_serial = p.serial OFFSET 0) s`
    : sql`JOIN shipments s ON s.plan_serial = p.serial`;
}

export class PlanHistory {
  constructor(private readonly db: Database) {}

  async plans(filter: PlanFilter, request: PageRequest): Promise<Page<Plan>> {
    const found = await this.db.$queryRaw<{ serial: number }[]>`
      SELECT p.serial FROM plans p WHERE true
      ${when(NEWEST_FIRST.after(request), (serial) => sql`p.serial < ${serial}`)}
      ${planConditions(filter)}
      ${when(filter.kind, (kind) => sql`p.kind = ${kind}::plan_kind`)}
      ${when(filter.status, (status) => sql`p.status = ${status}::plan_status`)}
      ${when(filter.outcome, (outcome) => sql`p.outcome = ${outcome}::plan_outcome`)}
      ${when(filter.label, (label) => sql`p.label = ${label}`)}
      ${when(filter.depot, (depot) => shipsFrom(depot, 'transportation'))}
      ${when(filter.customer, hasDemandOf)}
      ${when(filter.crew, (crew) => shipsFrom(crew, 'assignment'))}
      ${when(filter.parentId, (id) => sql`p.parent_id = ${id}::uuid`)}
      ${when(filter.dispatchPlanId, (id) => sql`p.dispatch_plan_id = ${id}::uuid`)}
      ORDER BY p.serial DESC LIMIT ${request.limit + 1}`;
    const rows = await this.db.plan.findMany({
      where: { serial: { in: found.map(({ serial }) => serial) } },
      orderBy: { serial: 'desc' },
    });
    return NEWEST_FIRST.page(rows, request, ({ serial }) => serial, planOf);
  }

  async shipments(filter: ShipmentFilter, request: PageRequest): Promise<Page<PastShipment>> {
    type Row = Shipment & Omit<PastShipment, keyof Shipment | 'date'> & { date: Date | null };
    const rows = await this.db.$queryRaw<Row[]>`
      SELECT s.plan_serial AS "planSerial", s.position, s.depot, s.customer, s.quantity, s.unit_cost AS "unitCost", s.cost,
             p.id AS "planId", p.date, p.schedule_id AS "scheduleId",
             ${LOOKS_UP_CURRENT} AS current
      FROM plans p ${shipmentsOfPlan(filter)}
      WHERE p.kind = 'transportation'
      ${filter.current === undefined ? sql`AND (${LOOKS_UP_CURRENT} OR (p.date IS NULL AND p.counts))` : Prisma.empty}
      ${when(BY_PLAN_AND_POSITION.after(request), ([serial, position]) => sql`p.serial <= ${serial} AND (s.plan_serial, s.position) < (${serial}, ${position})`)}
      ${planConditions(filter)}
      ${when(filter.depot, (depot) => sql`s.depot = ${depot}`)}
      ${when(filter.customer, (customer) => sql`s.customer = ${customer}`)}
      ORDER BY p.serial DESC, s.position DESC LIMIT ${request.limit + 1}`;
    return BY_PLAN_AND_POSITION.page(
      rows,
      request,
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

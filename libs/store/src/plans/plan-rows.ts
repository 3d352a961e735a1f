import type { Page, Violation } from '@haulplan/contracts';
import type {
  CustomerRow,
  DepotRow,
  Evidence,
  ShipmentRow,
  ShortfallRow,
  SolvedPlan,
  StopRow,
  TripRow,
} from '@haulplan/planning';
import { truckRows } from '@haulplan/planning';
import { secondsOf, timeOf } from '@haulplan/routing';
import { type Computed, insertRows } from '../bulk';
import type { Database, Transaction } from '../database';
import type { Shipment, Stop, Trip } from '../generated/client';
import { PLACE_COLUMNS, withoutNulls } from '../network/places';
import { BY_POSITION, pageByPosition, type PageRequest } from '../paging';

const DRIVEN = { km: 'float8', hours: 'float8' };
const PRICED = { price: 'float8', cost: 'numeric', ...DRIVEN };
const COLUMNS = {
  shipments: {
    depot: 'text',
    customer: 'text',
    quantity: 'numeric',
    unitCost: 'float8',
    cost: 'numeric',
    ...DRIVEN,
  },
  plan_trucks: { truck: 'text', depot: 'text', quantity: 'numeric', cost: 'numeric', ...DRIVEN },
  violations: { details: 'jsonb' },
  stops: {
    truck: 'text',
    depot: 'text',
    trip: 'int',
    stop: 'int',
    customer: 'text',
    order: 'text',
    line: 'text',
    quantity: 'numeric',
    arrival: 'int',
    start: 'int',
    departure: 'int',
    cost: 'numeric',
    metres: 'int',
    seconds: 'int',
  },
  plan_depots: {
    depot: 'text',
    ...PLACE_COLUMNS,
    supply: 'float8',
    shipped: 'numeric',
    unused: 'float8',
    stock: 'float8',
    fleetCapacity: 'float8',
    ...PRICED,
  },
  plan_customers: {
    customer: 'text',
    ...PLACE_COLUMNS,
    priority: 'int',
    demand: 'float8',
    served: 'numeric',
    unmet: 'float8',
    ...PRICED,
  },
  trips: {
    truck: 'text',
    depot: 'text',
    trip: 'int',
    load: 'float8',
    capacity: 'float8',
    km: 'float8',
    cost: 'numeric',
    measures: 'jsonb',
    start: 'int',
    departure: 'int',
    end: 'int',
    breaks: 'jsonb',
    stops: 'jsonb',
    missed: 'jsonb',
    brokeDown: 'bool',
  },
  shortfalls: {
    customer: 'text',
    demand: 'float8',
    unmet: 'float8',
    reason: 'text',
    message: 'text',
    evidence: 'jsonb',
  },
};

function withEvidenceApart({ customer, demand, unmet, reason, message, ...evidence }: ShortfallRow) {
  return { customer, demand, unmet, reason, message, evidence };
}

function withSeconds(trip: TripRow) {
  const [start, departure, end] = [trip.start, trip.departure, trip.end].map(
    (time) => time && secondsOf(time),
  );
  return { ...trip, start, departure, end };
}

export function tripOf({ cost, stops, ...row }: Omit<Trip, 'planSerial' | 'position'>): TripRow {
  const [start, departure, end] = [row.start, row.departure, row.end].map((seconds) =>
    seconds === null ? null : timeOf(seconds),
  );
  return withoutNulls({ ...row, cost: cost?.toFixed() ?? null, start, departure, end, stops }) as TripRow;
}

export async function insertPlanRows(tx: Transaction, planSerial: number, plan: SolvedPlan): Promise<void> {
  const insert = (name: keyof typeof COLUMNS, rows: object[], computed?: Computed) =>
    insertRows(tx, { name, columns: { planSerial: 'int', position: 'int', ...COLUMNS[name] } }, rows, {
      planSerial: () => planSerial,
      position: (_, position) => position,
      ...computed,
    });
  await insert('shipments', plan.shipments);
  await insert('plan_depots', plan.depots, { depot: ({ id }) => id });
  await insert('plan_customers', plan.customers, { customer: ({ id }) => id });
  await insert('trips', plan.trips.map(withSeconds));
  await insert('shortfalls', plan.shortfalls.map(withEvidenceApart));
  await insert('plan_trucks', truckRows(plan));
  await insert(
    'stops',
    (plan.stops ?? []).map(({ order, partOf, ...row }) => ({
      ...row,
      order: partOf ?? order,
      line: partOf && order,
    })),
  );
  await insert(
    'violations',
    (plan.violations ?? []).map((details) => ({ details })),
  );
}

export function shipmentOf({
  depot,
  customer,
  quantity,
  unitCost,
  cost,
  km,
  hours,
}: Omit<Shipment, 'planSerial' | 'position'>): ShipmentRow {
  return {
    depot,
    customer,
    quantity: quantity.toNumber(),
    unitCost,
    cost: cost.toFixed(),
    ...withoutNulls({ km, hours }),
  };
}

export function stopOf({
  order,
  line,
  quantity,
  cost,
  ...row
}: Omit<Stop, 'planSerial' | 'position'>): StopRow {
  return {
    ...row,
    order: line ?? order,
    partOf: line && order,
    quantity: quantity.toNumber(),
    cost: cost.toFixed(),
  };
}

function page<Row extends { planSerial: number; position: number }, Item>(
  rows: Row[],
  request: PageRequest,
  itemOf: (row: Omit<Row, 'planSerial' | 'position'>) => Item,
): Page<Item> {
  return BY_POSITION.page(
    rows,
    request,
    ({ position }) => position,
    ({ planSerial, position, ...row }) => itemOf(row),
  );
}

export class PlanRows {
  constructor(private readonly db: Database) {}

  /** Whether any of the plan's long lists has more rows than this. */
  async areMoreThan(planId: string, count: number): Promise<boolean> {
    const found = await this.db.$queryRaw<unknown[]>`
      SELECT 1 AS found FROM plans p WHERE id = ${planId}::uuid AND (
        EXISTS (SELECT FROM plan_customers WHERE plan_serial = p.serial AND position = ${count}) OR
        EXISTS (SELECT FROM shipments WHERE plan_serial = p.serial AND position = ${count}) OR
        EXISTS (SELECT FROM trips WHERE plan_serial = p.serial AND position = ${count}) OR
        EXISTS (SELECT FROM stops WHERE plan_serial = p.serial AND position = ${count}))`;
    return found.length > 0;
  }

  async shipments(
    planSerial: number,
    request: PageRequest,
    only: { depot?: string; customer?: string } = {},
  ): Promise<Page<ShipmentRow>> {
    const where = { planSerial, depot: only.depot, customer: only.customer };
    return page(await this.db.shipment.findMany(pageByPosition(where, request)), request, shipmentOf);
  }

  async depots(planSerial: number, request: PageRequest): Promise<Page<DepotRow>> {
    const rows = await this.db.planDepot.findMany(pageByPosition({ planSerial }, request));
    return page(rows, request, ({ depot, km, hours, ...row }) => ({
      id: depot,
      ...row,
      ...withoutNulls({ km, hours }),
      shipped: row.shipped.toNumber(),
      cost: row.cost.toFixed(),
    }));
  }

  async shortfalls(planSerial: number, request: PageRequest): Promise<Page<ShortfallRow>> {
    const rows = await this.db.shortfall.findMany(pageByPosition({ planSerial }, request));
    return page(rows, request, ({ evidence, ...row }) => ({
      ...(row as ShortfallRow),
      ...(evidence as Evidence),
    }));
  }

  async customers(planSerial: number, request: PageRequest, only?: string): Promise<Page<CustomerRow>> {
    const rows = await this.db.planCustomer.findMany(pageByPosition({ planSerial, customer: only }, request));
    return page(rows, request, ({ customer, km, hours, ...row }) => ({
      id: customer,
      ...row,
      ...withoutNulls({ km, hours }),
      served: row.served.toNumber(),
      cost: row.cost.toFixed(),
    }));
  }

  async stops(planSerial: number, request: PageRequest): Promise<Page<StopRow>> {
    return page(await this.db.stop.findMany(pageByPosition({ planSerial }, request)), request, stopOf);
  }

  async violations(planSerial: number, request: PageRequest): Promise<Page<Violation>> {
    const rows = await this.db.violation.findMany(pageByPosition({ planSerial }, request));
    return page(rows, request, ({ details }) => details as unknown as Violation);
  }

  async trips(
    planSerial: number,
    request: PageRequest,
    only: { depot?: string; truck?: string } = {},
  ): Promise<Page<TripRow>> {
    const rows = await this.db.trip.findMany(
      pageByPosition({ planSerial, depot: only.depot, truck: only.truck }, request),
    );
    return page(rows, request, tripOf);
  }
}

import { type Page, Total, TotalsQuery } from '@haulplan/contracts';
import { type Database, Prisma } from '../database';
import { withoutNulls } from '../network/places';
import { BY_ID, isText, Keyset } from '../paging';
import { when, within } from './conditions';

const { sql } = Prisma;

const BY_DAY = new Keyset(
  'day',
  (key): key is string =>
    isText(key) && /^[1-9]\d{3}-/.test(key) && new Date(key).toJSON() === `${key}T00:00:00.000Z`,
);

/** The coarsest rows that still tell apart what the question needs, which is at most one per plan and group. */
function sourceFor(query: TotalsQuery): Prisma.Sql {
  const [needsDepot, needsCustomer, needsTruck] = (['depot', 'customer', 'truck'] as const).map(
    (part) => query.by === part || query[part] !== undefined,
  );
  if (needsTruck && needsCustomer)
    return sql`(SELECT plan_serial, truck, depot, customer, sum(quantity) AS quantity, sum(cost) AS cost,
                       sum(metres) / 1000.0::float8 AS km, sum(seconds) / 3600.0::float8 AS hours
                FROM stops GROUP BY plan_serial, truck, depot, customer)`;
  if (needsTruck) return sql`plan_trucks`;
  if (needsDepot && needsCustomer) return sql`shipments`;
  if (needsDepot)
    return sql`(SELECT plan_serial, depot, shipped AS quantity, cost, km, hours FROM plan_depots WHERE shipped > 0 OR cost <> 0)`;
  if (needsCustomer)
    return sql`(SELECT plan_serial, customer, served AS quantity, cost, km, hours FROM plan_customers WHERE served > 0 OR cost <> 0)`;
  return sql`(SELECT serial AS plan_serial, served AS quantity, total_cost AS cost, km, hours FROM plans)`;
}

/** Sums of floating-point numbers end in noise. */
const thousandths = (amount: number | null) => amount && Math.round(1000 * amount) / 1000;

const GROUPS = {
  day: { field: 'date', column: sql`c.date`, type: sql`date`, keyset: BY_DAY },
  depot: { field: 'depot', column: sql`r.depot`, type: sql`text`, keyset: BY_ID },
  customer: { field: 'customer', column: sql`r.customer`, type: sql`text`, keyset: BY_ID },
  truck: { field: 'truck', column: sql`r.truck`, type: sql`text`, keyset: BY_ID },
};

const CUSTOMERS_TRIED_PER_ROW = 3;

interface Sums {
  key: string;
  plans: number;
  quantity: Prisma.Decimal;
  cost: Prisma.Decimal;
  km: number | null;
  hours: number | null;
}

/** Sums over the current plan of each date and schedule, so that a rerun replaces a plan rather than adds to it. */
export class PlanTotals {
  constructor(private readonly db: Database) {}

  async list(query: TotalsQuery): Promise<Page<Total>> {
    const { field, keyset } = GROUPS[query.by];
    const serials = await this.serialsWithin(query);
    const rows = (await this.sumsOfNextCustomers(query, serials)) ?? (await this.sums(query, serials));
    return keyset.page(
      rows,
      query,
      ({ key }) => key,
      ({ key, plans, quantity, cost, km, hours }) => ({
        [field]: key,
        plans,
        quantity: quantity.toNumber(),
        cost: cost.toFixed(),
        ...withoutNulls({ km: thousandths(km), hours: thousandths(hours) }),
      }),
    );
  }

  private sums(query: TotalsQuery, condition: Prisma.Sql): Promise<Sums[]> {
    const { column, type, keyset } = GROUPS[query.by];
    return this.db.$queryRaw<Sums[]>`
      SELECT to_json(${column}) #>> '{}' AS key, count(*)::int AS plans, sum(r.quantity) AS quantity, sum(r.cost) AS cost,
             sum(r.km) AS km, sum(r.hours) AS hours
      FROM current_plans c JOIN ${sourceFor(query)} r ON r.plan_serial = c.plan_serial
      WHERE true
      ${when(keyset.after(query), (key) => sql`${column} > ${key}::${type}`)}
      ${within(query, sql`c.date`)}
      ${condition}
      ${when(query.scheduleId, (id) => sql`c.schedule_id = ${id}`)}
      ${when(query.depot, (depot) => sql`r.depot = ${depot}`)}
      ${when(query.customer, (customer) => sql`r.customer = ${customer}`)}
      ${when(query.truck, (truck) => sql`r.truck = ${truck}`)}
      GROUP BY ${column} ORDER BY ${column} LIMIT ${query.limit + 1}`;
  }

  /**
   * PostgreSQL would add up every customer of the dates to return the first few. Most customers are served on most
   * dates, so the next ones in the index usually fill the page. Undefined if they do not.
   */
  private async sumsOfNextCustomers(query: TotalsQuery, serials: Prisma.Sql): Promise<Sums[] | undefined> {
    const { by, from, to, scheduleId, depot, customer, truck, limit } = query;
    const isNarrowed = (scheduleId ?? depot ?? customer ?? truck) !== undefined;
    if (by !== 'customer' || (from ?? to) === undefined || isNarrowed) return undefined;
    const count = CUSTOMERS_TRIED_PER_ROW * (limit + 1);
    const next = await this.db.$queryRaw<{ id: string }[]>`
      WITH RECURSIVE next (id) AS (
        SELECT min(customer) FROM plan_customers WHERE customer > ${BY_ID.after(query) ?? ''}
        UNION ALL
        SELECT (SELECT min(customer) FROM plan_customers WHERE customer > next.id) FROM next WHERE id IS NOT NULL)
      SELECT id FROM next WHERE id IS NOT NULL LIMIT ${count}`;
    const rows = await this.sums(
      query,
      sql`${serials} AND r.customer = ANY(${next.map(({ id }) => id)}::text[])`,
    );
    return rows.length > limit || next.length < count ? rows : undefined;
  }

  /** Says again what the dates say, in a form that lets each place's index skip the plans of other dates. */
  private async serialsWithin(query: TotalsQuery): Promise<Prisma.Sql> {
    if (query.by === 'day' || (query.from ?? query.to) === undefined) return Prisma.empty;
    // Adding 0 keeps PostgreSQL on the dates' index, where it would otherwise walk the serials from each end.
    const [{ first, last }] = await this.db.$queryRaw<{ first: number | null; last: number | null }[]>`
      SELECT min(plan_serial + 0) AS first, max(plan_serial + 0) AS last FROM current_plans
      WHERE true ${within(query, sql`date`)}`;
    return sql`AND r.plan_serial BETWEEN ${first ?? 0} AND ${last ?? 0}`;
  }
}

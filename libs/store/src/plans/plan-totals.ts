import { type Page, Total, TotalsQuery } from '@haulplan/contracts';
import { type Database, Prisma } from '../database';
import { BY_ID, isText, Keyset } from '../paging';
import { when, within } from './conditions';

const { sql } = Prisma;

const BY_DAY = new Keyset(
  'day',
  (key): key is string =>
    isText(key) && /^[1-9]\d{3}-/.test(key) && new Date(key).toJSON() === `${key}T00:00:00.000Z`,
);

/** The coarsest rows that still tell apart what the question needs, which is at most one per plan and group. */
function sourceFor({ by, depot, customer }: TotalsQuery): Prisma.Sql {
  const needsDepot = by === 'depot' || depot !== undefined;
  const needsCustomer = by === 'customer' || customer !== undefined;
  if (needsDepot && needsCustomer) return sql`shipments`;
  if (needsDepot)
    return sql`(SELECT plan_serial, depot, shipped AS quantity, cost FROM plan_depots WHERE shipped > 0)`;
  if (needsCustomer)
    return sql`(SELECT plan_serial, customer, served AS quantity, cost FROM plan_customers WHERE served > 0)`;
  return sql`(SELECT serial AS plan_serial, served AS quantity, total_cost AS cost FROM plans)`;
}

const GROUPS = {
  day: { field: 'date', column: sql`c.date`, type: sql`date`, keyset: BY_DAY },
  depot: { field: 'depot', column: sql`r.depot`, type: sql`text`, keyset: BY_ID },
  customer: { field: 'customer', column: sql`r.customer`, type: sql`text`, keyset: BY_ID },
};

/** Sums over the current plan of each date and schedule, so that a rerun replaces a plan rather than adds to it. */
export class PlanTotals {
  constructor(private readonly db: Database) {}

  async list(query: TotalsQuery): Promise<Page<Total>> {
    const { field, column, type, keyset } = GROUPS[query.by];
    const rows = await this.db.$queryRaw<
      { key: string; plans: number; quantity: Prisma.Decimal; cost: Prisma.Decimal }[]
    >`
      SELECT to_json(${column}) #>> '{}' AS key, count(*)::int AS plans, sum(r.quantity) AS quantity, sum(r.cost) AS cost
      FROM current_plans c JOIN ${sourceFor(query)} r ON r.plan_serial = c.plan_serial
      WHERE true
      ${when(keyset.after(query), (key) => sql`${column} > ${key}::${type}`)}
      ${within(query, sql`c.date`)}
      ${await this.serialsWithin(query)}
      ${when(query.scheduleId, (id) => sql`c.schedule_id = ${id}`)}
      ${when(query.depot, (depot) => sql`r.depot = ${depot}`)}
      ${when(query.customer, (customer) => sql`r.customer = ${customer}`)}
      GROUP BY ${column} ORDER BY ${column} LIMIT ${query.limit + 1}`;
    return keyset.page(
      rows,
      query,
      ({ key }) => key,
      ({ key, plans, quantity, cost }) => ({
        [field]: key,
        plans,
        quantity: quantity.toNumber(),
        cost: cost.toFixed(),
      }),
    );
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

import { Client } from 'pg';

export const PLANS = 100_000;
export const SHIPMENTS_PER_PLAN = 50;

// A hundred regions, each with a schedule, 5 depots, 5 trucks and 200 customers, planned on each of a thousand days.
// The rows are written directly: solving them all would take an hour, and change nothing that is timed.
const STATEMENTS = [
  `INSERT INTO plans (serial, id, kind, status, label, date, schedule_id, finished_at, warnings,
                      outcome, total_cost, served, unmet, method, steps, solve_ms)
   SELECT n, gen_random_uuid(), 'routing', 'succeeded', 'label ' || n % 7, date '2024-01-01' + (n - 1) / 100,
          'region ' || n % 100, now(), '{}', CASE WHEN n % 19 = 0 THEN 'short' ELSE 'complete' END::plan_outcome,
          2500, 500, 0, 'table', 60, 1
   FROM generate_series(1, ${PLANS}) n`,
  `INSERT INTO current_plans SELECT date, schedule_id, serial FROM plans`,
  `INSERT INTO shipments
   SELECT n, k, 'D' || n % 100 * 5 + k % 5, 'C' || n % 100 * 200 + (k * 4 + n / 100) % 200, 10, 5, 50
   FROM generate_series(1, ${PLANS}) n, generate_series(0, ${SHIPMENTS_PER_PLAN - 1}) k ORDER BY n, k`,
  `INSERT INTO plan_customers (plan_serial, position, customer, priority, demand, served, unmet, price, cost)
   SELECT plan_serial, position, customer, 0, 10, 10, 0, 5, 50 FROM shipments`,
  `INSERT INTO plan_depots (plan_serial, position, depot, supply, shipped, unused, price, cost, stock)
   SELECT n, k, 'D' || n % 100 * 5 + k, 100, 100, 0, 0, 500, 100
   FROM generate_series(1, ${PLANS}) n, generate_series(0, 4) k ORDER BY n, k`,
  `INSERT INTO stops (plan_serial, position, truck, depot, trip, stop, customer, "order", quantity, arrival, start, departure,
                      cost, metres, seconds)
   SELECT plan_serial, position, 'T' || substr(depot, 2), depot, 1, 1 + position / 5, customer,
          'SO-' || plan_serial * ${SHIPMENTS_PER_PLAN} + position, 10, 30000, 30000, 30600, 50, 9000, 1800
   FROM shipments`,
  `INSERT INTO plan_trucks (plan_serial, position, truck, depot, quantity, cost, km, hours)
   SELECT plan_serial, position, 'T' || substr(depot, 2), depot, 100, 500, 90, 5 FROM plan_depots`,
  `INSERT INTO trips (plan_serial, position, truck, depot, trip, load, capacity, km, cost, measures, start, departure, "end", breaks, stops)
   SELECT plan_serial, min(position), truck, depot, 1, 100, 100, 90, 500, '{}', 27000, 28000, 45000, '[]',
          jsonb_agg(jsonb_build_object('customer', customer, 'quantity', 10, 'km', 9, 'arrival', '08:20:00', 'start', '08:20:00',
            'departure', '08:30:00', 'orders', jsonb_build_array(jsonb_build_object('id', "order", 'quantity', 10))))
   FROM stops GROUP BY plan_serial, truck, depot`,
  'VACUUM ANALYZE',
  'CHECKPOINT',
];

export async function fillHistory(databaseUrl: string): Promise<void> {
  const client = new Client(databaseUrl);
  await client.connect();
  try {
    // Skips checking millions of foreign keys that hold by construction.
    await client.query('SET session_replication_role = replica');
    for (const statement of STATEMENTS) await client.query(statement);
  } finally {
    await client.end();
  }
}

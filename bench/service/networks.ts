import { type Coordinates, greatCircleKm } from '@haulplan/travel';
import { between, seeded } from '../solver/problems';

const STOCK_PER_DEMAND = 1.05;

/** Places spread evenly over about 300 × 300 km, with costs in metres between them. */
export function network(depotCount: number, customerCount: number) {
  const random = seeded(1);
  const spot = (): Coordinates => ({ lat: 49.5 + 2.7 * random(), lon: 2.5 + 4.2 * random() });
  const customers = Array.from({ length: customerCount }, (_, at) => ({
    id: `C${at}`,
    ...spot(),
    demand: between(random, 1, 99),
  }));
  const supply = Math.ceil(
    (customers.reduce((sum, { demand }) => sum + demand, 0) * STOCK_PER_DEMAND) / depotCount,
  );
  const depots = Array.from({ length: depotCount }, (_, at) => ({ id: `D${at}`, ...spot(), supply }));
  const costs = depots.map((depot) =>
    customers.map((customer) => Math.round(greatCircleKm(depot, customer) * 1000)),
  );
  return { depots, customers, costs };
}

/** Takes seconds: the table method is at its slowest on a large square. */
export const slowProblem = (): string => JSON.stringify({ ...network(1500, 1500), method: 'table' });

import { roundDecimal, type Shipment } from '@haulplan/solver';
import type { Allocation } from '../model/problem';
import type { CostTable } from './cost-table';
import { OpenLanes } from './open-lanes';

/** The costs that the solver is penalized by: the true ones, made worse on lanes that the parent did not use. */
export function withSwitchPenalty({ revision, objective }: Allocation, table: CostTable): CostTable {
  if (!revision?.switching) return table;
  const { penalty, usedLanes } = revision.switching;
  const change = objective === 'maximize' ? -penalty : penalty;
  // Rounding drops the binary error of the sum, which the solver would otherwise warn about.
  const worsened = (cost: number) =>
    Math.abs(cost + change) < 1e9 ? Math.round((cost + change) * 1e6) / 1e6 : cost + change;
  const width = table.customers.length;
  const used = new Set(usedLanes.map(([depot, customer]) => depot * width + customer));

  const { cells } = table;
  const penalized = cells && cells.map(worsened);
  if (cells && penalized) for (const cell of used) penalized[cell] = cells[cell];
  const lanes = table.lanes.map((lane) =>
    typeof lane.cost !== 'number' || used.has(lane.depot * width + lane.customer)
      ? lane
      : { ...lane, cost: worsened(lane.cost) },
  );
  return { ...table, cells: penalized, lanes };
}

export function atTrueCosts(shipments: Shipment[], table: CostTable): Shipment[] {
  const lanes = new OpenLanes(table);
  return shipments.map((shipment) => ({
    ...shipment,
    unitCost: roundDecimal(lanes.between(shipment.depot, shipment.customer)?.cost ?? NaN),
  }));
}

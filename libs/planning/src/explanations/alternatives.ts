import { fromMicros, roundDecimal, toMicros } from '@haulplan/solver';
import { OpenLanes } from '../costs/open-lanes';
import type { AllocationInput } from '../costs/plan-input';
import { withSwitchPenalty } from '../costs/switch-penalty';
import { tableAsSolved } from '../costs/table-as-solved';
import { Eligibility } from '../crews/eligibility';
import { indexOfIds } from '../model/problem';
import type { CustomerRow, DepotRow, ShipmentRow } from '../model/solved-plan';

export interface Alternative {
  depot: string;
  quantity: number;
  unitCost: number;
  reducedCost: number;
  price: number;
  unused: number;
  min: number;
  max: number | null;
  busyWith?: string;
}

/** Every open lane to one customer or task: those in use, and then the nearest to being worth it. `shipments` are at least the customer's, or all of an assignment plan's. */
export function alternativesFor(
  { problem, table: stored }: AllocationInput,
  customer: CustomerRow,
  depots: DepotRow[],
  shipments: ShipmentRow[],
): Alternative[] {
  const offered = tableAsSolved(problem, stored);
  const eligibility = problem.kind === 'assignment' ? new Eligibility(problem) : undefined;
  const table = eligibility?.closeIneligible(offered) ?? offered;
  const columns = indexOfIds(table.customers);
  const column = columns.get(customer.id) ?? -1;
  const rows = indexOfIds(table.depots);
  const clashing = shipments.filter((shipment) =>
    eligibility?.clash(rows.get(shipment.depot) ?? -1, column, columns.get(shipment.customer) ?? -1),
  );
  const busy = new Map(clashing.map((shipment) => [shipment.depot, shipment.customer]));
  const deliveries = shipments.filter((shipment) => shipment.customer === customer.id);
  const penalized = new OpenLanes(withSwitchPenalty(problem, table));
  const delivered = new Map(deliveries.map(({ depot, quantity }) => [depot, quantity]));
  const sign = problem.objective === 'maximize' ? -1 : 1;

  return new OpenLanes(table, eligibility ? 1 : Infinity)
    .to(column)
    .map(({ depot: row, cost, min, max }) => {
      const { id, price, unused } = depots[row];
      const penalizedCost = penalized.between(row, column)?.cost ?? cost;
      return {
        depot: id,
        quantity: delivered.get(id) ?? 0,
        unitCost: roundDecimal(cost),
        reducedCost: fromMicros(toMicros(penalizedCost) - toMicros(price) - toMicros(customer.price)),
        price,
        unused,
        min,
        max: max === Infinity ? null : max,
        busyWith: busy.get(id),
      };
    })
    .sort(
      (a, b) => b.quantity - a.quantity || sign * (a.reducedCost - b.reducedCost || a.unitCost - b.unitCost),
    );
}

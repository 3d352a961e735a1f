import { fromMicros, roundDecimal, toMicros } from '@haulplan/solver';
import { Fit } from './crews/fit';
import { OpenLanes } from './open-lanes';
import { withSwitchPenalty } from './replans/switch-penalty';
import type { CustomerRow, DepotRow, ShipmentRow } from './solved-plan';
import type { PlanInput } from './submission';
import { tableAsSolved } from './table-as-solved';

export interface Alternative {
  depot: string;
  quantity: number;
  unitCost: number;
  reducedCost: number;
  price: number;
  unused: number;
  min: number;
  max: number | null;
}

/** Every open lane to one customer or task: those in use, and then the nearest to being worth it. */
export function alternativesFor(
  { problem, table: stored }: PlanInput,
  customer: CustomerRow,
  depots: DepotRow[],
  deliveries: ShipmentRow[],
): Alternative[] {
  const offered = tableAsSolved(problem, stored);
  const table = problem.kind === 'assignment' ? new Fit(problem).closeMisfits(offered) : offered;
  const column = table.customers.indexOf(customer.id);
  const steered = new OpenLanes(withSwitchPenalty(problem, table));
  const delivered = new Map(deliveries.map(({ depot, quantity }) => [depot, quantity]));
  const sign = problem.objective === 'maximize' ? -1 : 1;

  return new OpenLanes(table)
    .to(column)
    .map(({ depot: row, cost, min, max }) => {
      const { id, price, unused } = depots[row];
      const steeredCost = steered.between(row, column)?.cost ?? cost;
      return {
        depot: id,
        quantity: delivered.get(id) ?? 0,
        unitCost: roundDecimal(cost),
        reducedCost: fromMicros(toMicros(steeredCost) - toMicros(price) - toMicros(customer.price)),
        price,
        unused,
        min,
        max: max === Infinity ? null : max,
      };
    })
    .sort(
      (a, b) => b.quantity - a.quantity || sign * (a.reducedCost - b.reducedCost || a.unitCost - b.unitCost),
    );
}

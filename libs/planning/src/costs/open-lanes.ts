import type { Lane } from '@haulplan/solver';
import type { CostTable } from './cost-table';

export interface OpenLane {
  depot: number;
  cost: number;
  min: number;
  max: number;
}

/** A table read by customer, with its listed lanes laid over its cells. */
export class OpenLanes {
  private readonly listed = new Map<number, Map<number, Lane>>();

  /** `usualMax` is 1 for crews, who take a task at most once. */
  constructor(
    private readonly table: CostTable,
    private readonly usualMax = Infinity,
  ) {
    for (const lane of table.lanes) {
      const column = this.listed.get(lane.customer) ?? new Map<number, Lane>();
      this.listed.set(lane.customer, column.set(lane.depot, lane));
    }
  }

  /** Undefined if the lane is closed. */
  between(depot: number, customer: number): OpenLane | undefined {
    const { cells, customers } = this.table;
    const lane = this.listed.get(customer)?.get(depot);
    const cost = lane?.cost === undefined ? cells?.[depot * customers.length + customer] : lane.cost;
    if (cost === undefined || cost === null || cost === Infinity) return undefined;
    return { depot, cost, min: lane?.min ?? 0, max: lane?.max ?? this.usualMax };
  }

  to(customer: number): OpenLane[] {
    const depots = this.table.cells ? this.table.depots.keys() : this.listed.get(customer)?.keys();
    const open: OpenLane[] = [];
    for (const depot of depots ?? []) {
      const lane = this.between(depot, customer);
      if (lane) open.push(lane);
    }
    return open;
  }
}

import type { Flows, Network } from '../../model/model';
import type { Address } from './engine-calls';
import type { Workspace } from './workspace';

/** The network method's simplex, on arcs that the caller chooses. Depots are nodes 0 to m − 1, and customers follow. */
export class PrimalSimplex {
  private readonly simplex: Address;
  private readonly depots: number;
  private readonly customers: number;

  constructor(
    private readonly workspace: Workspace,
    { supply, demand, costSpan, priceSpan }: Omit<Network, 'grid' | 'limits'>,
  ) {
    const { calls, memory } = workspace;
    this.depots = supply.length;
    this.customers = demand.length;
    const noLanes = calls.newGrid(this.depots, this.customers, false, 0);
    this.simplex = calls.newSimplex(
      calls.newProblem(noLanes, memory.copyIn(supply), memory.copyIn(demand), costSpan, priceSpan, 0, false),
    );
  }

  /** Returns the arc's number. */
  add(tail: number, head: number, cost: number, limit: number): number {
    return this.workspace.calls.addArc(this.simplex, tail, head, cost, limit);
  }

  has(tail: number, head: number): boolean {
    return this.workspace.calls.hasArc(this.simplex, tail, head) === 1;
  }

  /** Whether the depot still has stock to place, or the customer demand to be met. */
  isOpen(node: number): boolean {
    return this.workspace.calls.usesArtificialArc(this.simplex, node) === 1;
  }

  /** Sends what it can along the arc without moving anything else. */
  fill(arc: number): void {
    this.workspace.calls.fillArc(this.simplex, arc);
  }

  optimize(): { flows: Flows; depotPrices: Float64Array; customerPrices: Float64Array } {
    const { calls, memory } = this.workspace;
    calls.optimizeSimplex(this.simplex);
    return {
      flows: memory.flows(),
      depotPrices: memory.depotPrices(this.depots),
      customerPrices: memory.customerPrices(this.customers),
    };
  }
}

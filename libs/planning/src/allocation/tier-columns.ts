// The solver knows one priority for each column, so a customer with several gets a column for each tier.
// That problem has the same optimum as the user's, and the solver proves it as it does any other.
//
// A lane's minimum is shared over the tiers, the highest first, as the goods will be. A maximum cannot be shared
// in advance. Such a customer becomes a transshipment node: its own column keeps the lanes and must be filled,
// and a relay row of the same size fills what the depots do not. What the relay then has left goes to the tiers.
import {
  type Lane,
  type Shipment,
  toMicros,
  type TraceStep,
  type TransportationOptions,
  type TransportationProblem,
  type TransportationSolution,
} from '@haulplan/solver';
import type { CostTable } from '../costs/cost-table';
import { difference, sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import type { Customer, Tier } from '../model/problem';
import { sharedOver, tiersOf } from '../model/tiers';

/** Relay rows are nearly empty. Past this many for each depot, a list of lanes is smaller than a grid. */
const MOST_RELAYS_PER_DEPOT = 4;

const TRACE_NOTE =
  'A customer with several priorities was solved as a column for each. The added columns come after all customers.';

interface Column extends Tier {
  customer: number;
}

interface Split {
  customer: number;
  tiers: Tier[];
  /** One for each tier. */
  columns: number[];
  relayRow?: number;
}

const limitsChoice = ({ min = 0, max = Infinity }: Lane, demand: number) =>
  min > max || (min < max && max < demand);

/** Hands out quantities, in turn, to the tiers that still have room. */
function filling(tiers: Tier[]): (quantity: number) => number[] {
  let room = tiers;
  return (quantity) => {
    const shares = sharedOver(room, quantity);
    room = room.map((tier, at) => ({ ...tier, demand: Math.max(0, difference(tier.demand, shares[at])) }));
    return shares;
  };
}

export class TierColumns {
  private readonly columns: Column[];
  private readonly splits = new Map<number, Split>();
  private readonly relaySupply: number[] = [];
  private readonly lanesTo: Map<number, Lane[]>;

  /** `whole` has one column for each customer. */
  constructor(
    private readonly whole: TransportationProblem,
    customers: Customer[],
    private readonly table: CostTable,
  ) {
    this.lanesTo = groupBy(table.lanes, ({ customer }) => customer);
    this.columns = customers.map((customer, at) => ({ ...tiersOf(customer)[0], customer: at }));
    const aboveAll = 1 + this.columns.reduce((most, { priority }) => Math.max(most, priority), -Infinity);
    customers.forEach(({ demand, demandByPriority: tiers }, customer) => {
      if (!tiers) return;
      const addColumn = (tier: Tier) => this.columns.push({ ...tier, customer }) - 1;
      if (this.lanesTo.get(customer)?.some((lane) => limitsChoice(lane, demand))) {
        this.columns[customer] = { customer, demand, priority: aboveAll };
        const relayRow = table.depots.length + this.relaySupply.push(demand) - 1;
        this.splits.set(customer, { customer, tiers, columns: tiers.map(addColumn), relayRow });
      } else {
        this.splits.set(customer, { customer, tiers, columns: [customer, ...tiers.slice(1).map(addColumn)] });
      }
    });
  }

  problem(): TransportationProblem {
    const { whole, table, columns, relaySupply } = this;
    const lanes = [
      ...table.lanes.filter(({ customer }) => !this.splits.has(customer)),
      ...[...this.splits.values()].flatMap((split) => this.lanesOf(split)),
    ];
    const { cells } = table;
    const isGrid = cells && relaySupply.length <= MOST_RELAYS_PER_DEPOT * table.depots.length;
    return {
      ...whole,
      supply: [...Array.from(whole.supply), ...relaySupply],
      demand: columns.map(({ demand }) => demand),
      priority: columns.map(({ priority }) => priority),
      costs: isGrid ? this.gridOf(cells) : undefined,
      lanes: cells && !isGrid ? this.withCellsListed(lanes, cells) : lanes,
    };
  }

  options({ startPrices, prefer, ...options }: TransportationOptions): TransportationOptions {
    const earlierTo = groupBy(prefer ?? [], ({ customer }) => customer);
    return {
      ...options,
      startPrices: startPrices && [...Array.from(startPrices), ...this.relaySupply.map(() => 0)],
      prefer: prefer && [...earlierTo].flatMap(([customer, earlier]) => this.preferred(customer, earlier)),
    };
  }

  /** The solution with one column for each customer again. */
  joined(solution: TransportationSolution): TransportationSolution {
    const { columns, table } = this;
    const { trace } = solution;
    const isDepot = (row: number) => row < table.depots.length;
    const sent = solution.shipments
      .filter(({ depot }) => isDepot(depot))
      .map((shipment) => ({ ...shipment, customer: columns[shipment.customer].customer }));
    const shipments = [...groupBy(sent, (lane) => this.cellOf(lane)).values()]
      .map((same): Shipment => ({ ...same[0], quantity: sumOf(same.map(({ quantity }) => quantity)) }))
      .sort((a, b) => this.cellOf(a) - this.cellOf(b));
    const restated = ({ depot, customer, ...step }: TraceStep): TraceStep => ({
      ...step,
      depot: depot !== null && isDepot(depot) ? depot : null,
      customer: customer === null ? null : columns[customer].customer,
    });
    return {
      ...solution,
      shipments,
      served: sumOf(shipments.map(({ quantity }) => quantity)),
      depotPrices: solution.depotPrices.slice(0, table.depots.length),
      customerPrices: Float64Array.from(table.customers, (_, at) => this.priceOf(at, solution)),
      trace: {
        ...trace,
        notes: [...trace.notes, TRACE_NOTE],
        slice: (from, to) => trace.slice(from, to).map(restated),
      },
    };
  }

  private cellOf({ depot, customer }: Lane): number {
    return depot * this.table.customers.length + customer;
  }

  /** The customer's columns that depots deliver to. */
  private entriesOf(customer: number): number[] {
    const split = this.splits.get(customer);
    return split && split.relayRow === undefined ? split.columns : [customer];
  }

  /** A tier that minimums fill may have a better price than any lane offers, so the worst is the customer's. */
  private priceOf(customer: number, { customerPrices }: TransportationSolution): number {
    const worse = this.whole.objective === 'maximize' ? Math.min : Math.max;
    return this.entriesOf(customer)
      .map((column) => customerPrices[column])
      .reduce((a, b) => worse(a, b));
  }

  private lanesOf({ customer, tiers, columns, relayRow }: Split): Lane[] {
    const lanes = this.lanesTo.get(customer) ?? [];
    if (relayRow !== undefined)
      return [...lanes, ...[customer, ...columns].map((to) => ({ depot: relayRow, customer: to, cost: 0 }))];
    const fill = filling(tiers);
    return lanes.flatMap(({ depot, cost, min = 0, max }) =>
      fill(min).map((share, at) => ({
        depot,
        customer: columns[at],
        cost,
        min: share > 0 ? share : undefined,
        max: max === min ? share : undefined,
      })),
    );
  }

  private gridOf(cells: Float64Array): Float64Array {
    const { columns, table } = this;
    const grid = new Float64Array((table.depots.length + this.relaySupply.length) * columns.length);
    grid.fill(Infinity);
    table.customers.forEach((_, customer) => {
      for (const column of this.entriesOf(customer)) {
        for (let depot = 0; depot < table.depots.length; depot++)
          grid[depot * columns.length + column] = cells[depot * table.customers.length + customer];
      }
    });
    return grid;
  }

  private withCellsListed(lanes: Lane[], cells: Float64Array): Lane[] {
    const { columns, table } = this;
    const listed = new Map(lanes.map((lane) => [lane.depot * columns.length + lane.customer, lane]));
    table.customers.forEach((_, customer) => {
      for (const column of this.entriesOf(customer)) {
        table.depots.forEach((_, depot) => {
          const key = depot * columns.length + column;
          const lane = listed.get(key) ?? { depot, customer: column };
          const cost = lane.cost === undefined ? cells[this.cellOf({ depot, customer })] : lane.cost;
          if (cost === null || cost === Infinity) listed.delete(key);
          else listed.set(key, { ...lane, cost });
        });
      }
    });
    return [...listed.values()];
  }

  /** Earlier shipments go to the tiers as the minimums do, and then fill what those leave. */
  private preferred(customer: number, earlier: Omit<Shipment, 'unitCost'>[]): Omit<Shipment, 'unitCost'>[] {
    const split = this.splits.get(customer);
    if (!split || split.relayRow !== undefined) return earlier;
    const fill = filling(split.tiers);
    const forced = new Map(this.lanesTo.get(customer)?.map(({ depot, min = 0 }) => [depot, fill(min)]));
    return earlier.flatMap(({ depot, quantity }) => {
      const least = forced.get(depot) ?? [];
      return fill(Math.max(0, difference(quantity, sumOf(least))))
        .map((share, at) => ({
          depot,
          customer: split.columns[at],
          quantity: sumOf([share, least.at(at) ?? 0]),
        }))
        .filter((shipment) => toMicros(shipment.quantity) > 0n);
    });
  }
}

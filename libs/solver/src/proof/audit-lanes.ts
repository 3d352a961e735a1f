import { ExactSum } from '../decimal';
import type { Lane } from '../problem';
import type { Shipment } from '../solution';
import { type Claim, confirm } from './claim';
import { findDoubtfulCells } from './doubtful-cells';
import type { Statement } from './statement';

/** Walks every lane once, checking its bounds and its reduced cost, and adds up what the plan moves. */
export class LaneAudit {
  readonly shipped: Float64Array;
  readonly received: Float64Array;
  readonly depotPrices: Float64Array;
  readonly customerPrices: Float64Array;
  readonly cost = new ExactSum();
  /** The dual objective's share from lanes held at a bound. */
  readonly boundValue = new ExactSum();
  /** For each customer, the highest `exhaustedAt` among depots that could take a delivery back. */
  readonly drawsOn: Float64Array;
  /** 1 for a customer who gets more than the minimum on some lane. */
  readonly reducible: Uint8Array;
  /** For each depot, the customers whose lane is closed by a listing or is at its maximum. */
  readonly blocked = new Map<number, Set<number>>();

  /** For each customer, the last depot whose lane to it was checked on its own. */
  private readonly checkedFor: Int32Array;
  /** The lanes that the present depot lists, and for each customer its place among them, counted from 1. */
  private listed: readonly Lane[] = [];
  private readonly listedAt: Int32Array;

  constructor(
    private readonly statement: Statement,
    claim: Claim,
    private readonly exhaustedAt: ArrayLike<number>,
  ) {
    const { depots, customers } = statement;
    this.shipped = new Float64Array(depots);
    this.received = new Float64Array(customers);
    this.depotPrices = this.readPrices(claim.depotPrices, depots);
    this.customerPrices = this.readPrices(claim.customerPrices, customers);
    this.drawsOn = new Float64Array(customers).fill(-Infinity);
    this.reducible = new Uint8Array(customers);
    this.checkedFor = new Int32Array(customers).fill(-1);
    this.listedAt = new Int32Array(customers);

    const doubtful = findDoubtfulCells(statement, this.depotPrices, this.customerPrices);
    let next = 0;
    for (let depot = 0; depot < depots; depot++)
      next = this.auditDepot(depot, doubtful.get(depot) ?? [], claim.shipments, next);
    confirm(next === claim.shipments.length, 'a shipment is out of order or has no depot');
  }

  private readPrices(prices: Float64Array, count: number): Float64Array {
    confirm(prices.length === count, 'a price is missing');
    const units = new Float64Array(count);
    for (let k = 0; k < count; k++) {
      units[k] = this.statement.money(prices[k]);
      confirm(Math.abs(units[k]) <= 2 ** 52, 'a price is too large to check exactly');
    }
    return units;
  }

  /** Returns the position of the next depot's first shipment. */
  private auditDepot(
    depot: number,
    doubtful: readonly number[],
    shipments: readonly Shipment[],
    next: number,
  ): number {
    const cells = this.statement.cells(depot);
    const listed = (this.listed = this.statement.listedLanes(depot));
    for (let k = 0; k < listed.length; k++) this.listedAt[listed[k].customer] = k + 1;

    for (let previous = -1; next < shipments.length && shipments[next].depot === depot; next++) {
      const { customer, quantity, unitCost } = shipments[next];
      confirm(
        customer > previous && customer < this.received.length,
        'a shipment is out of order or has no customer',
      );
      confirm(quantity > 0, 'a shipment is empty');
      const cost = this.auditLane(depot, customer, cells, this.statement.quantity(quantity));
      confirm(cost === this.statement.money(unitCost), "a shipment does not show its lane's cost");
      previous = customer;
    }
    for (const { customer } of listed) {
      if (this.checkedFor[customer] !== depot) this.auditLane(depot, customer, cells, 0);
      this.listedAt[customer] = 0;
    }
    for (const customer of doubtful) {
      if (this.checkedFor[customer] !== depot) this.auditLane(depot, customer, cells, 0);
    }
    return next;
  }

  /** Returns the lane's cost. */
  private auditLane(
    depot: number,
    customer: number,
    cells: ArrayLike<number | null>,
    quantity: number,
  ): number {
    const { statement } = this;
    const lane = this.listedAt[customer] > 0 ? this.listed[this.listedAt[customer] - 1] : undefined;
    const given = (lane?.cost === undefined ? cells[customer] : lane.cost) ?? Infinity;
    const min = statement.min(lane);
    const max = given === Infinity ? 0 : statement.max(lane);
    confirm(quantity >= min && quantity <= max, 'a lane is closed, or carries too much or too little');
    this.checkedFor[customer] = depot;
    if (quantity === max) this.block(depot, customer);
    if (max === 0) return given;

    const cost = statement.money(given);
    const reducedCost = cost - (this.depotPrices[depot] + this.customerPrices[customer]);
    confirm(reducedCost >= 0 || quantity === max, 'a lane with room has a negative reduced cost');
    confirm(reducedCost <= 0 || quantity === min, 'a lane in use has a positive reduced cost');
    if (quantity === 0) return cost;

    this.shipped[depot] += quantity;
    this.received[customer] += quantity;
    this.cost.addProduct(quantity, cost);
    this.boundValue.addProduct(reducedCost < 0 ? max : min, reducedCost);
    if (quantity > min) {
      this.reducible[customer] = 1;
      this.drawsOn[customer] = Math.max(this.drawsOn[customer], this.exhaustedAt[depot]);
    }
    return cost;
  }

  private block(depot: number, customer: number): void {
    this.blocked.set(depot, (this.blocked.get(depot) ?? new Set<number>()).add(customer));
  }
}

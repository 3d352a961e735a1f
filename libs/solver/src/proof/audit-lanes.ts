import type { Lane } from '../problem';
import type { Shipment } from '../solution';
import { type Claim, confirm } from './claim';
import { findDoubtfulCells } from './doubtful-cells';
import type { Ledger } from './ledger';
import { findNotableLanes } from './notable-lanes';
import type { Statement } from './statement';

/** Enters in the ledger, once each, the lanes that carry something and all others that need an exact look. */
export function auditLanes(statement: Statement, ledger: Ledger, { shipments }: Claim): void {
  const notable = findNotableLanes(
    statement,
    ledger.byDepot('depotPrices'),
    ledger.byCustomer('customerPrices'),
  );
  const audit = new LaneAudit(statement, ledger.calls.auditLane);
  const room = ledger.cells;
  let next = 0;
  for (let depot = 0; depot < statement.depots; depot++) {
    const cells = statement.cells(depot);
    const doubtful = findDoubtfulCells(ledger, depot, cells, room);
    audit.startDepot(depot, cells, notable[depot] ?? []);
    next = audit.enterShipments(shipments, next);
    audit.enterUnused(doubtful);
  }
  confirm(next === shipments.length, 'a shipment is out of order or has no depot');
}

class LaneAudit {
  private depot = 0;
  private cells: ArrayLike<number | null> = [];
  /** The present depot's notable lanes, and for each customer its place among them, counted from 1. */
  private listed: readonly Lane[] = [];
  private readonly listedAt: Int32Array;
  /** For each customer, the last depot whose lane to it was entered. */
  private readonly enteredFor: Int32Array;

  constructor(
    private readonly statement: Statement,
    private readonly auditLane: Ledger['calls']['auditLane'],
  ) {
    this.listedAt = new Int32Array(statement.customers);
    this.enteredFor = new Int32Array(statement.customers).fill(-1);
  }

  startDepot(depot: number, cells: ArrayLike<number | null>, listed: readonly Lane[]): void {
    this.depot = depot;
    this.cells = cells;
    this.listed = listed;
    for (let k = 0; k < listed.length; k++) this.listedAt[listed[k].customer] = k + 1;
  }

  /** Returns the position of the next depot's first shipment. */
  enterShipments(shipments: readonly Shipment[], next: number): number {
    const { customers } = this.statement;
    for (let previous = -1; next < shipments.length; next++) {
      const { depot, customer, quantity, unitCost } = shipments[next];
      if (depot !== this.depot) break;
      if (!(customer > previous && customer < customers))
        confirm(false, 'a shipment is out of order or has no customer');
      if (!(quantity > 0)) confirm(false, 'a shipment is empty');
      this.enter(customer, quantity, unitCost);
      previous = customer;
    }
    return next;
  }

  enterUnused(doubtful: readonly number[]): void {
    const { listed, enteredFor, depot } = this;
    for (let k = 0; k < listed.length; k++) {
      const { customer } = listed[k];
      if (enteredFor[customer] !== depot) this.enter(customer, 0, 0);
      this.listedAt[customer] = 0;
    }
    for (let k = 0; k < doubtful.length; k++)
      if (enteredFor[doubtful[k]] !== depot) this.enter(doubtful[k], 0, 0);
  }

  private enter(customer: number, quantity: number, shownCost: number): void {
    const { depot, auditLane } = this;
    const place = this.listedAt[customer];
    const lane = place > 0 ? this.listed[place - 1] : undefined;
    const cost = (lane?.cost === undefined ? this.cells[customer] : lane.cost) ?? Infinity;
    auditLane(
      depot,
      customer,
      cost,
      lane?.min ?? 0,
      lane?.max ?? this.statement.laneMax,
      quantity,
      shownCost,
    );
    this.enteredFor[customer] = depot;
  }
}

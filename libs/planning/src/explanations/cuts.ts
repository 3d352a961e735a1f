// The minimum cut behind each shortage. From a customer who is short, follow every lane with room back to its
// depot, and every shipment that could be cut back on to its customer. In an optimal plan all the depots so
// reached are empty and no customer so reached has a lower priority: together they are the reason.
import { type Shipment, toMicros } from '@haulplan/solver';
import type { OpenLanes } from '../costs/open-lanes';
import { difference } from '../model/amounts';
import { groupBy } from '../model/groups';
import type { Tier } from '../model/problem';
import type { CustomerRow, DepotRow } from '../model/solved-plan';
import { sharedOver } from '../model/tiers';

export interface SolvedAllocation {
  depots: DepotRow[];
  customers: CustomerRow[];
  /** Each customer's. */
  tiers: Tier[][];
  shipments: Shipment[];
  /** The lanes that the solver had. */
  lanes: OpenLanes;
  /** Tasks with a pair that was closed against double-booking. */
  restricted: Set<number>;
}

/** Amounts are in millionths. */
export interface Cut {
  customers: string[];
  depots: string[];
  fleetBound: string[];
  needed: bigint;
  supply: bigint;
  stock: bigint;
  /** What minimums take from these depots to other customers. */
  reserved: bigint;
  /** What reaches these customers from other depots, on lanes at their maximum. */
  imported: bigint;
  /** What these depots send, beyond minimums, to a higher priority than the one being explained. */
  higherPriority: bigint;
  /** Some of its pairs were closed to keep crews from being double-booked. */
  isRestricted: boolean;
}

const sum = (amounts: bigint[]) => amounts.reduce((total, amount) => total + amount, 0n);

/** How each priority of the customer fared, the highest first. */
export function serviceOf({ customers, tiers }: SolvedAllocation, customer: number) {
  const shares = sharedOver(tiers[customer], customers[customer].served);
  return tiers[customer].map((tier, at) => ({
    ...tier,
    served: shares[at],
    unmet: difference(tier.demand, shares[at]),
  }));
}

export const priorityShortOf = (plan: SolvedAllocation, customer: number): number =>
  serviceOf(plan, customer).find(({ unmet }) => unmet > 0)?.priority ?? plan.customers[customer].priority;

export class Cuts {
  private readonly from: Map<number, Shipment[]>;
  private readonly to: Map<number, Shipment[]>;
  private readonly substitutes = new Map<number, number[]>();

  constructor(private readonly plan: SolvedAllocation) {
    this.from = groupBy(plan.shipments, ({ depot }) => depot);
    this.to = groupBy(plan.shipments, ({ customer }) => customer);
  }

  deliveriesTo(customer: number): Map<number, number> {
    return new Map(this.to.get(customer)?.map(({ depot, quantity }) => [depot, quantity]));
  }

  /** Each customer's cut, valid until the next is asked for. Those that reach the same depots share the work. */
  *around(short: number[]): Generator<[customer: number, cut: Cut]> {
    const reachOf = new Map<string, string>();
    const byReach = groupBy(short, (customer) => {
      const direct = this.depotsWithRoomTo(customer);
      const key = direct.join();
      const reach = reachOf.get(key) ?? this.reachFrom(direct).join();
      reachOf.set(key, reach);
      return reach;
    });
    for (const [reach, customers] of byReach)
      yield* this.cutsAt(reach ? reach.split(',').map(Number) : [], customers);
  }

  private depotsWithRoomTo(customer: number): number[] {
    const delivered = this.deliveriesTo(customer);
    return this.plan.lanes
      .to(customer)
      .filter(({ depot, max }) => max === Infinity || toMicros(delivered.get(depot) ?? 0) < toMicros(max))
      .map(({ depot }) => depot);
  }

  private beyondMinimum({ depot, customer, quantity }: Shipment): bigint {
    return toMicros(quantity) - toMicros(this.plan.lanes.between(depot, customer)?.min ?? 0);
  }

  private movableFrom(depot: number): Shipment[] {
    return this.from.get(depot)?.filter((shipment) => this.beyondMinimum(shipment) > 0n) ?? [];
  }

  /** The depots that could take over some of this one's shipments. */
  private substitutesOf(depot: number): number[] {
    const substitutes = this.substitutes.get(depot) ?? [
      ...new Set(this.movableFrom(depot).flatMap(({ customer }) => this.depotsWithRoomTo(customer))),
    ];
    this.substitutes.set(depot, substitutes);
    return substitutes;
  }

  private reachFrom(direct: number[]): number[] {
    const reached = new Set(direct);
    for (const depot of reached) {
      if (reached.size === this.plan.depots.length) break;
      for (const substitute of this.substitutesOf(depot)) reached.add(substitute);
    }
    return [...reached].sort((a, b) => a - b);
  }

  private cutOfDepots(depots: number[]): Cut {
    const rows = depots.map((depot) => this.plan.depots[depot]);
    return {
      customers: [],
      depots: rows.map(({ id }) => id),
      fleetBound: rows.filter(({ supply, stock }) => supply < stock).map(({ id }) => id),
      needed: 0n,
      supply: sum(rows.map(({ supply }) => toMicros(supply))),
      stock: sum(rows.map(({ stock }) => toMicros(stock))),
      reserved: sum(rows.map(({ shipped }) => toMicros(shipped))),
      imported: 0n,
      higherPriority: 0n,
      isRestricted: false,
    };
  }

  private *cutsAt(depots: number[], short: number[]): Generator<[customer: number, cut: Cut]> {
    const { customers, restricted } = this.plan;
    const cut = this.cutOfDepots(depots);
    const inside = new Set(depots);
    const members = new Set<number>();
    const admit = (customer: number) => {
      if (members.has(customer)) return;
      members.add(customer);
      cut.customers.push(customers[customer].id);
      cut.needed += toMicros(customers[customer].demand);
      cut.isRestricted ||= restricted.has(customer);
      for (const { depot, quantity } of this.to.get(customer) ?? []) {
        if (inside.has(depot)) cut.reserved -= toMicros(quantity);
        else cut.imported += toMicros(quantity);
      }
    };
    const movable = depots.flatMap((depot) => this.movableFrom(depot));
    const sent = this.byPriority(movable);
    const total = sum([...sent.values()]);
    for (const { customer } of movable) admit(customer);

    const peersOf = groupBy(short, (customer) => priorityShortOf(this.plan, customer));
    for (const [priority, peers] of [...peersOf].sort(([a], [b]) => b - a)) {
      peers.forEach(admit);
      cut.higherPriority = total - (sent.get(priority) ?? 0n);
      for (const customer of peers) yield [customer, cut];
    }
  }

  /** What these shipments carry beyond minimums. A customer would give up its lowest priority first. */
  private byPriority(movable: Shipment[]): Map<number, bigint> {
    const sent = new Map<number, bigint>();
    for (const [customer, shipments] of groupBy(movable, (shipment) => shipment.customer)) {
      let left = sum(shipments.map((shipment) => this.beyondMinimum(shipment)));
      for (const { priority, served } of serviceOf(this.plan, customer).reverse()) {
        const share = toMicros(served) < left ? toMicros(served) : left;
        sent.set(priority, (sent.get(priority) ?? 0n) + share);
        left -= share;
      }
    }
    return sent;
  }
}

import { maximum } from './arrays';

interface LaneLoads {
  readonly depot: Int32Array;
  readonly customer: Int32Array;
  readonly quantity: Float64Array;
  readonly length: number;
}

/**
 * The most that each lane may carry. A limit binds only if both ends of its lane have more than that, and
 * the engines see no others.
 */
export class LaneLimits {
  private readonly listed = new Map<number, number>();
  private readonly hasListed: Uint8Array;
  private readonly depotsAboveUsual: number;
  private listedThatBind = 0;

  /** `usual` applies to each lane that is not listed. */
  constructor(
    private readonly supply: Float64Array,
    private readonly demand: Float64Array,
    private readonly usual = Infinity,
  ) {
    this.hasListed = new Uint8Array(demand.length);
    this.depotsAboveUsual = countAbove(supply, usual);
  }

  set(depot: number, customer: number, limit: number): void {
    if (limit >= this.demand[customer]) return;
    this.listed.set(depot * this.demand.length + customer, limit);
    this.hasListed[customer] = 1;
    if (limit < this.supply[depot]) this.listedThatBind++;
  }

  of(depot: number, customer: number): number {
    if (!this.mayLimit(customer)) return Infinity;
    const limit = this.withMoreSupply(depot, customer);
    return limit < this.supply[depot] ? limit : Infinity;
  }

  /** 1 for each flow whose lane could take no more even if its depot had more. Undefined if no lane has such a limit. */
  filledBy({ depot, customer, quantity, length }: LaneLoads): Uint8Array | undefined {
    if (this.listed.size === 0 && (this.usual === Infinity || maximum(this.demand) <= this.usual))
      return undefined;
    const isFull = new Uint8Array(length);
    for (let k = 0; k < length; k++)
      if (quantity[k] >= this.withMoreSupply(depot[k], customer[k])) isFull[k] = 1;
    return isFull;
  }

  /** The limit that would bind if the depot had more, which its price must allow for. */
  private withMoreSupply(depot: number, customer: number): number {
    if (depot >= this.supply.length) return Infinity;
    const usual = this.demand[customer] > this.usual ? this.usual : Infinity;
    if (this.hasListed[customer] === 0) return usual;
    return this.listed.get(depot * this.demand.length + customer) ?? usual;
  }

  /** False only if none of the customer's lanes has a limit. */
  mayLimit(customer: number): boolean {
    if (customer >= this.demand.length) return false;
    return (
      this.hasListed[customer] === 1 || (this.depotsAboveUsual > 0 && this.demand[customer] > this.usual)
    );
  }

  /** How many lanes have a limit, or would have if they were open. */
  count(): number {
    if (this.depotsAboveUsual === 0) return this.listedThatBind;
    return this.listedThatBind + this.depotsAboveUsual * countAbove(this.demand, this.usual);
  }

  transposed(depots: number): LaneLimits {
    const supply = new Float64Array(depots);
    supply.set(this.supply);
    const mirror = new LaneLimits(this.demand, supply, this.usual);
    const customers = this.demand.length;
    for (const [key, limit] of this.listed) mirror.set(key % customers, Math.floor(key / customers), limit);
    return mirror;
  }
}

function countAbove(amounts: Float64Array, limit: number): number {
  let count = 0;
  for (let k = 0; k < amounts.length; k++) if (amounts[k] > limit) count++;
  return count;
}

/** The most that each lane may carry. Only limits that can bind are kept. */
export class LaneLimits {
  private readonly listed = new Map<number, number>();
  private readonly hasListed: Uint8Array;

  /** `usual` applies to each unlisted lane whose depot and customer both have more than that. */
  constructor(
    private readonly supply: Float64Array,
    private readonly demand: Float64Array,
    private readonly usual = Infinity,
  ) {
    this.hasListed = new Uint8Array(demand.length);
  }

  set(depot: number, customer: number, limit: number): void {
    if (limit >= Math.min(this.supply[depot], this.demand[customer])) return;
    this.listed.set(depot * this.demand.length + customer, limit);
    this.hasListed[customer] = 1;
  }

  of(depot: number, customer: number): number {
    if (!this.mayLimit(customer) || depot >= this.supply.length) return Infinity;
    const usual = Math.min(this.supply[depot], this.demand[customer]) > this.usual ? this.usual : Infinity;
    return this.listed.get(depot * this.demand.length + customer) ?? usual;
  }

  /** False if none of the customer's lanes has a limit. */
  mayLimit(customer: number): boolean {
    return this.hasListed[customer] === 1 || this.demand[customer] > this.usual;
  }

  /** How many lanes have a limit, or would have if they were open. */
  count(): number {
    if (this.usual === Infinity) return this.listed.size;
    const above = (amounts: Float64Array) => amounts.filter((amount) => amount > this.usual).length;
    return this.listed.size + above(this.supply) * above(this.demand);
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

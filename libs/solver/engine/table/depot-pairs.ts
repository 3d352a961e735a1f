import { emptyLists, filled, List, NONE, Slice, unset, zeros } from '../arrays';
import { Grid } from '../grid';

/**
 * Numbers the ordered pairs of depots that may share a customer, so that each depot's pairs lie side by side. In a
 * dense grid that is all of them. In a sparse one a depot has only a few neighbours, and a step reads no others.
 */
export class DepotPairs {
  /** Where each depot's pairs start, and where the last one's end. */
  readonly starts: Slice<i32>;
  /** Only if sparse: the second depot of each pair. */
  readonly neighbours: List<i32> = new List<i32>();
  /** Only if sparse: by first × depots + second, the pair's place among those of the first. */
  private readonly places: Slice<u16>;

  constructor(private readonly grid: Grid) {
    this.starts = zeros<i32>(grid.depots + 1);
    this.places = unset<u16>(grid.isDense ? 0 : grid.depots * grid.depots);
    if (grid.isDense)
      for (let depot = 0; depot <= grid.depots; depot++) this.starts[depot] = depot * grid.stride;
    else this.findNeighbours();
  }

  get count(): i32 {
    return this.starts[this.grid.depots];
  }

  @inline of(first: i32, second: i32): i32 {
    return (
      this.starts[first] + (this.grid.isDense ? second : i32(this.places[first * this.grid.depots + second]))
    );
  }

  private findNeighbours(): void {
    const grid = this.grid;
    const customersOf = emptyLists(grid.depots);
    for (let customer = 0, lane = 0; customer < grid.customers; customer++) {
      for (const end = grid.starts[customer + 1]; lane < end; lane++)
        customersOf[grid.ends[lane]].push(customer);
    }
    const seenFrom = filled<i32>(grid.depots, NONE);
    for (let depot = 0; depot < grid.depots; depot++) {
      const most = this.starts[depot] + grid.depots;
      const customers = customersOf[depot];
      for (let k = 0; k < customers.length && this.neighbours.length < most; k++)
        this.addNeighbours(depot, customers.items[k], seenFrom);
      this.starts[depot + 1] = this.neighbours.length;
    }
  }

  private addNeighbours(depot: i32, customer: i32, seenFrom: Slice<i32>): void {
    const depots = this.grid.depotsOf(customer);
    for (let k = 0, lanes = this.grid.lanesOf(customer); k < lanes; k++) {
      const other = depots[k];
      if (seenFrom[other] === depot) continue;
      seenFrom[other] = depot;
      this.places[depot * this.grid.depots + other] = u16(this.neighbours.length - this.starts[depot]);
      this.neighbours.push(other);
    }
  }
}

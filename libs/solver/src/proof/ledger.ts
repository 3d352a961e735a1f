/** The checker's arithmetic is in ../../checker, and runs as WebAssembly. This is its side in JavaScript. */
import { ExactSum } from '../decimal';
import { CHECKER_CODE } from '../generated/checker-code';
import { compile, instantiate } from '../webassembly';
import { confirm } from './claim';
import { exactUnits, type Statement } from './statement';

type DepotColumn = 'supply' | 'depotPrices' | 'exhaustedAt' | 'shipped';
type CustomerColumn = 'demand' | 'customerPrices' | 'received' | 'drawsOn' | 'reducible';
type Global = DepotColumn | CustomerColumn | 'served' | 'unmet' | 'totals' | 'cells' | 'CELL_ROOM';

interface Calls extends Record<Global, { value: number }> {
  readonly memory: { buffer: ArrayBuffer };
  start(
    depots: number,
    customers: number,
    costFactor: number,
    quantityFactor: number,
    listsBlocked: boolean,
  ): void;
  readPrices(address: number): void;
  nextDoubtful(depot: number, first: number, count: number, from: number): number;
  readonly auditLane: (
    depot: number,
    customer: number,
    cost: number,
    min: number,
    max: number,
    quantity: number,
    shownCost: number,
  ) => void;
  auditDepots(): void;
  auditCustomers(): void;
}

let compiled: object | undefined;
/** It waits for the next proof, unless the garbage collector takes it. */
let idle: WeakRef<Ledger> | undefined;

/** The numbers of one proof at a time. Its arrays are views of the instance's memory. */
export class Ledger {
  readonly calls: Calls;
  /** Only if the plan is short: for each depot, the customers whose lane is closed by a listing or is at its maximum. */
  readonly blocked = new Map<number, Set<number>>();
  private large: ExactSum[] = [];
  private depots = 0;
  private customers = 0;

  private constructor() {
    const host = {
      reject: (fault: number) => confirm(false, this.textAt(fault)),
      exactUnits,
      addLarge: (total: number, a: number, b: number) => this.large[total].addProduct(a, b),
      block: (depot: number, customer: number) =>
        this.blocked.set(depot, (this.blocked.get(depot) ?? new Set<number>()).add(customer)),
    };
    this.calls = instantiate((compiled ??= compile(CHECKER_CODE)), { host }) as Calls;
  }

  static use(statement: Statement, isShort: boolean, prove: (ledger: Ledger) => void): void {
    const ledger = idle?.deref() ?? new Ledger();
    idle = undefined;
    ledger.depots = statement.depots;
    ledger.customers = statement.customers;
    ledger.large = [new ExactSum(), new ExactSum()];
    ledger.blocked.clear();
    ledger.calls.start(
      statement.depots,
      statement.customers,
      statement.costFactor,
      statement.quantityFactor,
      isShort,
    );
    prove(ledger);
    idle = new WeakRef(ledger);
  }

  byDepot(column: DepotColumn): Float64Array {
    return this.view(column, this.depots);
  }

  byCustomer(column: CustomerColumn): Float64Array {
    return this.view(column, this.customers);
  }

  get cells(): Float64Array {
    return this.view('cells', this.calls.CELL_ROOM.value);
  }

  get totals(): { primal: bigint; dual: bigint } {
    const small = this.view('totals', 2);
    const [primal, dual] = this.large.map((large, total) => large.value + BigInt(small[total]));
    return { primal, dual };
  }

  private view(name: Global, length: number): Float64Array {
    return new Float64Array(this.calls.memory.buffer, this.calls[name].value >>> 0, length);
  }

  /** AssemblyScript keeps a string's length in bytes just before it. */
  private textAt(address: number): string {
    const bytes = Buffer.from(this.calls.memory.buffer);
    return bytes.toString('utf16le', address, address + bytes.readUInt32LE(address - 4));
  }
}

/** Clears the cells of the matrix several at a time, with the WebAssembly that is built from ../../checker. */
import { CHECKER_CODE } from '../generated/checker-code';
import { compile, instantiate } from '../webassembly';
import type { Statement } from './statement';

interface Calls {
  readonly memory: { buffer: ArrayBuffer };
  readonly ROOM: { value: number };
  readonly cells: { value: number };
  readonly prices: { value: number };
  nextDoubtful: (from: number, count: number, costFactor: number, depotPrice: number) => number;
}

let calls: Calls | undefined;

/**
 * For each depot that has any, the customers whose cells are open and may have a negative reduced cost. Rounding cannot
 * carry a cost below a whole number of units, so the others need no exact look.
 */
export function findDoubtfulCells(
  statement: Statement,
  depotPrices: Float64Array,
  customerPrices: Float64Array,
): Map<number, number[]> {
  const doubtful = new Map<number, number[]>();
  if (!statement.problem.costs) return doubtful;
  const { memory, ROOM, nextDoubtful, ...addresses } = (calls ??= instantiate(
    compile(CHECKER_CODE),
  ) as Calls);
  const cells = new Float64Array(memory.buffer, addresses.cells.value, ROOM.value);
  const prices = new Float64Array(memory.buffer, addresses.prices.value, ROOM.value);
  for (let first = 0; first < statement.customers; first += cells.length) {
    const count = Math.min(cells.length, statement.customers - first);
    prices.set(customerPrices.subarray(first, first + count));
    for (let depot = 0; depot < statement.depots; depot++) {
      statement.copyCells(depot, first, count, cells);
      for (let k = 0; (k = nextDoubtful(k, count, statement.costFactor, depotPrices[depot])) < count; k++) {
        const customers = doubtful.get(depot);
        if (customers) customers.push(first + k);
        else doubtful.set(depot, [first + k]);
      }
    }
  }
  return doubtful;
}

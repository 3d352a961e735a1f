import type { Grid } from '../../model/grid';
import type { Network } from '../../model/model';
import { SparseGrid } from '../../model/sparse-grid';
import type { Address } from './engine-calls';
import type { EngineMemory } from './engine-memory';

/** A matrix crosses in tiles that fit the processor's cache, so it is never held twice as doubles. */
const TILE_DEPOTS = 32;
const TILE_CUSTOMERS = 2048;

/** Returns the engine's `Problem`. */
export function loadNetwork(memory: EngineMemory, network: Network): Address {
  const { grid, supply, demand, limits, costSpan, priceSpan } = network;
  const limited =
    limits.count() > 0 ? Uint8Array.from(demand, (_, k) => Number(limits.mayLimit(k))) : undefined;
  return memory.calls.newProblem(
    grid instanceof SparseGrid ? loadSparse(memory, grid) : loadDense(memory, grid),
    memory.copyIn(supply),
    memory.copyIn(demand),
    costSpan,
    priceSpan,
    memory.copyIn(limited),
    true,
  );
}

function loadSparse(
  memory: EngineMemory,
  { depots, customers, size, starts, ends, costs }: SparseGrid,
): Address {
  const loaded = memory.calls.newGrid(depots, customers, false, size);
  memory.calls.loadRows(loaded, memory.copyIn(starts), memory.copyIn(ends), memory.copyIn(costs));
  return loaded;
}

function loadDense(memory: EngineMemory, grid: Grid): Address {
  const { calls } = memory;
  const loaded = calls.newGrid(grid.depots, grid.customers, true, 0);
  // The engine reads two costs at a time, and so may read one past the end.
  const cells = TILE_DEPOTS * Math.min(TILE_CUSTOMERS, grid.customers) + 1;
  const address = calls.allocate(8 * cells);
  const tile = memory.doubles(address, cells);
  for (let first = 0; first < grid.customers; first += TILE_CUSTOMERS) {
    const width = Math.min(TILE_CUSTOMERS, grid.customers - first);
    for (let top = 0; top < grid.depots; top += TILE_DEPOTS) {
      const rows = Math.min(TILE_DEPOTS, grid.depots - top);
      const padded = 4 * Math.ceil(rows / 4);
      for (let k = 0; k < rows; k++)
        tile.set(grid.row(top + k).costs.subarray(first, first + width), k * width);
      tile.fill(Infinity, rows * width, padded * width);
      calls.loadTile(loaded, address, top, padded, first, width);
    }
  }
  return loaded;
}

import { DenseGrid } from '../../model/dense-grid';
import type { Grid } from '../../model/grid';
import type { Network } from '../../model/model';
import { SparseGrid } from '../../model/sparse-grid';
import type { Address } from './engine-calls';
import type { EngineMemory } from './engine-memory';

/** A matrix crosses in tiles that fit the processor's cache, so it is never held twice as doubles. */
const TILE_DEPOTS = 64;
/** Not a power of two, or all its rows would compete for the same few lines of the cache. */
const TILE_CUSTOMERS = 520;

/** Returns the engine's `Problem`. */
export function loadNetwork(memory: EngineMemory, network: Network): Address {
  const { grid, supply, demand, limits, costSpan, priceSpan } = network;
  const limited =
    limits.count() > 0 ? Uint8Array.from(demand, (_, k) => Number(limits.mayLimit(k))) : undefined;
  return memory.calls.newProblem(
    loadGrid(memory, grid),
    memory.copyIn(supply),
    memory.copyIn(demand),
    costSpan,
    priceSpan,
    memory.copyIn(limited),
    true,
  );
}

function loadGrid(memory: EngineMemory, grid: Grid): Address {
  if (grid instanceof DenseGrid) return loadDense(memory, grid);
  if (grid instanceof SparseGrid) return loadSparse(memory, grid);
  throw new TypeError('The engines cannot load this kind of grid.');
}

function loadSparse(memory: EngineMemory, { depots, customers, size, lanes }: SparseGrid): Address {
  const { calls } = memory;
  const loaded = calls.newGrid(depots, customers, false, size);
  const mark = calls.markMemory();
  calls.loadLanes(
    loaded,
    size,
    memory.copyIn(lanes.depot),
    memory.copyIn(lanes.customer),
    memory.copyIn(lanes.cost),
  );
  calls.freeSince(mark);
  return loaded;
}

function loadDense(memory: EngineMemory, grid: DenseGrid): Address {
  const { calls } = memory;
  const loaded = calls.newGrid(grid.depots, grid.customers, true, 0);
  // The engine reads two costs at a time, and so may read one past the end.
  const cells = TILE_DEPOTS * Math.min(TILE_CUSTOMERS, grid.customers) + 1;
  const mark = calls.markMemory();
  const address = calls.allocate(8 * cells);
  const tile = memory.doubles(address, cells);
  for (let first = 0; first < grid.customers; first += TILE_CUSTOMERS) {
    const width = Math.min(TILE_CUSTOMERS, grid.customers - first);
    for (let top = 0; top < grid.depots; top += TILE_DEPOTS) {
      const rows = Math.min(TILE_DEPOTS, grid.depots - top);
      const padded = 4 * Math.ceil(rows / 4);
      for (let k = 0; k < rows; k++) tile.set(grid.rows[top + k].subarray(first, first + width), k * width);
      tile.fill(Infinity, rows * width, padded * width);
      calls.loadTile(loaded, address, top, padded, first, width);
    }
  }
  calls.freeSince(mark);
  return loaded;
}

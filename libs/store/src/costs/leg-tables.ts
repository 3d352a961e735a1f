// Format 2 of a stored table holds the legs of a routing problem, as little-endian 32-bit integers: the metres
// of each leg, with -1 for a closed one, and then the seconds of each. Where only some legs are known, they are
// followed by the place at which each ends, and by where each place's row starts. `depotCount` is the number of
// places, `laneCount` the number of legs, and `hasCells` whether every place has a whole row.
import type { LegTable } from '@haulplan/routing';
import type { Transaction } from '../database';
import { pack, unknownFormat } from '../packed';
import { blocksOfNumbers, joinBlocks } from './cost-blocks';
import { readBlock, saveBlocks } from './cost-tables';

const LEG_FORMAT = 2;

export async function saveLegs(
  tx: Transaction,
  { size, sparse, metres, seconds }: LegTable,
): Promise<string> {
  const head = {
    format: LEG_FORMAT,
    depotCount: size,
    customerCount: size,
    laneCount: metres.length,
    hasCells: !sparse,
    ids: await pack({}),
  };
  return saveBlocks(
    tx,
    head,
    blocksOfNumbers([metres, seconds, ...(sparse ? [sparse.places, sparse.starts] : [])]),
  );
}

export async function loadLegs(db: Transaction, tableId: string): Promise<LegTable> {
  const {
    format,
    depotCount: size,
    laneCount: legs,
    hasCells,
  } = await db.costTable.findUniqueOrThrow({ where: { id: tableId } });
  if (format !== LEG_FORMAT) throw unknownFormat('A table of legs', format);
  const numbers = await joinBlocks(
    Int32Array,
    hasCells ? 2 * legs : 3 * legs + size + 1,
    readBlock(db, tableId),
  );
  return {
    size,
    metres: numbers.subarray(0, legs),
    seconds: numbers.subarray(legs, 2 * legs),
    sparse: hasCells
      ? null
      : { places: numbers.subarray(2 * legs, 3 * legs), starts: numbers.subarray(3 * legs) },
  };
}

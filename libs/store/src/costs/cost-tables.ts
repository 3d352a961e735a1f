import { createHash } from 'node:crypto';
import type { CostTable } from '@haulplan/planning';
import type { Transaction } from '../database';
import { pack, unknownFormat, unpack } from '../packed';
import { BLOCK_FORMAT, blocksOf, decodeLanes, joinBlocks, NUMBERS_PER_LANE } from './cost-blocks';

export async function saveTable(tx: Transaction, table: CostTable): Promise<string> {
  const { depots, customers, cells, lanes } = table;
  const { id } = await tx.costTable.create({
    data: {
      format: BLOCK_FORMAT,
      depotCount: depots.length,
      customerCount: customers.length,
      laneCount: lanes.length,
      hasCells: cells !== null,
      ids: await pack({ depots, customers }),
    },
    select: { id: true },
  });
  let position = 0;
  for (const bytes of blocksOf(table))
    await tx.costBlock.createMany({ data: { tableId: id, position: position++, bytes } });
  return id;
}

export async function loadTable(db: Transaction, tableId: string): Promise<CostTable> {
  const head = await db.costTable.findUniqueOrThrow({ where: { id: tableId } });
  if (head.format !== BLOCK_FORMAT) throw unknownFormat('A cost matrix', head.format);
  const cellCount = head.hasCells ? head.depotCount * head.customerCount : 0;
  const numbers = await joinBlocks(cellCount + head.laneCount * NUMBERS_PER_LANE, async (position) => {
    const block = await db.costBlock.findUniqueOrThrow({
      where: { tableId_position: { tableId, position } },
    });
    return block.bytes;
  });
  return {
    ...(await unpack<Pick<CostTable, 'depots' | 'customers'>>(head.ids)),
    cells: head.hasCells ? numbers.subarray(0, cellCount) : null,
    lanes: decodeLanes(numbers.subarray(cellCount)),
  };
}

export function digestOf(table: CostTable): string {
  const digest = createHash('sha256').update(
    JSON.stringify([table.depots, table.customers, table.cells !== null]),
  );
  for (const block of blocksOf(table)) digest.update(block);
  return digest.digest('hex');
}

export async function deleteUnusedTables(tx: Transaction, ids: string[]): Promise<void> {
  await tx.costTable.deleteMany({ where: { id: { in: ids }, inputs: { none: {} }, versions: { none: {} } } });
}

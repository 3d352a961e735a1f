import { createHash } from 'node:crypto';
import type { CostTable } from '@haulplan/planning';
import type { Prisma, Transaction } from '../database';
import { pack, unknownFormat, unpack } from '../packed';
import { BLOCK_FORMAT, blocksOf, decodeLanes, joinBlocks, NUMBERS_PER_LANE } from './cost-blocks';

export async function saveBlocks(
  tx: Transaction,
  head: Prisma.CostTableCreateManyInput,
  blocks: Iterable<Uint8Array<ArrayBuffer>>,
): Promise<string> {
  const { id } = await tx.costTable.create({ data: head, select: { id: true } });
  let position = 0;
  for (const bytes of blocks)
    await tx.costBlock.createMany({ data: { tableId: id, position: position++, bytes } });
  return id;
}

export const readBlock = (db: Transaction, tableId: string) => async (position: number) =>
  (await db.costBlock.findUniqueOrThrow({ where: { tableId_position: { tableId, position } } })).bytes;

export async function saveTable(tx: Transaction, table: CostTable): Promise<string> {
  const { depots, customers, cells, lanes } = table;
  const counts = { depotCount: depots.length, customerCount: customers.length, laneCount: lanes.length };
  const head = {
    format: BLOCK_FORMAT,
    ...counts,
    hasCells: cells !== null,
    ids: await pack({ depots, customers }),
  };
  return saveBlocks(tx, head, blocksOf(table));
}

const KEEP_MS = 300_000;
/** Smaller tables are quick to read, and would only push a large one out. */
const FEWEST_KEPT_COSTS = 100_000;

/** A run, its solve and the questions about it all want the same table, and a stored table never changes. */
let latest: { tableId: string; table: CostTable; expiry: NodeJS.Timeout } | undefined;

/** The table may be shared with other callers: do not change it. */
export async function loadTable(db: Transaction, tableId: string): Promise<CostTable> {
  if (latest?.tableId === tableId) return latest.table;
  const table = await readTable(db, tableId);
  if ((table.cells?.length ?? 0) + table.lanes.length >= FEWEST_KEPT_COSTS) {
    clearTimeout(latest?.expiry);
    latest = { tableId, table, expiry: setTimeout(() => (latest = undefined), KEEP_MS).unref() };
  }
  return table;
}

async function readTable(db: Transaction, tableId: string): Promise<CostTable> {
  const head = await db.costTable.findUniqueOrThrow({ where: { id: tableId } });
  if (head.format !== BLOCK_FORMAT) throw unknownFormat('A cost matrix', head.format);
  const cellCount = head.hasCells ? head.depotCount * head.customerCount : 0;
  const numbers = await joinBlocks(
    Float64Array,
    cellCount + head.laneCount * NUMBERS_PER_LANE,
    readBlock(db, tableId),
  );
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

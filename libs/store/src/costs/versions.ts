import type { CostTable } from '@haulplan/planning';
import type { Transaction } from '../database';
import { digestOf, saveTable } from './cost-tables';

export const lockOfMatrix = (id: string): string => `cost matrix ${id}`;

/** Returns the version that holds the table: given costs that equal the latest make no new one. Hold the matrix's lock. */
export async function addVersion(
  tx: Transaction,
  id: string,
  table: CostTable,
  derived?: { provenance: Uint8Array<ArrayBuffer>; warnings: string[] },
): Promise<number> {
  const digest = digestOf(table);
  const latest = await tx.costMatrixVersion.findFirst({
    where: { matrixId: id },
    orderBy: { version: 'desc' },
  });
  if (!derived && latest?.digest === digest && !latest.provenance) return latest.version;
  const { lastVersion: version } = await tx.costMatrix.upsert({
    where: { id },
    create: { id, lastVersion: 1 },
    update: { lastVersion: { increment: 1 } },
  });
  const tableId = await saveTable(tx, table);
  await tx.costMatrixVersion.createMany({
    data: { matrixId: id, version, digest, tableId, warnings: [], ...derived },
  });
  return version;
}

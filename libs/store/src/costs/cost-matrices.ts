import { CostMatrixSummary, CostMatrixVersion, type Page } from '@haulplan/contracts';
import type { CostTable } from '@haulplan/planning';
import { lockName } from '../bulk';
import type { Database, Prisma, Transaction } from '../database';
import { BY_ID, NEWEST_FIRST, pageById, type PageRequest } from '../paging';
import { deleteUnusedTables, loadTable } from './cost-tables';
import { stateOf } from './derivations';
import { addVersion, lockOfMatrix } from './versions';

export interface StoredMatrix {
  summary: CostMatrixVersion;
  tableId: string;
  table: CostTable;
}

const SIZED = {
  include: { table: { select: { depotCount: true, customerCount: true } } },
  omit: { provenance: true },
} as const;
const LATEST = { orderBy: { version: 'desc' }, ...SIZED } as const;
const AS_IT_STANDS = { versions: { ...LATEST, take: 1 }, derivation: true } as const;
const NOT_DELETED = { OR: [{ versions: { some: {} } }, { derivation: { isNot: null } }] };
const UNBUILT = { version: null, depotCount: 0, customerCount: 0, createdAt: null, warnings: [] };

function versionOf({
  matrixId,
  version,
  table,
  createdAt,
  warnings,
}: Prisma.CostMatrixVersionGetPayload<typeof SIZED>): CostMatrixVersion {
  return { id: matrixId, version, ...table, createdAt, warnings };
}

function summaryOf({
  id,
  versions,
  derivation,
}: Prisma.CostMatrixGetPayload<{ include: typeof AS_IT_STANDS }>): CostMatrixSummary {
  return { id, ...(versions.map(versionOf).at(0) ?? UNBUILT), derivation: derivation && stateOf(derivation) };
}

async function stopDeriving(tx: Transaction, id: string): Promise<boolean> {
  return (await tx.derivation.deleteMany({ where: { matrixId: id } })).count > 0;
}

export class CostMatrices {
  constructor(private readonly db: Database) {}

  /** Stores each table as its matrix's next version, unless it equals the latest. All or nothing. */
  put(matrices: { id: string; table: CostTable }[]): Promise<CostMatrixSummary[]> {
    return this.db.$transaction(async (tx) => {
      for (const id of matrices.map(({ id }) => id).sort()) await lockName(tx, lockOfMatrix(id));
      const stored: CostMatrixSummary[] = [];
      for (const { id, table } of matrices) {
        await addVersion(tx, id, table);
        await stopDeriving(tx, id);
        stored.push(
          summaryOf(await tx.costMatrix.findUniqueOrThrow({ where: { id }, include: AS_IT_STANDS })),
        );
      }
      return stored;
    });
  }

  async find(id: string): Promise<CostMatrixSummary | null> {
    const row = await this.db.costMatrix.findFirst({ where: { id, ...NOT_DELETED }, include: AS_IT_STANDS });
    return row && summaryOf(row);
  }

  /** The latest version, unless one is named. */
  async load(id: string, version?: number): Promise<StoredMatrix | null> {
    const row = await this.db.costMatrixVersion.findFirst({ where: { matrixId: id, version }, ...LATEST });
    return (
      row && { summary: versionOf(row), tableId: row.tableId, table: await loadTable(this.db, row.tableId) }
    );
  }

  async list(request: PageRequest): Promise<Page<CostMatrixSummary>> {
    const page = pageById(request);
    const rows = await this.db.costMatrix.findMany({
      ...page,
      where: { ...page.where, ...NOT_DELETED },
      include: AS_IT_STANDS,
    });
    return BY_ID.page(rows, request, ({ id }) => id, summaryOf);
  }

  async listVersions(id: string, request: PageRequest): Promise<Page<CostMatrixVersion>> {
    const where = { matrixId: id, version: { lt: NEWEST_FIRST.after(request) } };
    const rows = await this.db.costMatrixVersion.findMany({ where, ...LATEST, take: request.limit + 1 });
    return NEWEST_FIRST.page(rows, request, ({ version }) => version, versionOf);
  }

  /** Costs that a plan was made from stay with that plan. */
  delete(id: string): Promise<boolean> {
    return this.db.$transaction(async (tx) => {
      await lockName(tx, lockOfMatrix(id));
      const versions = await tx.costMatrixVersion.findMany({
        where: { matrixId: id },
        select: { tableId: true },
      });
      await tx.costMatrixVersion.deleteMany({ where: { matrixId: id } });
      await deleteUnusedTables(
        tx,
        versions.map(({ tableId }) => tableId),
      );
      return (await stopDeriving(tx, id)) || versions.length > 0;
    });
  }
}

import type { CostTable } from '@haulplan/planning';
import { lockName } from '../bulk';
import type { Database, Prisma } from '../database';
import { BY_ID, NEWEST_FIRST, type Page, pageById, type PageRequest } from '../paging';
import { deleteUnusedTables, digestOf, loadTable, saveTable } from './cost-tables';

export interface MatrixVersion {
  id: string;
  version: number;
  depotCount: number;
  customerCount: number;
  createdAt: Date;
}

export interface StoredMatrix {
  summary: MatrixVersion;
  tableId: string;
  table: CostTable;
}

const WITH_SIZE = { table: { select: { depotCount: true, customerCount: true } } } as const;
const LATEST = { orderBy: { version: 'desc' }, include: WITH_SIZE } as const;

type VersionRow = Prisma.CostMatrixVersionGetPayload<{ include: typeof WITH_SIZE }>;

const summaryOf = ({ matrixId, version, table, createdAt }: VersionRow): MatrixVersion => ({
  id: matrixId,
  version,
  ...table,
  createdAt,
});

export class CostMatrices {
  constructor(private readonly db: Database) {}

  /** Stores each table as its matrix's next version, unless it equals the latest. All or nothing. */
  put(matrices: { id: string; table: CostTable }[]): Promise<MatrixVersion[]> {
    return this.db.$transaction(async (tx) => {
      for (const id of matrices.map(({ id }) => id).sort()) await lockName(tx, `cost matrix ${id}`);
      const versions: VersionRow[] = [];
      for (const { id, table } of matrices) {
        const digest = digestOf(table);
        const latest = await tx.costMatrixVersion.findFirst({ where: { matrixId: id }, ...LATEST });
        if (latest?.digest === digest) {
          versions.push(latest);
          continue;
        }
        const { lastVersion } = await tx.costMatrix.upsert({
          where: { id },
          create: { id, lastVersion: 1 },
          update: { lastVersion: { increment: 1 } },
        });
        const data = { matrixId: id, version: lastVersion, digest, tableId: await saveTable(tx, table) };
        versions.push(await tx.costMatrixVersion.create({ data, include: WITH_SIZE }));
      }
      return versions.map(summaryOf);
    });
  }

  async exists(id: string): Promise<boolean> {
    return (await this.db.costMatrixVersion.count({ where: { matrixId: id } })) > 0;
  }

  /** The latest version, unless one is named. */
  async load(id: string, version?: number): Promise<StoredMatrix | null> {
    const row = await this.db.costMatrixVersion.findFirst({ where: { matrixId: id, version }, ...LATEST });
    return (
      row && { summary: summaryOf(row), tableId: row.tableId, table: await loadTable(this.db, row.tableId) }
    );
  }

  async list(request: PageRequest): Promise<Page<MatrixVersion>> {
    const page = pageById(request);
    const rows = await this.db.costMatrix.findMany({
      ...page,
      where: { ...page.where, versions: { some: {} } },
      include: { versions: { ...LATEST, take: 1 } },
    });
    return BY_ID.page(
      rows.flatMap(({ versions }) => versions),
      request,
      ({ matrixId }) => matrixId,
      summaryOf,
    );
  }

  async listVersions(id: string, request: PageRequest): Promise<Page<MatrixVersion>> {
    const where = { matrixId: id, version: { lt: NEWEST_FIRST.after(request) } };
    const rows = await this.db.costMatrixVersion.findMany({ where, ...LATEST, take: request.limit + 1 });
    return NEWEST_FIRST.page(rows, request, ({ version }) => version, summaryOf);
  }

  /** Costs that a plan was made from stay with that plan. */
  delete(id: string): Promise<boolean> {
    return this.db.$transaction(async (tx) => {
      await lockName(tx, `cost matrix ${id}`);
      const versions = await tx.costMatrixVersion.findMany({ where: { matrixId: id } });
      await tx.costMatrixVersion.deleteMany({ where: { matrixId: id } });
      await deleteUnusedTables(
        tx,
        versions.map(({ tableId }) => tableId),
      );
      return versions.length > 0;
    });
  }
}

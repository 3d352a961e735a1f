import type { Page } from '@haulplan/contracts';
import { type BulkTable, upsertRows } from '../bulk';
import { type Database, Prisma, type Transaction } from '../database';
import { BY_ID, pageById, type PageRequest } from '../paging';
import { withTerms, withTermsApart } from './places';

/** What Catalog needs of a Prisma model. */
interface Model<Row> {
  findUnique(args: { where: { id: string } }): Promise<Row | null>;
  findMany(args: ReturnType<typeof pageById>): Promise<Row[]>;
}

/** Things that are kept under the user's own ids. */
export class Catalog<Row extends { id: string }> {
  constructor(
    private readonly db: Database,
    private readonly model: Model<Row>,
    private readonly table: BulkTable,
    private readonly afterChange?: (tx: Transaction) => Promise<void>,
  ) {}

  async find(id: string): Promise<Row | null> {
    const row = await this.model.findUnique({ where: { id } });
    return row && (withTerms(row) as Row);
  }

  async list(request: PageRequest): Promise<Page<Row>> {
    return BY_ID.page(
      await this.model.findMany(pageById(request)),
      request,
      ({ id }) => id,
      (row) => withTerms(row) as Row,
    );
  }

  /** All or nothing. */
  upsert(rows: Row[]): Promise<void> {
    return this.db.$transaction(async (tx) => {
      await upsertRows(
        tx,
        this.table,
        rows.map((row) => withTermsApart(row, this.table)),
      );
      await this.afterChange?.(tx);
    });
  }

  delete(id: string): Promise<boolean> {
    return this.db.$transaction(async (tx) => {
      const deleted = await tx.$executeRaw`DELETE FROM ${Prisma.raw(this.table.name)} WHERE id = ${id}`;
      if (deleted > 0) await this.afterChange?.(tx);
      return deleted > 0;
    });
  }

  names(): Promise<{ id: string; name: string | null }[]> {
    return this.db.$queryRaw`SELECT id, name FROM ${Prisma.raw(this.table.name)}`;
  }

  async unknownAmong(ids: string[]): Promise<Set<string>> {
    const rows = await this.db.$queryRaw<{ id: string }[]>`
      SELECT given.id FROM json_array_elements_text(${JSON.stringify([...new Set(ids)])}::json) AS given (id)
      EXCEPT SELECT id FROM ${Prisma.raw(this.table.name)}`;
    return new Set(rows.map(({ id }) => id));
  }
}

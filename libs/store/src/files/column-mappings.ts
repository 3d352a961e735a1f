import type { ColumnMapping, Page } from '@haulplan/contracts';
import type { Database, Prisma } from '../database';
import { BY_ID, pageById, type PageRequest } from '../paging';

const mappingOf = (row: { id: string; tables: unknown }) => row as ColumnMapping;

export class ColumnMappings {
  constructor(private readonly db: Database) {}

  async all(): Promise<ColumnMapping[]> {
    return (await this.db.columnMapping.findMany({ orderBy: { id: 'asc' } })).map(mappingOf);
  }

  async list(request: PageRequest): Promise<Page<ColumnMapping>> {
    return BY_ID.page(
      await this.db.columnMapping.findMany(pageById(request)),
      request,
      ({ id }) => id,
      mappingOf,
    );
  }

  async find(id: string): Promise<ColumnMapping | null> {
    const row = await this.db.columnMapping.findUnique({ where: { id } });
    return row && mappingOf(row);
  }

  async save({ id, tables }: ColumnMapping): Promise<void> {
    const update = { tables: tables as unknown as Prisma.InputJsonArray };
    await this.db.columnMapping.upsert({ where: { id }, create: { id, ...update }, update });
  }

  async delete(id: string): Promise<boolean> {
    return (await this.db.columnMapping.deleteMany({ where: { id } })).count > 0;
  }
}

import { createHash, randomBytes } from 'node:crypto';
import { ApiKey, NewApiKey, type Page, type Role } from '@haulplan/contracts';
import type { Database } from './database';
import { BY_ID, type PageRequest } from './paging';

/** What plans record when HAULPLAN_API_KEY made them. No stored key may take it. */
export const ENVIRONMENT_KEY_NAME = 'environment';

/** Keys are long and random, so a fast hash protects them as well as a slow one would. */
export const hashOfKey = (key: string): string => createHash('sha256').update(key).digest('hex');

const omit = { hash: true } as const;

export class ApiKeys {
  constructor(private readonly db: Database) {}

  /** Only the key's hash is kept. Null if the name is taken, also by a revoked key. */
  async create(name: string, role: Role): Promise<NewApiKey | null> {
    if (name === ENVIRONMENT_KEY_NAME) return null;
    const key = `hp_${randomBytes(24).toString('base64url')}`;
    const data = { name, role, hash: hashOfKey(key) };
    const created = (await this.db.apiKey.createManyAndReturn({ data, skipDuplicates: true, omit })).at(0);
    return created ? { ...created, key } : null;
  }

  /** Makes an admin key if the database has never had a key. */
  async createFirst(): Promise<string | null> {
    if ((await this.db.apiKey.count()) > 0) return null;
    return (await this.create('admin', 'admin'))?.key ?? null;
  }

  /** Null if the key is unknown or revoked. */
  identify(key: string): Promise<ApiKey | null> {
    return this.db.apiKey.findUnique({ where: { hash: hashOfKey(key), revokedAt: null }, omit });
  }

  async list(request: PageRequest): Promise<Page<ApiKey>> {
    const where = { name: { gt: BY_ID.after(request) } };
    const rows = await this.db.apiKey.findMany({
      where,
      orderBy: { name: 'asc' },
      take: request.limit + 1,
      omit,
    });
    return BY_ID.page(rows, request, ({ name }) => name);
  }

  /** False if there is no such key. */
  async revoke(name: string): Promise<boolean> {
    await this.db.apiKey.updateMany({ where: { name, revokedAt: null }, data: { revokedAt: new Date() } });
    return (await this.db.apiKey.count({ where: { name } })) > 0;
  }
}

import { createHash, randomBytes } from 'node:crypto';
import type { Database } from './database';

/** Keys are long and random, so a fast hash protects them as well as a slow one would. */
export const hashOfKey = (key: string): string => createHash('sha256').update(key).digest('hex');

export class ApiKeys {
  constructor(private readonly db: Database) {}

  /** Makes a key if the database has none, and returns it. Only its hash is kept. */
  async createFirst(): Promise<string | null> {
    const key = `hp_${randomBytes(24).toString('base64url')}`;
    const { count } = await this.db.apiKey.createMany({
      data: { name: 'admin', role: 'admin', hash: hashOfKey(key) },
      skipDuplicates: true,
    });
    return count > 0 ? key : null;
  }

  async exists(key: string): Promise<boolean> {
    return (await this.db.apiKey.count({ where: { hash: hashOfKey(key) } })) > 0;
  }
}

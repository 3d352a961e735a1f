import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '@haulplan/config';
import { type Database, startEmbeddedPostgres } from './embedded-postgres';

/** An embedded database that is deleted when it stops. */
export async function startScratchPostgres(): Promise<Database> {
  const folder = mkdtempSync(join(tmpdir(), 'haulplan-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const database = await startEmbeddedPostgres(folder, createLogger({ logLevel: 'warn' }), 'refuse');
    return { url: database.url, stop: () => database.stop().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}

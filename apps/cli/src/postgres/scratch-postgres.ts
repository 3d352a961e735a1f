import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger, readConfig } from '@haulplan/config';
import { type Database, startEmbeddedPostgres } from './embedded-postgres';

/** An embedded database that is deleted when it stops. */
export async function startScratchPostgres(): Promise<Database> {
  const folder = mkdtempSync(join(tmpdir(), 'haulplan-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const config = readConfig({
      HAULPLAN_DATA_DIR: folder,
      HAULPLAN_POSTGRES_BIN: process.env.HAULPLAN_POSTGRES_BIN,
      HAULPLAN_LOG_LEVEL: 'warn',
    });
    const database = await startEmbeddedPostgres(config, createLogger(config), 'refuse');
    return { ...database, stop: () => database.stop().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}

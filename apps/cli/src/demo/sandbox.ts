import { randomBytes } from 'node:crypto';
import { readConfig } from '@haulplan/config';
import { startScratchPostgres } from '../postgres/scratch-postgres';
import { start } from '../start';

export interface Sandbox {
  url: string;
  adminKey: string;
  stop(): Promise<void>;
}

/** A whole Haulplan that leaves nothing behind. It heeds no other variables, so it cannot reach real data. */
export async function startSandbox({ HOST, PORT }: NodeJS.ProcessEnv): Promise<Sandbox> {
  const adminKey = randomBytes(16).toString('hex');
  const config = readConfig({
    HOST,
    PORT: PORT || '0',
    HAULPLAN_API_KEY: adminKey,
    HAULPLAN_LOG_LEVEL: 'warn',
  });
  const database = await startScratchPostgres();
  try {
    const running = await start({ ...config, databaseUrl: database.url }, { api: true, worker: true });
    return { url: running.url as string, adminKey, stop: () => running.stop().then(() => database.stop()) };
  } catch (error) {
    await database.stop();
    throw error;
  }
}

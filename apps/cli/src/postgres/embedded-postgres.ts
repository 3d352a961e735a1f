import { chmodSync, mkdirSync, readdirSync } from 'node:fs';
import { type Logger, messageOf, SetupError } from '@haulplan/config';
import { prepareBinaries } from './binaries';
import { Cluster } from './cluster';
import { lockFolder } from './folder-lock';
import { freePort } from './free-port';
import { PostgresServer } from './postgres-server';

export interface Database {
  url: string;
  stop(): Promise<void>;
}

function createPrivateFolder(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    // A folder that holds other things is not ours to close. Our own files in it are private in any case.
    if (readdirSync(dataDir).length === 0) chmodSync(dataDir, 0o700);
  } catch (error) {
    throw new SetupError(
      `The data folder cannot be made (${messageOf(error)}). Set HAULPLAN_DATA_DIR to another.`,
    );
  }
}

/** Starts the database in `dataDir`. If another process runs it already, `whenInUse` says what to do. */
export async function startEmbeddedPostgres(
  dataDir: string,
  log: Logger,
  whenInUse: 'join' | 'refuse',
): Promise<Database> {
  createPrivateFolder(dataDir);
  const cluster = new Cluster(dataDir);
  const unlock = await lockFolder(dataDir);
  if (!unlock) {
    const running = whenInUse === 'join' && cluster.lastServer();
    if (running) return { url: cluster.url(running.port), stop: () => Promise.resolve() };
    throw new SetupError(
      `Haulplan is already running on the data folder ${dataDir}. Stop it, or set HAULPLAN_DATA_DIR to another folder.`,
    );
  }

  const binaries = prepareBinaries(dataDir);
  cluster.createIfMissing(binaries);
  const port = await freePort();
  const server = new PostgresServer(cluster, binaries, port, log);
  await server.start();
  return { url: cluster.url(port), stop: () => server.stop().finally(unlock) };
}

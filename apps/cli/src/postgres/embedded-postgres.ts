import { chmodSync, mkdirSync, readdirSync } from 'node:fs';
import { type Logger, messageOf, SetupError } from '@haulplan/config';
import { type Build, chooseBuild, type LocalSettings } from './choose-build';
import { Cluster } from './cluster';
import { isLocked, lockFolder } from './folder-lock';
import { freePort } from './free-port';
import { unpackNpmCopy } from './npm-copy';
import { PostgresServer } from './postgres-server';

export interface Database {
  url: string;
  /** Set if this process runs it. */
  build?: Build;
  stop(): Promise<void>;
}

type WhenInUse = 'join' | 'refuse';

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

function joinOrRefuse(dataDir: string, whenInUse: WhenInUse): Database {
  const cluster = new Cluster(dataDir);
  const running = whenInUse === 'join' && cluster.lastServer();
  if (running) return { url: cluster.url(running.port), stop: () => Promise.resolve() };
  throw new SetupError(
    `Haulplan is already running on the data folder ${dataDir}. Stop it, or set HAULPLAN_DATA_DIR to another folder.`,
  );
}

/** Starts the database in the data folder. If another process runs it already, `whenInUse` says what to do. */
export async function startEmbeddedPostgres(
  settings: LocalSettings,
  log: Logger,
  whenInUse: WhenInUse,
): Promise<Database> {
  const { dataDir } = settings;
  // Joining needs no build, and nothing is written until one is chosen.
  if (await isLocked(dataDir)) return joinOrRefuse(dataDir, whenInUse);
  const build = chooseBuild(settings);
  createPrivateFolder(dataDir);
  const unlock = await lockFolder(dataDir);
  if (!unlock) return joinOrRefuse(dataDir, whenInUse);

  const binaries = build.isNpmCopy ? unpackNpmCopy(dataDir) : build.folder;
  const cluster = new Cluster(dataDir);
  cluster.createIfMissing(binaries);
  const port = await freePort();
  const server = new PostgresServer(cluster, binaries, port, log);
  await server.start();
  return { url: cluster.url(port), build, stop: () => server.stop().finally(unlock) };
}

import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Config } from '@haulplan/config';
import { chooseBuild, describeBuild } from '../postgres/choose-build';
import { Cluster } from '../postgres/cluster';
import { isLocked } from '../postgres/folder-lock';
import { checkDatabase, type Visit } from './check-database';
import { findingsOn } from './finding';

const { ok, fault } = findingsOn('Database');

function requireWritable(dataDir: string): void {
  let nearest = dataDir;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    accessSync(`${nearest}/.`, constants.W_OK);
  } catch {
    throw new Error(`Haulplan cannot write in ${nearest}. Set HAULPLAN_DATA_DIR to another folder.`);
  }
}

/** Looks inside only if a server runs it: starting it would change the folder. */
export async function checkLocalDatabase(config: Config): Promise<Visit> {
  const { dataDir } = config;
  try {
    requireWritable(dataDir);
    const cluster = new Cluster(dataDir);
    const running = (await isLocked(dataDir)) && cluster.lastServer();
    if (running) return await checkDatabase({ url: cluster.url(running.port) }, config);
    const text = `It is not running. The next start runs ${describeBuild(chooseBuild(config))}, on ${dataDir}.`;
    return { findings: [ok(text)], depots: [] };
  } catch (error) {
    return { findings: [fault(error)], depots: [] };
  }
}

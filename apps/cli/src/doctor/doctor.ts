import type { Config } from '@haulplan/config';
import { checkDatabase } from './check-database';
import { checkLocalDatabase } from './check-local-database';
import { checkOsrm } from './check-osrm';
import { checkRedisQueue } from './check-queue';
import { checkSettings } from './check-settings';
import { type Finding, findingsOn } from './finding';

async function* checkServices(config: Config): AsyncGenerator<Finding> {
  const { databaseUrl: url, databaseDirectUrl: directUrl, redisUrl } = config;
  const { findings, installationId, depots } = await (url === undefined
    ? checkLocalDatabase(config)
    : checkDatabase({ url, directUrl }, config));
  yield* findings;
  if (redisUrl !== undefined) yield await checkRedisQueue(redisUrl, installationId);
  else if (!findings.some(({ part }) => part === 'Queue')) {
    const queue = findingsOn('Queue');
    yield findings.some(({ level }) => level === 'fault')
      ? queue.warning('Not checked, because it runs on the database. Mend that first.')
      : queue.ok('BullMQ on that database.');
  }
  yield await checkOsrm(config, depots);
}

/** Changes nothing. The exit code is 1 if something would keep Haulplan from working. */
export async function runDoctor(): Promise<void> {
  const report = ({ level, part, text }: Finding) => {
    console.log(`${level.padEnd(9)}${part.padEnd(10)}${text}`);
    if (level === 'fault') process.exitCode = 1;
  };
  const { config, findings } = checkSettings(process.env);
  findings.forEach(report);
  if (!config) console.log('Mend the settings, and run this again to check the rest.');
  else for await (const finding of checkServices(config)) report(finding);
}

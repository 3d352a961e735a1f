import { createLogger, readConfig } from '@haulplan/config';
import { migrate } from '@haulplan/store';
import { greeting, queueLine } from './greeting';
import { openDatabase, type Roles, start } from './start';
import { stopSignal } from './stop-signal';

export async function runUntilStopped(roles: Roles): Promise<void> {
  const config = readConfig(process.env);
  const stopped = stopSignal();
  const running = await start(config, roles);
  const { services, url } = running;
  try {
    // Made only once the API listens, so that a failed start cannot use up the key's one showing.
    const newKey =
      url !== undefined && config.apiKey === undefined ? await services.store.apiKeys.createFirst() : null;
    console.log(
      url === undefined
        ? `Haulplan worker is running, with ${queueLine(services)}.`
        : greeting(services, url, newKey),
    );
    await stopped;
    services.log.info('stopping, once the work under way is done');
  } finally {
    await running.stop();
  }
  // Connections to a queue that is down would keep retrying, and keep the process alive.
  process.exit(0);
}

export async function runMigrations(): Promise<void> {
  const config = readConfig(process.env);
  const database = await openDatabase(config, createLogger(config), 'join');
  try {
    const applied = await migrate(database.url);
    console.log(applied.length === 0 ? 'The database is up to date.' : `Applied ${applied.join(', ')}.`);
  } finally {
    await database.stop();
  }
}

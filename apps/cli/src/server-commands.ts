import { readConfig } from '@haulplan/config';
import { greeting, queueLine } from './greeting';
import { type Roles, start } from './start';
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

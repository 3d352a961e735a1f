import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { fail } from '../fail';
import { stopSignal } from '../stop-signal';
import { ApiClient } from './api-client';
import { planToday, storeDay } from './example-day';
import { type Sandbox, startSandbox } from './sandbox';
import { tellDay } from './story';
import { planWeek } from './week';

const INTERRUPTED = 130;
const SIGNAL_MS = 200;

async function demonstrate({ url, adminKey }: Sandbox, serve: boolean): Promise<string> {
  const admin = new ApiClient(url, adminKey);
  const { key } = await admin.send<{ key: string }>('POST', 'keys', { name: 'dispatcher', role: 'write' });
  const api = new ApiClient(url, key);
  await storeDay(api);
  const plan = await (serve ? planWeek : planToday)(api);
  const next = serve
    ? `Open this plan's map, and a week of history:

  ${url}/#/plans/${plan.id}?key=${key}

The API is described at ${url}/docs, and takes the key in that link.
Ctrl-C stops the demo and deletes its data.`
    : 'To see it on a map, with a week of history: npm run demo -- --serve';
  return `${await tellDay(api, plan)}\n${next}`;
}

async function runDemo({ serve }: { serve: boolean }): Promise<void> {
  const stopped = stopSignal();
  console.error('Starting a throw-away database, the API and a worker...\n');
  const sandbox = await startSandbox(serve ? process.env : {}).catch(async (error: unknown) => {
    // A terminal's Ctrl-C also reaches the database's setup, which then fails before our own signal is seen.
    if (await Promise.race([stopped.then(() => true), sleep(SIGNAL_MS, false)])) process.exit(INTERRUPTED);
    throw error;
  });
  let text: string | undefined;
  try {
    text = await Promise.race([demonstrate(sandbox, serve), stopped.then(() => undefined)]);
    if (text !== undefined) console.log(text);
    if (serve) await stopped;
  } finally {
    await sandbox.stop();
  }
  process.exitCode = text === undefined ? INTERRUPTED : 0;
}

new Command('npm run demo --')
  .description(
    'Routes a day of drinks deliveries around Ghent and Antwerp, on a database that is deleted afterwards.',
  )
  .option('--serve', 'keep running, with a week of history to look at in the console', false)
  .showHelpAfterError()
  .action(runDemo)
  .parseAsync()
  .catch(fail);

import { Config } from '@haulplan/config';
import { JobQueue } from '@haulplan/queue';
import { type Build, describeBuild } from './postgres/build';

const FIRST_PROBLEM = {
  depots: [
    { id: 'Ghent', supply: 30 },
    { id: 'Liege', supply: 50 },
  ],
  customers: [
    { id: 'Bruges', demand: 25 },
    { id: 'Namur', demand: 35 },
  ],
  costs: [
    [4, 6],
    [7, 8],
  ],
};

const queueLine = (queue: JobQueue): string =>
  `BullMQ on ${queue.backendName === 'redis' ? 'Redis' : 'PostgreSQL'}`;

export const workerGreeting = (queue: JobQueue, build?: Build): string =>
  `Haulplan worker is running, with ${queueLine(queue)}.${build ? ` It runs ${describeBuild(build)}.` : ''}`;

/** `newKey` is a key that was generated just now. Any other is a secret, and is never printed. */
export function greeting(
  config: Config,
  queue: JobQueue,
  url: string,
  newKey: string | null,
  build?: Build,
): string {
  const { databaseUrl, dataDir, apiKey } = config;
  const unseenKey =
    apiKey === undefined
      ? 'the one shown at first start (if it is lost: haulplan keys create NAME --role admin)'
      : 'the one in HAULPLAN_API_KEY';
  return `
Haulplan is listening on ${url}

  Console   ${url}/
  API docs  ${url}/docs
  Data      ${databaseUrl === undefined ? dataDir : 'the PostgreSQL server in DATABASE_URL'}${build ? `\n  Database  ${describeBuild(build)}` : ''}
  Queue     ${queueLine(queue)}
  API key   ${newKey === null ? unseenKey : `${newKey}   (shown only this once: keep it)`}

Try it:

  curl '${url}/v1/transportation-problems?wait=10' \\
    -H "Authorization: Bearer ${newKey ?? '$HAULPLAN_API_KEY'}" -H 'Content-Type: application/json' \\
    -d '${JSON.stringify(FIRST_PROBLEM)}'
`;
}

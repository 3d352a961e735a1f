import { checkQueueSchema, checkRedis, queueSchemaBeside } from '@haulplan/queue';
import type { Session, Store } from '@haulplan/store';
import { type Finding, findingsOn } from './finding';

const { ok, warning, fault } = findingsOn('Queue');
const LONG_WAIT_SECONDS = 60;

export const checkRedisQueue = (url: string, installationId?: string): Promise<Finding> =>
  checkRedis(url, installationId).then((version) => ok(`BullMQ on Redis ${version}.`), fault);

export function checkPostgresQueue({ client, schema }: Session): Promise<Finding> {
  const name = queueSchemaBeside(schema);
  const describe = (lacking: string) =>
    `BullMQ on PostgreSQL, in the schema "${name}".${lacking === 'nothing' ? '' : ' The next start sets it up.'}`;
  return checkQueueSchema(client, name).then((lacking) => ok(describe(lacking)), fault);
}

export async function checkWorkers(store: Store): Promise<Finding[]> {
  const { oldestQueuedSeconds, mostOverdueScheduleSeconds } = await store.vitalSigns();
  const waits = [
    { what: 'A plan has been queued', seconds: oldestQueuedSeconds },
    { what: 'A schedule has been due', seconds: mostOverdueScheduleSeconds },
  ];
  return waits
    .filter(({ seconds }) => seconds > LONG_WAIT_SECONDS)
    .map(({ what, seconds }) =>
      warning(
        `${what} for ${Math.round(seconds / 60)} min. Start a worker with these settings, or one more.`,
      ),
    );
}

import { type Config, createLogger } from '@haulplan/config';
import {
  checkServer,
  type DatabaseUrls,
  describeDatabase,
  factsOf,
  MOST_CONNECTIONS,
  pendingAmong,
  readMigrations,
  type Session,
  Store,
  withSession,
} from '@haulplan/store';
import { coordinatesOf } from '@haulplan/travel';
import type { Place } from './check-osrm';
import { checkPostgresQueue, checkWorkers } from './check-queue';
import { type Finding, findingsOn } from './finding';

const { ok, warning, fault } = findingsOn('Database');
const DEPOTS_TO_TRY = 20;

/** The findings, and what the later checks need from the database. */
export interface Visit {
  findings: Finding[];
  installationId?: string;
  depots: Place[];
}

async function lookInside(store: Store, visit: Visit): Promise<void> {
  visit.findings.push(...(await checkWorkers(store)));
  const { items } = await store.depots.list({ limit: DEPOTS_TO_TRY });
  visit.depots = items.flatMap((depot) => {
    const place = coordinatesOf(depot);
    return place ? [{ ...place, id: depot.id }] : [];
  });
}

async function inspect(session: Session, config: Config, visit: Visit): Promise<void> {
  const facts = await factsOf(session);
  const warnings = checkServer(session, facts);
  if (facts.connections < MOST_CONNECTIONS)
    warnings.push(
      `The role may have ${facts.connections} connections, and a process may need ${MOST_CONNECTIONS}. Raise the limit.`,
    );
  const pending = await pendingAmong(readMigrations(), session);
  const database = session.isInstalled ? await describeDatabase(session) : undefined;
  const state =
    pending.length === 0
      ? 'Its tables are up to date.'
      : `The next start ${database ? 'updates' : 'makes'} its tables.`;
  const where = `PostgreSQL ${facts.version}, database "${facts.database}", schema "${session.schema}".`;
  visit.findings.push(ok(`${where} ${state}`), ...warnings.map(warning));
  visit.installationId = database?.installationId;
  if (config.redisUrl === undefined) visit.findings.push(await checkPostgresQueue(session));
  if (!database || pending.length > 0) return;
  const store = new Store(database, config, createLogger({ logLevel: 'silent' }));
  await lookInside(store, visit).finally(() => store.close());
}

export async function checkDatabase(urls: DatabaseUrls, config: Config): Promise<Visit> {
  const visit: Visit = { findings: [], depots: [] };
  await withSession(urls, (session) => inspect(session, config, visit)).catch((error: unknown) =>
    visit.findings.push(fault(error)),
  );
  return visit;
}

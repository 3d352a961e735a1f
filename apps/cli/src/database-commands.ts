import { type Config, createLogger, readConfig, SetupError } from '@haulplan/config';
import { ApiKeyFields, validated } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import {
  allItems,
  backUp,
  checkServer,
  describeDatabase,
  factsOf,
  migrate,
  restore,
  type Session,
  Store,
  withSession,
} from '@haulplan/store';
import { openDatabase } from './open-database';

const waiting = { tell: (message: string) => console.error(message) };

/** Joins the embedded database if a server runs it, and otherwise runs it for as long as this takes. */
async function withDatabase(work: (session: Session, config: Config) => Promise<void>): Promise<void> {
  const config = readConfig(process.env);
  const database = await openDatabase(config, createLogger(config), 'join');
  await withSession(database, (session) => work(session, config)).finally(() => database.stop());
}

const withCheckedDatabase: typeof withDatabase = (work) =>
  withDatabase(async (session, config) => {
    checkServer(session, await factsOf(session)).forEach(waiting.tell);
    await work(session, config);
  });

function withStore(work: (store: Store) => Promise<void>): Promise<void> {
  return withCheckedDatabase(async (session, config) => {
    await migrate(session, waiting);
    const store = new Store(await describeDatabase(session), config, createLogger(config));
    await work(store).finally(() => store.close());
  });
}

export const runMigrations = (): Promise<void> =>
  withCheckedDatabase(async (session) => {
    const applied = await migrate(session, waiting);
    console.log(applied.length === 0 ? 'The database is up to date.' : `Applied ${applied.join(', ')}.`);
  });

/** Whatever is wrong with a server, its data can be taken off it. */
export const runBackup = (file: string): Promise<void> =>
  withDatabase(async (session) =>
    console.log(`Wrote ${file}. Plans in it: ${await backUp(session, file, waiting)}.`),
  );

export const runRestore = (file: string): Promise<void> =>
  withCheckedDatabase(async (session) =>
    console.log(`Restored ${file}. Plans in it: ${await restore(session, file, waiting)}.`),
  );

function keyFields(given: object): ApiKeyFields {
  try {
    return validated(ApiKeyFields, given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new SetupError(
      error.faults.map(({ pointer, detail }) => `${pointer.slice(1)}: ${detail}`).join('\n'),
    );
  }
}

export function createKey(given: { name: string; role: string }): Promise<void> {
  const { name, role } = keyFields(given);
  return withStore(async ({ apiKeys }) => {
    const created = await apiKeys.create(name, role);
    if (!created) throw new SetupError(`The name "${name}" is taken. A revoked key keeps its name.`);
    console.error(`Key "${name}" has the ${role} role. It is shown only this once:`);
    console.log(created.key);
  });
}

export const listKeys = (): Promise<void> =>
  withStore(async ({ apiKeys }) => {
    for (const { name, role, createdAt, revokedAt } of await allItems((page) => apiKeys.list(page))) {
      const state = revokedAt ? `revoked ${revokedAt.toISOString()}` : 'active';
      console.log([name, role, `created ${createdAt.toISOString()}`, state].join('\t'));
    }
  });

export const revokeKey = (name: string): Promise<void> =>
  withStore(async ({ apiKeys }) => {
    if (!(await apiKeys.revoke(name))) throw new SetupError(`There is no key "${name}".`);
    console.log(`Key "${name}" is revoked.`);
  });

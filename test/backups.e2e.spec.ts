import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { tablesMadeBy } from '../libs/store/src/backup/tables';
import { connect } from '../libs/store/src/connection/connect';
import { readMigrations } from '../libs/store/src/migrate';
import { useSites } from './support/haulplan';

const newSite = useSites();

test("a backup has every table of ours but two, and none of another program's", async () => {
  const site = await newSite();
  await site.run(['migrate']);
  const ours = await site.sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
  const addInvoices = (to) => to.sql(`CREATE TABLE invoices AS SELECT 1 AS id`);
  await addInvoices(site);
  const file = join(site.folder, 'plans.backup');
  expect(await site.run(['backup', file])).toMatchObject({ code: 0 });

  const lines = gunzipSync(readFileSync(file)).toString().split('\n');
  const saved = lines.filter((line) => line.startsWith('{"table"')).map((line) => JSON.parse(line).table);
  expect([...saved, '_prisma_migrations', 'installation', 'road_legs'].sort()).toEqual(
    ours.map(({ tablename }) => tablename).sort(),
  );
  const target = await newSite();
  await addInvoices(target);
  expect(await target.run(['restore', file])).toMatchObject({ code: 0 });
  expect(await target.sql('SELECT id FROM invoices')).toEqual([{ id: 1 }]);
});

test('tables are found however a migration makes or renames them, and the real ones are left alone', async () => {
  const site = await newSite();
  await site.sql('CREATE TABLE "dropped" AS SELECT 1 AS id');
  const client = await connect({ url: site.databaseUrl, variable: 'DATABASE_URL' });
  const migrations = [
    'CREATE TABLE "before" (id int);\nCREATE TABLE "dropped" (id int);\ncreate table if not exists plain (id int);',
    'ALTER TABLE "before" RENAME TO "after";\nDROP TABLE "dropped";',
  ].map((sql) => ({ name: '', checksum: '', sql }));
  expect(await tablesMadeBy(migrations, client).finally(() => client.end())).toEqual(['after', 'plain']);
  expect(await site.sql('SELECT id FROM dropped')).toEqual([{ id: 1 }]);
});

test('a role that may make no temporary tables finds the same ones', async () => {
  const site = await newSite();
  const client = await connect({ url: site.databaseUrl, variable: 'DATABASE_URL' });
  const asked = await tablesMadeBy(readMigrations(), client);
  await client.query(
    `REVOKE TEMPORARY ON DATABASE ${client.database} FROM PUBLIC; SET ROLE pg_read_all_data`,
  );
  await expect(client.query('CREATE TEMPORARY TABLE any_table ()')).rejects.toThrow('permission denied');
  expect(await tablesMadeBy(readMigrations(), client).finally(() => client.end())).toEqual(asked);
});

test('a plan of a kind that a later migration added is restored', async () => {
  const site = await newSite();
  await site.run(['migrate']);
  await site.sql(`INSERT INTO plans (id, kind, status) VALUES (gen_random_uuid(), 'routing', 'cancelled')`);
  const file = join(site.folder, 'plans.backup');
  await site.run(['backup', file]);
  const target = await newSite();
  expect(await target.run(['restore', file])).toMatchObject({ code: 0 });
  expect(await target.sql('SELECT kind FROM plans')).toEqual([{ kind: 'routing' }]);
});

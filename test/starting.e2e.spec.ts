import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { Client } from 'pg';
import { startScratchPostgres } from '../dist/apps/cli/src/postgres/scratch-postgres';
import { addRole, changed, expectRefusal } from './support/databases';
import { launch, useSites } from './support/haulplan';
import { expectWhole, PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { BACKENDS, freePort, query } from './support/servers';
import { eventually } from './support/wait';

jest.setTimeout(120_000);
const newSite = useSites();

test('"too many connections" is waited out, at the start and later, and named if it lasts', async () => {
  const site = await newSite();
  const role = await addRole(site, 'CREATE SCHEMA AUTHORIZATION :role; ALTER ROLE :role CONNECTION LIMIT 4');
  const env = { DATABASE_URL: role.url };
  expectRefusal(
    await site.run(['serve'], { ...env, HAULPLAN_START_SECONDS: '0' }),
    'too many connections',
    'Raise the limit',
  );

  const starting = site.start('serve', env);
  await eventually(() => site.started.at(-1).stderr.includes('waiting to start'));
  await role.run('ALTER ROLE :role CONNECTION LIMIT -1');
  const server = await starting;
  await expectWhole(server.api, await server.api.post(PROBLEMS, TWO_BY_TWO));

  await role.run(`ALTER ROLE :role CONNECTION LIMIT 0`);
  await role.run(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = ':role'`);
  await eventually(async () => (await server.api.send('GET', '/health/ready')).status === 503);
  expect((await server.api.send('GET', '/v1/plans')).status).toBe(503);
  await role.run('ALTER ROLE :role CONNECTION LIMIT -1');
  await expectWhole(server.api, await server.api.post(PROBLEMS, TWO_BY_TWO));
});

test('SIGTERM ends a wait for the database, and one for the migration lock', async () => {
  const site = await newSite();
  const holder = new Client(site.databaseUrl);
  await holder.connect();
  await holder.query('SELECT pg_advisory_lock(72707369)');
  const absent = changed(site.databaseUrl, { port: await freePort() });
  const waits = [
    [launch(['serve'], { ...site.variables, DATABASE_URL: absent }), 'ECONNREFUSED'],
    [launch(['worker'], site.variables), `pg_terminate_backend(${holder.processID})`],
  ];
  try {
    for (const [run, reason] of waits) {
      await eventually(() => run.stderr.includes(reason));
      expect((await run.stop()).code).toBe(0);
    }
  } finally {
    for (const [run] of waits) run.signal('SIGKILL');
    await holder.end();
  }
});

(process.env.HAULPLAN_TEST_OPENSSL ? describe : describe.skip)(
  'a server with a self-signed certificate',
  () => {
    test('is refused with sslmode=require, and both ways that the message gives work', async () => {
      const site = await newSite();
      const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(site.folder, name));
      const request =
        'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
      execFileSync(
        process.env.HAULPLAN_TEST_OPENSSL,
        [...request.split(' '), '-keyout', key, '-out', certificate],
        { stdio: 'ignore' },
      );
      chmodSync(site.folder, 0o755);
      if (process.getuid() === 0) chownSync(key, 65_534, 65_534);
      const postgres = await startScratchPostgres();
      try {
        for (const setting of [`ssl_key_file = '${key}'`, `ssl_cert_file = '${certificate}'`, 'ssl = on'])
          await query(postgres.url, `ALTER SYSTEM SET ${setting}`);
        await query(postgres.url, 'SELECT pg_reload_conf()');
        const asking = (more) => ({
          DATABASE_URL: changed(postgres.url, { hostname: 'localhost', search: `sslmode=require${more}` }),
        });
        expectRefusal(
          await site.run(['serve'], asking('')),
          'self-signed',
          'sslrootcert=FILE',
          'uselibpqcompat=true',
        );
        expect(await site.run(['migrate'], asking('&uselibpqcompat=true'))).toMatchObject({
          code: 0,
          stderr: '',
        });
        const server = await site.start('serve', asking(`&sslrootcert=${certificate}`));
        await expectWhole(server.api, await server.api.post(PROBLEMS, TWO_BY_TWO));
        const plain = 'SELECT FROM pg_stat_ssl WHERE NOT ssl AND pid <> pg_backend_pid()';
        expect(await query(postgres.url, plain)).toEqual([]);
        await server.stop();
      } finally {
        await postgres.stop();
      }
    });
  },
);

describe.each(BACKENDS.filter((backend) => backend === 'redis'))('with the queue on %s', (backend) => {
  const restart = async ({ redis, folder }, ...settings) => {
    await redis.stop();
    await redis.start('--dir', folder, ...settings);
  };
  const cluster = async () => ['--cluster-enabled', 'yes', '--cluster-port', `${await freePort()}`];

  test('a cluster, a wrong password and a wrong number are refused', async () => {
    const site = await newSite({ backend });
    expectRefusal(await site.run(['api'], { REDIS_URL: `${site.redis.url}/99` }), 'the number at the end');
    await restart(site, ...(await cluster()));
    expectRefusal(await site.run(['worker']), 'Redis Cluster is not supported');
    await restart(site, '--requirepass', 'another');
    const withPassword = changed(site.redis.url, { password: 'secret-word' });
    expectRefusal(await site.run(['api'], { REDIS_URL: withPassword }), 'WRONGPASS', 'REDIS_URL');
  });

  test('one that turns out to be a cluster after the start is never ready', async () => {
    const site = await newSite({ backend });
    await site.redis.stop();
    const server = await site.start();
    await restart(site, ...(await cluster()));
    const redis = new Redis(site.redis.url);
    await redis.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
    await eventually(async () => (await redis.cluster('INFO')).includes('cluster_state:ok'));
    await eventually(async () => (await redis.info('errorstats')).includes('CROSSSLOT'));
    redis.disconnect();
    expect((await server.api.send('GET', '/health/ready')).status).toBe(503);
    expect((await server.stop()).code).toBe(0);
  });
});

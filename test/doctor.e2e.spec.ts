import { existsSync } from 'node:fs';
import { addRole, changed } from './support/databases';
import { useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { AT_SEA, osrm } from './support/osrm';
import { PROBLEMS } from './support/plans';
import { TWO_BY_TWO } from './support/problems';
import { BACKENDS, freePort } from './support/servers';

jest.setTimeout(120_000);
const newSite = useSites();
const newServer = useHttpServers();

async function doctor(site, env) {
  const { code, stdout, stderr } = await site.run(['doctor'], env);
  expect(stderr).toBe('');
  return { code, lines: stdout.trimEnd().replace(/ +/g, ' ').split('\n') };
}
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test.each(BACKENDS)('a new database on %s passes, and is left empty', async (backend) => {
  const site = await newSite({ backend });
  expect(await doctor(site)).toEqual({
    code: 0,
    lines: matching(
      /^ok Settings/,
      /^ok Database PostgreSQL .* makes its tables/,
      new RegExp(`^ok Queue BullMQ on ${backend}`, 'i'),
      /^ok OSRM Not set/,
    ),
  });
  expect(await site.sql(`SELECT FROM pg_tables WHERE schemaname IN ('public', 'bullmq')`)).toEqual([]);
});

test('it names every wrong or misspelt setting', async () => {
  expect(await doctor(await newSite(), { PORT: 'x', OSRM_URL: 'osrm', HAULPLAN_APIKEY: 'k' })).toEqual({
    code: 1,
    lines: matching(
      /^fault Settings PORT/,
      /^fault Settings OSRM_URL/,
      /^warning .*Did you mean HAULPLAN_API_KEY/,
      /^Mend/,
    ),
  });
});

test('one fault does not hide the next', async () => {
  const site = await newSite();
  const { url } = await addRole(site);
  const notOsrm = await newServer(() => [404, 'Not here']);
  const env = {
    DATABASE_URL: changed(url, { password: 'wrong' }),
    REDIS_URL: `redis://127.0.0.1:${await freePort()}`,
    OSRM_URL: notOsrm.url,
  };
  expect(await doctor(site, env)).toEqual({
    code: 1,
    lines: matching(
      /^ok/,
      /^fault Database .*password in DATABASE_URL/,
      /^fault Queue .*check REDIS_URL/,
      /^fault OSRM .*base URL/,
    ),
  });
});

test('it sees a plan that no worker takes, and a depot that is off the map', async () => {
  const site = await newSite();
  const { api } = await site.start('api');
  await api.put('/v1/depots/Ghent', { lat: 51, lon: 3.7 });
  await api.put('/v1/depots/Rig', { lat: AT_SEA, lon: 3 });
  await api.post(PROBLEMS, TWO_BY_TWO);
  await site.sql(`UPDATE plans SET created_at = now() - interval '10 minutes'`);
  expect(await doctor(site, { OSRM_URL: (await newServer(osrm())).url })).toEqual({
    code: 0,
    lines: matching(
      /^ok/,
      /^ok Database .*up to date/,
      /^ok Queue/,
      /^warning Queue .*10 min. Start a worker/,
      /^warning OSRM .*depots: "Rig"\./,
    ),
  });
});

test('it names the build for a data folder without making one, and looks inside one that runs', async () => {
  const site = await newSite({ embedded: true });
  expect((await doctor(site)).lines[1]).toMatch(/^ok Database It is not running.* PostgreSQL \d+/);
  expect(existsSync(site.variables.HAULPLAN_DATA_DIR)).toBe(false);
  expect((await doctor(site, { HAULPLAN_POSTGRES_BIN: site.folder })).lines[1]).toMatch(
    /^fault .*HAULPLAN_POSTGRES_BIN/,
  );
  await site.start('worker');
  expect((await doctor(site)).lines[1]).toMatch(/^ok Database .*up to date/);
});

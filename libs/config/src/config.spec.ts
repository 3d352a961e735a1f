import { readConfig } from './config';

test('the defaults need no server, and delete nothing', () => {
  expect(readConfig({})).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    databaseUrl: undefined,
    redisUrl: undefined,
    keepPlansDays: undefined,
    keepTracesDays: undefined,
  });
});

test('every wrong variable is named at once, without its value', () => {
  expect(() => readConfig({ PORT: 'eighty', DATABASE_URL: 'mysql://me:secret@db/x' })).toThrow(
    new Error(
      'PORT must be a whole number from 0 to 65535.\nDATABASE_URL must be a URL that starts with postgresql:// or postgres://.',
    ),
  );
});

test("a database URL may name a socket's folder", () => {
  const url = 'postgresql://me@/plans?host=/run/postgresql';
  expect(readConfig({ DATABASE_URL: url }).databaseUrl).toBe(url);
});

test.each([
  [{ HAULPLAN_TILE_URL: 'https://tiles.example.com/{z}/{x}/{y}.png' }, 'needs HAULPLAN_TILE_CREDIT'],
  [{ HAULPLAN_TILE_URL: 'https://{s}.example.com/{z}/{x}/{y}.png', HAULPLAN_TILE_CREDIT: 'Us' }, 'one host'],
  [
    { HAULPLAN_TILE_URL: 'https://tiles.example.com/map.png', HAULPLAN_TILE_CREDIT: 'Us' },
    '{z}, {x} and {y}',
  ],
])('the tile settings %j are refused', (env, cause) => {
  expect(() => readConfig(env)).toThrow(cause);
});

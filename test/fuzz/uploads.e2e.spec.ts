import { useHaulplan } from '../support/haulplan';
import { ONE_ORDER, ROUTING } from '../support/routing-days';
import { eventually, sleep } from '../support/wait';
import { expectNoFaults, HANG_MS, TIMES } from './campaign';
import { DATE, TABLES, UPLOADS } from './sound-tables';
import { delimited, textUpload } from './tables';
import { clockTime, edited, isoDate, isoInstant, timeText } from './texts';
import { workbookUpload } from './workbooks';

jest.setTimeout(Math.min(2 ** 31 - 1, 120_000 * TIMES));
const { api, context } = useHaulplan({ env: { HAULPLAN_LOG_LEVEL: 'error', HAULPLAN_SOLVE_SECONDS: '2' } });

let dispatchPlan;

// The first large file starts a thread, which a busy machine can take longer for than a case may.
beforeAll(() => api.post('/v1/depots', `Depot,Supply\nA,30${'\n'.repeat(100_000)}`));

async function outcomeOf(method, path, body?) {
  const answered = new AbortController();
  const answer = await Promise.race([
    api.send(method, path.replace('PLAN', dispatchPlan?.id), body),
    sleep(HANG_MS, undefined, { signal: answered.signal }),
  ]).finally(() => answered.abort());
  if (!answer) return `${method} ${path} hangs.`;
  if (answer.status < 500) return answer.status < 300 ? 'read' : 'refused';
  await sleep(100);
  const { err } = JSON.parse(context.server.stderr.trim().split('\n').at(-1));
  return `${err?.stack} (${answer.status} to ${method} ${path})`;
}

function upload({ method, path, query, files }) {
  const form = new FormData();
  for (const { name, content } of files) form.append('file', new Blob([content]), name);
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  );
  return outcomeOf(method, `${path}?${new URLSearchParams(pairs)}`, form);
}

test('every route that takes files accepts the sound tables that the other cases start from', async () => {
  for (const { tables, ...route } of UPLOADS) {
    if (route.path.includes('PLAN'))
      dispatchPlan = await api.plan('/v1/dispatch-runs', { date: DATE, costMatrix: 'fuzzed' });
    const files = tables.map((name) => ({ name: `${name}.csv`, content: delimited(TABLES[name]) }));
    expect({ ...route, outcome: await upload({ ...route, files }) }).toMatchObject({
      ...route,
      outcome: 'read',
    });
  }
});

test.each([
  ['uploaded text tables', 60, textUpload],
  ['uploaded workbooks', 40, workbookUpload],
])('%s get no 500', (name, cases, make) => expectNoFaults(name, cases, make, upload));

function requestWithTime(dice) {
  const orOdd = (text) =>
    dice.oneIn(4)
      ? dice
          .pick([edited(dice, text), timeText(dice)])
          .slice(0, 90)
          .toWellFormed()
      : text;
  const date = orOdd(isoDate(dice));
  const inUrl = encodeURIComponent(date);
  const span = (make) =>
    Object.fromEntries([make(dice), make(dice)].sort().map((time, at) => [at ? 'to' : 'from', orOdd(time)]));
  return dice.pick([
    ['GET', `/v1/days/${inUrl}/orders`],
    ['PUT', `/v1/days/${inUrl}/stock`, { items: [{ depot: 'A', quantity: 1 }] }],
    ['GET', `/v1/plans?${dice.pick(['from', 'to'])}=${inUrl}`],
    ['GET', `/v1/totals?by=${dice.pick(['day', 'depot'])}&${dice.pick(['from', 'to'])}=${inUrl}`],
    ['POST', '/v1/dispatch-runs', { date, costMatrix: 'fuzzed' }],
    [
      'POST',
      ROUTING,
      { ...ONE_ORDER, iterations: 5, customers: [{ ...ONE_ORDER.customers[0], hours: [span(clockTime)] }] },
    ],
    [
      'POST',
      '/v1/assignment-problems',
      { crews: [{ id: 'K' }], tasks: [{ id: 'T', window: span(isoInstant) }], costs: [[1]] },
    ],
  ]);
}

test('times and dates in requests get no 500', () =>
  expectNoFaults('times in requests', 80, requestWithTime, (request) => outcomeOf(...request)));

test('every plan that was accepted finishes, with no fault of ours', async () => {
  await eventually(
    async () => (await context.site.sql('SELECT FROM plans WHERE finished_at IS NULL')).length === 0,
    100,
  );
  expect(
    await context.site.sql(
      `SELECT DISTINCT kind, error_code, error_message FROM plans WHERE error_code IN ('solver-error', 'not-proven', 'worker-crashed')`,
    ),
  ).toEqual([]);
});

// Runs the built parsers on a thread, which the test can end if one hangs or fills the memory.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import pg from 'pg';

const require = createRequire(import.meta.url);
const built = (path) => require(`../../dist/${path}.js`);
const { SetupError } = built('libs/config/src/index');
const contracts = built('libs/contracts/src/index');
const { secondsOf } = built('libs/routing/src/clock');
const { solvePlan } = built('libs/planning/src/index');
const { restore } = built('libs/store/src/backup/restore');
const { withSession } = built('libs/store/src/connection/session');
const tables = built('libs/tables/src/index');
const { textOf } = built('libs/tables/src/sheets/sheet');
const { parseClock, parseDuration, parseHours } = built('libs/tables/src/values/clock');
const { fromSerial, parseDate } = built('libs/tables/src/values/dates');
const { parseInstant } = built('libs/tables/src/values/instant');
const { problemIn } = built('apps/cli/src/solve/problem');

const STORED = {
  depot: [{ id: 'A' }, { id: 'B' }],
  customer: [{ id: 'X' }, { id: 'Y' }],
  truck: [{ id: 'T' }],
};
const PROBLEMS = {
  transportation: contracts.TransportationProblem,
  assignment: contracts.AssignmentProblem,
  routing: contracts.RoutingProblem,
};

const asBuffers = (files) => files.map(({ name, content }) => ({ name, content: Buffer.from(content) }));

/** A refusal must be of the parser's own class, and must not be a slip of ours in disguise. */
async function outcomeOf(reading, refusal) {
  try {
    await reading;
    return 'read';
  } catch (error) {
    if (!(error instanceof refusal)) throw error;
    assert.doesNotMatch(
      error.message,
      /Cannot read prop|Cannot destructure|is not a function|not iterable|\[object/,
    );
    return 'refused';
  }
}

function readUpload(path, files, query) {
  const [, kind] = /(\w+)-problems/.exec(path) ?? [];
  const options = { date: /\d{4}-\d\d-\d\d/.exec(path)?.[0], ...query };
  if (kind)
    return tables.readProblem(files, {
      ...options,
      kind,
      check: (body) => contracts.validated(PROBLEMS[kind], body),
    });
  if (path.endsWith('crew-plans')) return tables.readCrewList(files, options);
  if (path.includes('cost-matrices')) return tables.readCostMatrix(files, { ...options, stored: STORED });
  return tables.readList(path.split('/').at(-1), files, { ...options, stored: STORED });
}

/** What a parser lets through must not break the search. */
const solveBriefly = ({ input }) =>
  solvePlan({ ...input, problem: { ...input.problem, iterations: 5 } }, { threads: 1 });

async function rowCountsIn(url, names) {
  const client = new pg.Client(url);
  await client.connect();
  const counts = {};
  const { rows } = await client.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
  for (const { tablename } of rows.filter((row) => names?.includes(row.tablename) ?? true))
    counts[tablename] = (await client.query(`SELECT FROM "${tablename}"`)).rowCount;
  await client.end();
  return counts;
}

const PARSERS = {
  upload: ({ path, files, query }) => outcomeOf(readUpload(path, asBuffers(files), query), tables.TableError),

  vrplib: ({ files }) => outcomeOf(problemIn(asBuffers(files), {}).then(solveBriefly), tables.TableError),

  /** Whatever is read must be a time or a date that exists. */
  time({ cell, ...context }) {
    const text = textOf(cell);
    const amounts = [parseClock(cell), parseDuration(cell), secondsOf(text) || undefined].filter(
      (each) => each !== undefined,
    );
    const windows = parseHours(cell) ?? [];
    const dates = Object.values(parseDate(text, 2027) ?? {}).filter(Boolean);
    const { instant } = parseInstant(fromSerial(text), context);
    for (const amount of amounts) assert.ok(amount >= 0 && amount < Infinity, `an amount of ${amount}`);
    for (const { from, to } of windows)
      assert.ok(secondsOf(from) <= secondsOf(to), `a window from ${from} to ${to}`);
    for (const date of dates) assert.equal(new Date(date).toISOString().slice(0, 10), date);
    if (instant) assert.ok(Number.isFinite(Date.parse(instant)), `an instant of ${instant}`);
    return amounts.length + windows.length + dates.length > 0 || instant ? 'read' : 'refused';
  },

  /** Either nothing is restored, or each of the tables, with as many rows as the file has lines for it. */
  async backup({ url, file, tableNames }) {
    const outcome = await outcomeOf(
      withSession({ url }, (session) => restore(session, file)),
      SetupError,
    );
    if (outcome === 'refused') assert.deepEqual(await rowCountsIn(url), {});
    else {
      const sections = gunzipSync(readFileSync(file))
        .toString()
        .replace(/.*\n/, '')
        .split(/(?<=\n)\\\.\n/)
        .slice(0, -1);
      const lines = sections.map((section) => section.split('\n'));
      const counts = lines.map(([heading, ...rest]) => [JSON.parse(heading).table, rest.length - 1]);
      assert.deepEqual(await rowCountsIn(url, tableNames), Object.fromEntries(counts));
    }
    return outcome;
  },
};

parentPort.on('message', async ({ parser, input }) => {
  try {
    parentPort.postMessage(await PARSERS[parser](input));
  } catch (error) {
    parentPort.postMessage(String(error.stack));
  }
});

import { addProbes } from './support/fault-probes';
import { useSites } from './support/haulplan';
import { PROBLEMS } from './support/plans';
import { randomProblem, range, seededRandom } from './support/problems';
import { busyDay, ROUTING } from './support/routing-days';
import { BACKENDS, freePort } from './support/servers';
import { eventually, sleep } from './support/wait';

const CUSTOMERS = 60;
const ORDERS = 12;
const SEARCH = { iterations: 100, seed: 1 };

/** Plans come in batches of these. Each problem comes again and again, and must always get the same cost. */
const BATCH = [
  { sort: 'transportation plan', rows: CUSTOMERS, body: (seed) => randomProblem(8, CUSTOMERS, seed) },
  { sort: 'routing plan', rows: ORDERS, body: (seed) => ({ ...busyDay(ORDERS, seed), ...SEARCH }) },
  {
    sort: 'transportation replan',
    rows: CUSTOMERS,
    body: () => ({ customers: [{ id: 'C1', demand: 1 }] }),
  },
  {
    sort: 'routing replan',
    rows: ORDERS - 1,
    body: () => ({ orders: [{ id: 'O1', cancelled: true }], ...SEARCH }),
  },
];
const SORTS = BATCH.map(({ sort }) => sort);

/** A kill hits whoever is held at a gate, so that it cannot miss. Or it hits one process at a random moment. */
const KILLS = [
  ...[...SORTS, 'submission'].map((gate) => ({ gate })),
  ...[0, 1, 2, 0, 1].map((victim) => ({ victim })),
];
const COMMANDS = ['worker', 'worker', 'api'];

const PLANS = Number(process.env.HAULPLAN_TEST_FAULT_PLANS ?? 60);
/** A restart takes as long as a hundred plans, so a long run has more plans between its kills, and 40 kills at most. */
const PLANS_PER_KILL = BATCH.length * Math.max(3, Math.ceil(PLANS / 160));
const DIFFERENT_PROBLEMS = Math.ceil(PLANS / 100) + 1;
/** Hundreds of requests at a time would be answered with 503, since the API has few connections to share. */
const AT_A_TIME = 32;

const stepOf = (at) => BATCH[at % BATCH.length];
const seedOf = (at) => 1 + (Math.floor(at / BATCH.length) % DIFFERENT_PROBLEMS);

/** A client that sends a request again if its connection breaks, or a 503 asks it to. Any other refusal fails the test. */
function patientClient(api) {
  const client = {
    accepted: [],
    cutOff: 0,
    submit: (at) =>
      (client.accepted[at] = Promise.resolve(client.accepted[at - AT_A_TIME]).then(() => submit(at))),
  };
  async function send(method, path, body?, headers?) {
    const attempt = () =>
      api.send(method, path, body, headers).catch((error) => {
        if (method === 'POST' && error.cause?.code !== 'ECONNREFUSED') client.cutOff++;
        return sleep(250);
      });
    const answer = await eventually(async () => {
      const given = await attempt();
      return given?.status === 503 ? sleep(1000) : given;
    }, 120);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(answer.body)}`);
    return answer.body;
  }
  async function pathOf(at) {
    const { sort } = stepOf(at);
    if (!sort.endsWith('replan')) return sort === 'routing plan' ? ROUTING : PROBLEMS;
    const parent = `/v1/plans/${(await client.accepted[at - 2]).id}`;
    while (!(await send('GET', `${parent}?wait=30`)).finishedAt);
    return `${parent}/replans`;
  }
  async function submit(at) {
    const body = { ...stepOf(at).body(seedOf(at)), label: `${at}` };
    return send('POST', await pathOf(at), body, { 'idempotency-key': `${at}` });
  }
  return client;
}

const newSite = useSites();
jest.setTimeout(180_000 + PLANS * 500);

test.each(BACKENDS)(
  `on %s, ${PLANS} plans each finish once while two workers and the API are killed`,
  async (backend) => {
    const random = seededRandom(2027);
    const site = await newSite({
      backend,
      env: { PORT: `${await freePort()}`, HAULPLAN_LEASE_SECONDS: '2' },
    });
    let starts = 0;
    async function start(command) {
      const name = `${command} ${starts++}`;
      return Object.assign(await site.start(command, { PGAPPNAME: name }), { name });
    }
    const processes = await Promise.all(COMMANDS.map(start));
    const probes = await addProbes(site);
    const client = patientClient(processes[2].api);

    const held = [];
    const rounds = [];
    try {
      for (let first = 0; first < PLANS; first += PLANS_PER_KILL) {
        const kill = KILLS[rounds.length % KILLS.length];
        if (kill.gate) await probes.shut(kill.gate);
        const size = Math.min(PLANS_PER_KILL, PLANS - first);
        rounds.push(Promise.allSettled(range(size, (at) => client.submit(first + at))));
        const waiter = kill.gate ? await probes.whoWaits() : await sleep(random() * 20 * size);
        const victim = kill.victim ?? processes.findIndex(({ name }) => name === waiter);
        await processes[victim].stop('SIGKILL');
        held.push(...(await probes.plansHeldBy(processes[victim].name)));
        await probes.open();
        processes[victim] = await start(COMMANDS[victim]);
        for (const { reason } of (await rounds.at(-3)) ?? []) if (reason) throw reason;
      }
    } finally {
      await probes.close();
    }
    const accepted = await Promise.all(client.accepted);
    await eventually(
      async () => (await site.sql('SELECT FROM plans WHERE finished_at IS NULL')).length === 0,
      90,
    );

    const stored = await site.sql(`
      SELECT id, sort_of(plans) AS sort, status, attempt, total_cost AS cost, finishes,
        total_cost = (SELECT sum(cost) FROM shipments WHERE plan_serial = serial) AS "addsUp",
        CASE kind WHEN 'routing' THEN (SELECT count(*)::int FROM stops WHERE plan_serial = serial)
          ELSE (SELECT count(*)::int FROM plan_customers WHERE plan_serial = serial) END AS rows
      FROM plans LEFT JOIN (
        SELECT serial, count(*)::int AS finishes FROM plan_changes WHERE status <> 'running' GROUP BY serial
      ) AS finished USING (serial)
      ORDER BY label::int`);
    expect(stored).toHaveLength(PLANS);
    stored.forEach((plan, at) => {
      const { sort, rows } = stepOf(at);
      const { cost } = stored[at % (BATCH.length * DIFFERENT_PROBLEMS)];
      const whole = { status: 'succeeded', finishes: 1, addsUp: true, sort, rows, cost };
      expect(plan).toMatchObject({ id: accepted[at].id, ...whole });
    });

    const attempts = new Map(stored.map(({ id, attempt }) => [id, attempt]));
    const interrupted = held.filter(({ id, attempt }) => attempts.get(id) > attempt);
    const counts = SORTS.map((sort) => [sort, interrupted.filter((plan) => plan.sort === sort).length]);
    const hits = Object.fromEntries([...counts, ['submission', client.cutOff]]);
    expect(Object.keys(hits).filter((what) => hits[what] === 0)).toEqual([]);
    if (process.env.HAULPLAN_TEST_FAULT_PLANS)
      process.stderr.write(`On ${backend}, ${rounds.length} kills interrupted ${JSON.stringify(hits)}\n`);
  },
);

import { useSites } from './support/haulplan';
import { PROBLEMS } from './support/plans';
import { randomProblem, range, seededRandom } from './support/problems';
import { BACKENDS, freePort } from './support/servers';
import { eventually, sleep } from './support/wait';

const PLANS = Number(process.env.HAULPLAN_TEST_FAULT_PLANS ?? 60);
const PLANS_PER_KILL = 20;

const newSite = useSites();
jest.setTimeout(120_000 + PLANS * 1000);

test.each(BACKENDS)(
  `on %s, ${PLANS} plans each finish once while two workers and the API are killed`,
  async (backend) => {
    const random = seededRandom(2027);
    const site = await newSite({
      backend,
      env: { PORT: `${await freePort()}`, HAULPLAN_LEASE_SECONDS: '2' },
    });
    const commands = ['worker', 'worker', 'api'];
    const processes = await Promise.all(commands.map((command) => site.start(command)));
    const { api } = processes[2];
    const submit = (at) =>
      eventually(
        () =>
          api.post(
            PROBLEMS,
            { ...randomProblem(20, 200, at), label: `${at}` },
            { 'idempotency-key': `${at}` },
          ),
        60,
      );

    const accepted = [];
    for (let first = 0, round = 0; first < PLANS; first += PLANS_PER_KILL, round++) {
      const submitting = Promise.all(
        range(Math.min(PLANS_PER_KILL, PLANS - first), (at) => submit(first + at)),
      );
      const victim = round % commands.length;
      await sleep(50 + random() * 400);
      await processes[victim].stop('SIGKILL');
      processes[victim] = await site.start(commands[victim]);
      accepted.push(...(await submitting));
    }

    await eventually(
      async () => (await site.sql('SELECT FROM plans WHERE finished_at IS NULL')).length === 0,
      60,
    );
    const stored = await site.sql(`
    SELECT id, status, total_cost = (SELECT sum(cost) FROM shipments WHERE plan_serial = serial) AS "addsUp",
      (SELECT count(*)::int FROM plan_customers WHERE plan_serial = serial) AS customers
    FROM plans ORDER BY label::int`);
    expect(stored).toEqual(
      accepted.map(({ id }) => ({ id, status: 'succeeded', addsUp: true, customers: 200 })),
    );
  },
);

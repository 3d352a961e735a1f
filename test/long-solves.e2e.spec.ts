import { useHaulplan, useSites } from './support/haulplan';
import { expectWhole, finished, PROBLEMS, whenSolving } from './support/plans';
import { range, slowProblem, TWO_BY_TWO } from './support/problems';
import { BACKENDS } from './support/servers';
import { eventually } from './support/wait';

jest.setTimeout(120_000);

const slow = slowProblem();

describe.each(BACKENDS)('long solves, with the queue on %s', (backend) => {
  const { api, context } = useHaulplan({ backend });
  const newSite = useSites();

  test('a running plan is cancelled from another API process, and leaves no rows', async () => {
    const other = (await context.site.start('api')).api;
    const plan = await api.post(PROBLEMS, slow);
    await whenSolving(api, plan);
    expect(await other.post(`/v1/plans/${plan.id}/cancel`)).toMatchObject({
      status: 'cancelled',
      progress: null,
      result: null,
    });
    await eventually(() => context.server.stderr.includes('plan dropped'));
    expect(await context.site.sql('SELECT FROM shipments')).toEqual([]);
    expect((await other.post(`/v1/plans/${plan.id}/cancel`)).status).toBe('cancelled');
  });

  test('a finished plan cannot be cancelled', async () => {
    const { id } = await api.plan(PROBLEMS, TWO_BY_TWO);
    expect((await api.send('POST', `/v1/plans/${id}/cancel`)).status).toBe(409);
  });

  test('a solve past its time limit fails, and says so', async () => {
    const plan = await api.plan(PROBLEMS, { ...slow, timeLimitSeconds: 0.1 });
    expect(plan).toMatchObject({ status: 'failed', error: { code: 'time-limit' } });
  });

  test('a small plan overtakes a queue of large ones', async () => {
    const large = await Promise.all(range(5, () => api.post(PROBLEMS, slow)));
    expect((await api.plan(PROBLEMS, TWO_BY_TWO)).status).toBe('succeeded');
    expect((await api.list('/v1/plans?status=queued')).length).toBeGreaterThan(0);
    for (const { id } of large) await api.send('POST', `/v1/plans/${id}/cancel`);
  });

  test('on SIGTERM, a worker finishes its plan and takes no other', async () => {
    const site = await newSite({ backend });
    const [{ api: own }, worker] = await Promise.all([site.start('api'), site.start('worker')]);
    const plan = await own.post(PROBLEMS, slow);
    await whenSolving(own, plan);
    const stopped = worker.stop('SIGTERM');
    await eventually(() => worker.stderr.includes('stopping'));
    const later = await own.post(PROBLEMS, slow);
    expect((await stopped).code).toBe(0);
    await expectWhole(own, plan);
    expect((await own.get(`/v1/plans/${later.id}`)).status).toBe('queued');
    await own.post(`/v1/plans/${later.id}/cancel`);
    expect((await finished(own, later)).status).toBe('cancelled');
  });
});

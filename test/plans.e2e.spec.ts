import { useHaulplan } from './support/haulplan';
import { problemOf, randomProblem, range, TWO_BY_TWO } from './support/problems';
import { BACKENDS } from './support/servers';

const PAPER = problemOf(
  [7, 18, 6, 15],
  [4, 11, 12, 8, 11],
  [
    [14, 15, 6, 13, 14],
    [16, 9, 22, 13, 16],
    [8, 5, 11, 4, 5],
    [12, 4, 18, 9, 10],
  ],
);

describe.each(BACKENDS)('plans, with the queue on %s', (backend) => {
  const { api, context } = useHaulplan({ backend });
  const solve = (problem) => api.plan('/v1/transportation-problems', problem);

  test('readiness names the queue', async () => {
    expect(await api.as(undefined).get('/health/ready')).toEqual({ status: 'ok', queue: backend });
  });

  test('a submission is accepted at once, and finishes in the background', async () => {
    const { status, headers, body } = await api.send('POST', '/v1/transportation-problems', {
      ...TWO_BY_TWO,
      label: 'north',
    });
    expect([status, body.status, headers.get('location')]).toEqual([202, 'queued', `/v1/plans/${body.id}`]);
    expect(await api.get(`/v1/plans/${body.id}?wait=30`)).toMatchObject({
      kind: 'transportation',
      status: 'succeeded',
      label: 'north',
      error: null,
      result: { outcome: 'complete', totalCost: '370', served: 60, unmet: 0, method: 'table' },
    });
  });

  test('a plan has its shipments and prices', async () => {
    const { id } = await solve(TWO_BY_TWO);
    expect(await api.list(`/v1/plans/${id}/shipments`, 2)).toEqual([
      { depot: 'A', customer: 'X', quantity: 25, unitCost: 4, cost: '100' },
      { depot: 'A', customer: 'Y', quantity: 5, unitCost: 6, cost: '30' },
      { depot: 'B', customer: 'Y', quantity: 30, unitCost: 8, cost: '240' },
    ]);
    expect(await api.list(`/v1/plans/${id}/depots`)).toMatchObject([
      { id: 'A', supply: 30, shipped: 30, unused: 0, price: -2 },
      { id: 'B', supply: 50, shipped: 30, unused: 20, price: 0 },
    ]);
    expect(await api.list(`/v1/plans/${id}/customers`)).toMatchObject([
      { id: 'X', demand: 25, served: 25, unmet: 0, price: 6 },
      { id: 'Y', demand: 35, served: 35, unmet: 0, price: 8 },
    ]);
  });

  test("the textbook method stores the paper's eight steps", async () => {
    const plan = await solve({ ...PAPER, method: 'textbook' });
    const steps = await api.list(`/v1/plans/${plan.id}/trace`, 3);
    expect(plan.result).toMatchObject({ totalCost: '444', steps: 8, method: 'textbook' });
    expect(steps.map(({ cell }) => cell)).toEqual([7, 17, 9, 20, 3, 13, 6, 15]);
    expect(steps[5].table.reducedCosts[0]).toEqual([14, 21, 0, 15, 14]);
  });

  test('a long trace reads back whole, in pages', async () => {
    const { id, result } = await solve({ ...randomProblem(60, 1500), method: 'network' });
    const { totalSteps, storedSteps } = await api.get(`/v1/plans/${id}/trace?limit=1`);
    const steps = await api.list(`/v1/plans/${id}/trace`, 700);
    expect(totalSteps).toBe(result.steps);
    expect(steps.map(({ step }) => step)).toEqual(range(storedSteps, (at) => at + 1));
  });

  test('decimals are exact, and rounding is reported', async () => {
    const exact = await solve(problemOf([0.3], [0.1, 0.2], [[0.1, 0.7]]));
    expect(exact).toMatchObject({ warnings: [], result: { outcome: 'complete', totalCost: '0.15' } });
    const rounded = await solve(problemOf([3], [3], [[10 / 3]]));
    expect(rounded).toMatchObject({
      warnings: [expect.stringMatching(/round/i)],
      result: { totalCost: '9.999999' },
    });
  });

  test('the input reads back in a form that gives the same plan', async () => {
    const lanes = [
      { depot: 'B', customer: 'X', min: 3 },
      { depot: 'A', customer: 'Y', cost: 5, max: 4 },
    ];
    const first = await solve({ ...TWO_BY_TWO, lanes, objective: 'maximize' });
    const input = await api.get(`/v1/plans/${first.id}/input`);
    expect(input).toEqual({ ...TWO_BY_TWO, lanes, objective: 'maximize' });
    expect((await solve(input)).result.totalCost).toBe(first.result.totalCost);
  });

  test('crews are allocated by skill, capacity and pin', async () => {
    const { id, result } = await api.plan('/v1/assignment-problems', {
      crews: [
        { id: 'K1', skills: ['hazmat'] },
        { id: 'K2', capacity: 2 },
      ],
      tasks: [{ id: 'T1', requires: ['hazmat'] }, { id: 'T2' }, { id: 'T3' }],
      costs: [
        [9, 1, 1],
        [1, 2, 3],
      ],
      pairs: [{ crew: 'K2', task: 'T3', pinned: true }],
    });
    expect(result.totalCost).toBe('14');
    expect(await api.list(`/v1/plans/${id}/assignments`)).toEqual([
      { crew: 'K1', task: 'T1', cost: '9' },
      { crew: 'K2', task: 'T2', cost: '2' },
      { crew: 'K2', task: 'T3', cost: '3' },
    ]);
    expect((await api.send('GET', `/v1/plans/${id}/shipments`)).status).toBe(404);
  });

  test('an Idempotency-Key gives one plan to twenty requests at once, and refuses another body', async () => {
    const headers = { 'idempotency-key': 'monday' };
    const body = { ...TWO_BY_TWO, label: 'once' };
    const plans = await Promise.all(range(20, () => api.post('/v1/transportation-problems', body, headers)));
    expect(new Set(plans.map(({ id }) => id)).size).toBe(1);
    expect(await api.list('/v1/plans?label=once')).toHaveLength(1);
    const [fault] = await api.faults(
      'POST',
      '/v1/transportation-problems',
      { ...body, label: 'twice' },
      headers,
    );
    expect(fault.detail).toMatch(/Idempotency-Key already made plan/);
  });

  test('log lines are JSON, and carry the request and plan ids', async () => {
    const { headers, body } = await api.send('POST', '/v1/transportation-problems?wait=30', TWO_BY_TWO);
    const lines = context.server.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({ requestId: headers.get('x-request-id'), planId: body.id }),
    );
  });
});

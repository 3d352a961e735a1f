import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { TWO_BY_TWO } from './support/problems';

const { api } = useHaulplan();
const hours = (from, to) => ({ from: `2027-03-01T${from}:00:00+01:00`, to: `2027-03-01T${to}:00:00+01:00` });
const rosterOf = async ({ id }) =>
  (await api.list(`/v1/plans/${id}/assignments`)).map(({ crew, task }) => `${crew} ${task}`);

describe('crews with times', () => {
  let plan;
  beforeAll(async () => {
    plan = await api.plan('/v1/assignment-problems', {
      crews: [
        { id: 'cheap', capacity: 3, availability: [hours('06', '14')] },
        { id: 'dear', availability: [hours('06', '12')] },
      ],
      tasks: [
        { id: 'early', window: hours('06', '10') },
        { id: 'middle', window: hours('09', '12') },
        { id: 'noon', window: hours('12', '14') },
        { id: 'night', window: hours('20', '23') },
        { id: 'tanker', requires: ['hazmat'] },
      ],
      costs: [
        [1, 1, 1, 1, 1],
        [5, 4, 5, 5, 5],
      ],
    });
  });

  test('no crew is double-booked, and each task left out has its reason', async () => {
    expect(await rosterOf(plan)).toEqual(['cheap early', 'cheap noon', 'dear middle']);
    expect(await api.list(`/v1/plans/${plan.id}/shortfalls`)).toMatchObject([
      { task: 'night', reason: 'not-available' },
      { task: 'tanker', reason: 'no-skill', skills: ['hazmat'] },
    ]);
  });

  test("a task's alternatives are the crews that fit it", async () => {
    expect(await api.list(`/v1/plans/${plan.id}/tasks/noon/alternatives`)).toMatchObject([
      { crew: 'cheap', quantity: 1 },
    ]);
  });

  test('a cheaper crew that was passed over says what it is busy with', async () => {
    expect(await api.list(`/v1/plans/${plan.id}/tasks/middle/alternatives`)).toMatchObject([
      { crew: 'dear' },
      { crew: 'cheap', busyWith: 'early', max: 1 },
    ]);
  });

  test('null clears a window, and the comparison speaks of crews and tasks', async () => {
    const revised = await api.plan(`/v1/plans/${plan.id}/replans`, {
      tasks: [{ id: 'night', window: null }],
    });
    expect(await api.list(`/v1/plans/${revised.id}/comparison/${plan.id}`)).toMatchObject([
      { crew: 'cheap', task: 'night', change: 'added' },
    ]);
  });

  test('a replan changes only what it names', async () => {
    const revised = await api.plan(`/v1/plans/${plan.id}/replans`, {
      crews: [{ id: 'dear', skills: ['hazmat'], capacity: 2 }],
      pairs: [{ crew: 'dear', task: 'early', pinned: true }],
    });
    expect(await rosterOf(revised)).toEqual(['cheap middle', 'cheap noon', 'dear early', 'dear tanker']);
  });

  test('a window must end after it starts', async () => {
    const changes = { tasks: [{ id: 'early', window: hours('10', '06') }] };
    expect(await api.faults('POST', `/v1/plans/${plan.id}/replans`, changes)).toMatchObject([
      { pointer: '/tasks/0/window' },
    ]);
  });
});

describe('staffing a dispatch plan', () => {
  const crews = [
    { id: 'east', lat: 50.6, lon: 5.5 },
    { id: 'west', lat: 51, lon: 3.7 },
    { id: 'far', lat: 49.7, lon: 5.8, skills: ['crane'] },
  ];
  let day;
  const staff = (body) => api.plan(`/v1/plans/${day.id}/crew-plans`, body);
  beforeAll(async () => {
    await storeNetwork(api);
    await storeTrucks(api);
    day = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: '2027-03-01' });
  });

  test('each truck with trips gets the crew that lives nearest', async () => {
    const plan = await staff({ crews });
    expect(plan).toMatchObject({ kind: 'assignment', dispatchPlanId: day.id, date: day.date });
    expect(await rosterOf(plan)).toEqual(['east L1', 'west G1']);
    expect(Number(plan.result.totalCost)).toBeCloseTo(5.96 + 5.73, 1);
    expect(await api.list('/v1/plans?crew=west')).toMatchObject([{ id: plan.id }]);
    expect(await api.list('/v1/plans?crew=far')).toEqual([]);
    expect(await api.list('/v1/totals?by=day')).toMatchObject([{ plans: 1, cost: '190' }]);
  });

  test('trucks can ask for skills, and costs can be given', async () => {
    expect(await rosterOf(await staff({ crews, tasks: [{ id: 'L1', requires: ['crane'] }] }))).toEqual([
      'west G1',
      'far L1',
    ]);
    expect(
      await rosterOf(
        await staff({
          crews: [{ id: 'a' }, { id: 'b' }],
          costs: [
            [9, 1],
            [1, 9],
          ],
        }),
      ),
    ).toEqual(['a L1', 'b G1']);
  });

  test('what is missing is named', async () => {
    const path = `/v1/plans/${day.id}/crew-plans`;
    expect(await api.faults('POST', path, { crews: [{ id: 'a' }] })).toMatchObject([
      { pointer: '/crews/0/lat' },
    ]);
    expect(await api.faults('POST', path, { crews, tasks: [{ id: 'G2' }] })).toMatchObject([
      { pointer: '/tasks/0/id' },
    ]);
    const twoAtOnce = { crews: [{ ...crews[0], capacity: 2 }] };
    expect(await api.faults('POST', path, twoAtOnce)).toMatchObject([{ pointer: '/crews/0/capacity' }]);
    const truckless = await api.plan('/v1/transportation-problems', TWO_BY_TWO);
    expect((await api.faults('POST', `/v1/plans/${truckless.id}/crew-plans`, { crews }))[0].detail).toMatch(
      /no trips/,
    );
  });
});

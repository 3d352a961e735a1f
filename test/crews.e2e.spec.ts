import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { TWO_BY_TWO } from './support/problems';
import { ONE_ORDER, ROUTING } from './support/routing-days';
import { useStores } from './support/store';

const { api, context } = useHaulplan();
const openStore = useStores();
const hours = (from, to) => ({ from: `2027-03-01T${from}:00:00+01:00`, to: `2027-03-01T${to}:00:00+01:00` });
const rosterOf = async ({ id }) =>
  (await api.list(`/v1/plans/${id}/assignments`)).map(({ crew, task }) => `${crew} ${task}`);

describe('a day with too many overlaps to prove', () => {
  const clock = (hour) => String(hour).padStart(2, '0');
  const day = {
    crews: Array.from({ length: 60 }, (_, at) => ({ id: `K${at}`, capacity: 4 })),
    tasks: Array.from({ length: 300 }, (_, at) => ({
      id: `T${at}`,
      priority: at % 40,
      window: hours(clock(at % 11), clock((at % 11) + 2 + (at % 3))),
    })),
    costs: Array.from({ length: 60 }, (_, crew) =>
      Array.from({ length: 300 }, (_, task) => (crew * crew * 37 + task * task * 11 + crew * task) % 1009),
    ),
  };

  test('it gets a roster and a bound, and so does its replan', async () => {
    const plan = await api.plan('/v1/assignment-problems', { ...day, searchSeconds: 0 });
    const replan = await api.plan(`/v1/plans/${plan.id}/replans`, {
      searchSeconds: 0.1,
      crews: [{ id: 'K0', capacity: 0 }],
    });
    for (const { result, warnings } of [plan, replan]) {
      expect(result.proven).toBe(false);
      expect(Number(result.bound)).toBeLessThanOrEqual(Number(result.totalCost));
      expect(warnings).toEqual([expect.stringContaining('the best that the search found')]);
    }
    expect((await api.get(`/v1/plans/${replan.id}/input`)).searchSeconds).toBe(0.1);
  });

  test('its search can be ended early', async () => {
    const { id } = await api.post('/v1/assignment-problems', { ...day, searchSeconds: 3600 });
    await api.post(`/v1/plans/${id}/finish`);
    expect((await api.get(`/v1/plans/${id}?wait=30`)).status).toBe('succeeded');
  });
});

test("a file of crews staffs a plan, and its replan lists each truck's crews", async () => {
  const plan = await api.plan(ROUTING, ONE_ORDER);
  const staff = (text) =>
    api.send('POST', `/v1/plans/${plan.id}/crew-plans?wait=30`, text, { 'content-type': 'text/csv' });
  expect((await staff('Crew,Lat,Lon\nK1,north,4')).body.errors[0]).toMatchObject({ row: 2, column: 'B' });
  expect((await staff('Crew,Name,Lat,Lon\nK1,Far,40,4\nK2,Near,51,4')).status).toBe(201);
  const { id } = await api.plan(`/v1/plans/${plan.id}/replans`, { iterations: 10 });
  expect(await api.list(`/v1/plans/${id}/truck-crews`)).toEqual([
    { truck: ONE_ORDER.trucks[0].id, crews: [{ id: 'K2', name: 'Near' }] },
  ]);
});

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

test('a crew rests between tasks and keeps its leave, until a replan lifts them', async () => {
  const plan = await api.plan('/v1/assignment-problems', {
    crews: [{ id: 'K', capacity: 3, restHours: 3, unavailable: [hours('19', '23')] }],
    tasks: [
      { id: 'early', window: hours('06', '10') },
      { id: 'noon', window: hours('12', '14') },
      { id: 'late', window: hours('18', '20') },
    ],
    costs: [[1, 2, 1]],
  });
  expect(await api.list(`/v1/plans/${plan.id}/shortfalls`)).toMatchObject([
    { task: 'noon', reason: 'overlap' },
    { task: 'late', reason: 'not-available' },
  ]);
  expect(await api.list(`/v1/plans/${plan.id}/tasks/noon/alternatives`)).toMatchObject([
    { crew: 'K', busyWith: 'early' },
  ]);
  expect(await api.list(`/v1/plans/${plan.id}/tasks/late/alternatives`)).toEqual([]);
  const crews = [{ id: 'K', restHours: 2, unavailable: null }];
  expect(await rosterOf(await api.plan(`/v1/plans/${plan.id}/replans`, { crews }))).toHaveLength(3);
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

  test('a plan has the crews of its latest roster, or else those of its nearest ancestor', async () => {
    const store = openStore(context.site);
    const crewsOf = async (plan) => Object.fromEntries(await store.crews.crewsOf(plan));
    const replan = ({ id }) => api.plan(`/v1/plans/${id}/replans`, {});
    const named = crews.map((crew) => ({ ...crew, name: crew.id.toUpperCase() }));
    await staff({ crews: named, tasks: [{ id: 'L1', crewsNeeded: 2 }] });
    const child = await replan(day);
    const grandchild = await replan(child);
    expect(await crewsOf(grandchild)).toEqual({
      G1: [{ id: 'west', name: 'WEST' }],
      L1: [
        { id: 'east', name: 'EAST' },
        { id: 'far', name: 'FAR' },
      ],
    });
    await api.plan(`/v1/plans/${child.id}/crew-plans`, { crews: [crews[0]] });
    await staff({ crews });
    expect(await crewsOf(grandchild)).toEqual({ L1: [{ id: 'east', name: null }] });
    expect(await crewsOf(await api.plan('/v1/transportation-problems', TWO_BY_TWO))).toEqual({});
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
    const onLeave = { crews: [{ ...crews[0], unavailable: [hours('06', '12')] }] };
    expect(await api.faults('POST', path, onLeave)).toMatchObject([{ pointer: '/crews/0/unavailable' }]);
    expect(await api.faults('POST', path, { crews, date: '2027-03-02' })).toMatchObject([
      { pointer: '/date' },
    ]);
    const truckless = await api.plan('/v1/transportation-problems', TWO_BY_TWO);
    expect((await api.faults('POST', `/v1/plans/${truckless.id}/crew-plans`, { crews }))[0].detail).toMatch(
      /no trips/,
    );
  });
});

describe('staffing a routing plan', () => {
  const brussels = { date: '2027-03-01', timeZone: 'Europe/Brussels' };
  const crew = (id, more) => ({ id, lat: 51.05, lon: 3.72, skills: ['hazmat', 'tail lift'], ...more });
  const order = (id, truck, from, more = {}) => ({
    id,
    truck,
    customer: truck,
    quantity: 1,
    windows: [{ from, to: from }],
    ...more,
  });
  let routed;
  let path;
  beforeAll(async () => {
    // The customers are at the depot, so a trip is 30 minutes of loading and 60 of service.
    const place = { lat: 51.05, lon: 3.72, serviceMinutes: 60 };
    routed = await api.plan(ROUTING, {
      depots: ONE_ORDER.depots,
      customers: [
        { id: 'early', ...place, requires: ['tail lift'] },
        { id: 'late', ...place },
      ],
      trucks: ['early', 'late'].map((id) => ({
        id,
        depot: 'Ghent',
        capacity: 1,
        tripsPerDay: 2,
        skills: ['hazmat', 'tail lift', 'crane'],
      })),
      orders: [
        order('a', 'early', '06:30'),
        order('b', 'early', '09:00', { requires: ['hazmat'] }),
        order('c', 'late', '14:30'),
      ],
    });
    path = `/v1/plans/${routed.id}/crew-plans`;
  });
  const tasksOf = async ({ id }) => (await api.get(`/v1/plans/${id}/input`)).tasks;

  test("a truck's hours and skills come from its trips, unless the request gives them", async () => {
    const plan = await api.plan(path, { ...brussels, crews: [crew('K')] });
    expect(plan).toMatchObject({ date: brussels.date, warnings: [] });
    expect(await tasksOf(plan)).toMatchObject([
      { id: 'early', requires: ['hazmat', 'tail lift'], window: hours('06', '10') },
      { id: 'late', requires: [], window: { from: hours('14', '15').from, to: '2027-03-01T15:30:00+01:00' } },
    ]);
    const tasks = [{ id: 'early', requires: [], window: hours('05', '11') }];
    expect(
      (await tasksOf(await api.plan(path, { ...brussels, crews: [crew('K')], tasks })))[0],
    ).toMatchObject(tasks[0]);
  });

  test('leave is compared with the hours in the time zone that is given', async () => {
    const crews = [crew('K', { capacity: 2, unavailable: [hours('10', '14')] })];
    expect(await rosterOf(await api.plan(path, { ...brussels, crews }))).toEqual(['K early', 'K late']);
    const inLondon = await api.plan(path, { ...brussels, timeZone: 'Europe/London', crews });
    expect(await rosterOf(inLondon)).toEqual(['K late']);
    expect(await api.faults('POST', path, { crews })).toMatchObject([
      { pointer: '/date', detail: expect.stringContaining('/crews/0/unavailable') },
      { pointer: '/timeZone' },
    ]);
  });

  test('rest between two trucks needs no date, and a replan cannot then bring in leave', async () => {
    const resting = (restHours) => api.plan(path, { crews: [crew('K', { capacity: 2, restHours })] });
    expect((await resting(4.5)).result.served).toBe(1);
    const plan = await resting(4);
    expect(plan).toMatchObject({ result: { served: 2 }, warnings: [expect.stringContaining('1970')] });
    const crews = [{ id: 'K', unavailable: [hours('06', '07')] }];
    expect(await api.faults('POST', `/v1/plans/${plan.id}/replans`, { crews })).toMatchObject([
      { pointer: '/crews/0/unavailable' },
    ]);
  });

  test("a scheduled plan has its own date, and its schedule's time zone", async () => {
    await api.put('/v1/schedules/north', {
      cron: '0 5 * * *',
      timeZone: 'Europe/Helsinki',
      costMatrix: 'roads',
      paused: true,
    });
    await context.site.sql(`UPDATE plans SET schedule_id = 'north', date = '2027-07-01' WHERE id = $1`, [
      routed.id,
    ]);
    const [{ window }] = await tasksOf(await api.plan(path, { crews: [crew('K')] }));
    expect(window.from).toBe('2027-07-01T06:00:00+03:00');
  });
});

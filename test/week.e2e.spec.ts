import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { BACKENDS } from './support/servers';

const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY] = [1, 2, 3, 4, 5].map((day) => `2027-03-0${day}`);

describe.each(BACKENDS)("a dispatcher's week, with the queue on %s", (backend) => {
  const { api } = useHaulplan({ backend });
  const plans = {};
  const order = (date, ...orders) =>
    api.put(`/v1/days/${date}/orders`, {
      items: orders.map(([customer, quantity, priority]) => ({ customer, quantity, priority })),
    });
  const runDay = async (date) => (plans[date] = await api.plan('/v1/schedules/morning/runs', { date }));
  const datesOf = async (filter) => (await api.list(`/v1/plans?${filter}`, 2)).map(({ date }) => date);

  beforeAll(async () => {
    await storeNetwork(api);
    await storeTrucks(api);
    const schedule = {
      cron: '0 5 1 1 *',
      timeZone: 'Europe/Brussels',
      costMatrix: 'roads',
      requireOrders: true,
      label: 'daily',
    };
    await api.put('/v1/schedules/morning', schedule);
  });

  test('Monday: orders add up, and each truck gets a run sheet', async () => {
    await order(MONDAY, ['Bruges', 8], ['Bruges', 4.5], ['Kortrijk', 6], ['Namur', 25]);
    const plan = await runDay(MONDAY);
    expect(plan).toMatchObject({
      scheduleId: 'morning',
      dispatch: { demand: 'orders' },
      result: { totalCost: '230', served: 43.5 },
    });
    expect(await api.list(`/v1/plans/${plan.id}/trips?truck=L1`)).toMatchObject([
      { trip: 1, load: 20, stops: [{ customer: 'Namur', quantity: 20 }] },
      { trip: 2, load: 5, stops: [{ customer: 'Namur', quantity: 5 }] },
    ]);
    expect(await api.list(`/v1/plans/${plan.id}/trips?depot=Ghent`)).toMatchObject([
      { truck: 'G1', load: 18.5 },
    ]);
  });

  test('Tuesday: low stock in Liege costs more, and the comparison says where', async () => {
    await order(TUESDAY, ['Bruges', 12.5], ['Kortrijk', 6], ['Namur', 25]);
    await api.put(`/v1/days/${TUESDAY}/stock`, { items: [{ depot: 'Liege', quantity: 15 }] });
    const plan = await runDay(TUESDAY);
    expect(await api.get(`/v1/plans/${plan.id}/comparison/${plans[MONDAY].id}`)).toMatchObject({
      costDifference: '50',
      items: [
        { depot: 'Ghent', customer: 'Namur', change: 'added', costDifference: '110' },
        { depot: 'Liege', customer: 'Namur', change: 'changed', costDifference: '-60' },
      ],
      unchanged: 2,
    });
  });

  test('Wednesday: with trucks out of service, the fleet is the limit', async () => {
    await order(WEDNESDAY, ['Bruges', 15], ['Hasselt', 15, 1]);
    await api.put(`/v1/days/${WEDNESDAY}/out-of-service`, { items: [{ truck: 'G2' }, { truck: 'L1' }] });
    const { id, result, warnings } = await runDay(WEDNESDAY);
    expect(result).toMatchObject({ outcome: 'short', unmet: 10 });
    expect(warnings).toEqual([expect.stringContaining('The fleet, not the stock')]);
    expect(await api.list(`/v1/plans/${id}/depots`)).toMatchObject([
      { limitedBy: 'fleet', shipped: 20, stock: 60 },
      { shipped: 0 },
    ]);
    expect(await api.list(`/v1/plans/${id}/shortfalls`)).toMatchObject([
      { customer: 'Bruges', reason: 'fleet' },
    ]);
  });

  test('Thursday: a missed upload fails with its reason, and a rerun mends it', async () => {
    const failed = await runDay(THURSDAY);
    expect(failed).toMatchObject({
      status: 'failed',
      error: { code: 'no-orders', message: expect.stringContaining(THURSDAY) },
    });
    expect((await api.send('GET', `/v1/plans/${failed.id}/trips`)).status).toBe(409);
    await order(THURSDAY, ['Hasselt', 5]);
    await runDay(THURSDAY);
    await order(THURSDAY, ['Hasselt', 7]);
    expect((await runDay(THURSDAY)).result.totalCost).toBe('28');
  });

  test('Friday: with no orders, a plain run plans the standing demand', async () => {
    const plan = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: FRIDAY });
    expect(plan).toMatchObject({ dispatch: { demand: 'standing' }, result: { totalCost: '190' } });
  });

  test('history is newest first, and filters', async () => {
    expect(await datesOf('kind=transportation')).toEqual([
      FRIDAY,
      THURSDAY,
      THURSDAY,
      THURSDAY,
      WEDNESDAY,
      TUESDAY,
      MONDAY,
    ]);
    expect(await datesOf(`from=${TUESDAY}&to=${WEDNESDAY}`)).toEqual([WEDNESDAY, TUESDAY]);
    expect(await datesOf('status=failed')).toEqual([THURSDAY]);
    expect(await datesOf('outcome=short')).toEqual([WEDNESDAY]);
    expect(await datesOf('scheduleId=morning&label=daily&customer=Namur')).toEqual([TUESDAY, MONDAY]);
    expect(await datesOf('depot=Liege&current=true')).toEqual([FRIDAY, THURSDAY, TUESDAY, MONDAY]);
    expect(await datesOf('kind=assignment')).toEqual([]);
  });

  test('what one customer was sent can be read across plans', async () => {
    const sent = await api.list('/v1/shipments?customer=Hasselt&current=true', 1);
    expect(sent.map(({ date, depot, quantity }) => [date, depot, quantity])).toEqual([
      [FRIDAY, 'Liege', 10],
      [THURSDAY, 'Liege', 7],
      [WEDNESDAY, 'Ghent', 15],
    ]);
  });

  test('a schedule that was read can be written back', async () => {
    const schedule = await api.get('/v1/schedules/morning');
    expect(await api.put('/v1/schedules/morning', schedule)).toEqual(schedule);
  });

  test('totals count a rerun once', async () => {
    const byDay = await api.list('/v1/totals?by=day', 2);
    expect(byDay.map(({ plans, cost }) => [plans, cost])).toEqual(
      ['230', '280', '215', '28', '190'].map((cost) => [1, cost]),
    );
    expect(await api.list(`/v1/totals?by=depot&from=${THURSDAY}`)).toMatchObject([
      { depot: 'Ghent', quantity: 20, cost: '90' },
      { depot: 'Liege', quantity: 27, cost: '128' },
    ]);
    expect(await api.list('/v1/totals?by=customer&depot=Ghent&customer=Namur')).toEqual([
      { customer: 'Namur', plans: 1, quantity: 10, cost: '110' },
    ]);
  });

  test("a plain run beside a schedule's plan warns that both count", async () => {
    const { warnings } = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: MONDAY });
    expect(warnings).toEqual([expect.stringContaining('schedule "morning" too')]);
  });
});

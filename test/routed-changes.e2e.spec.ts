import { routeExampleDay, storeExampleNetwork } from './support/example-day';
import { useHaulplan } from './support/haulplan';

const { api } = useHaulplan();

const DATE = '2027-03-01';
const listOf = ({ id }, name) => api.list(`/v1/plans/${id}/${name}`);
const replan = ({ id }, changes) => api.plan(`/v1/plans/${id}/replans`, { iterations: 1000, ...changes });
const idsAt = (stops) => stops.flatMap(({ orders }) => orders.map(({ id }) => id));
const orderIn = async (plan, id) => (await listOf(plan, 'orders')).find((order) => order.id === id);
const tripIn = async (plan) =>
  (await listOf(plan, 'trips')).find((each) => each.truck === trip.truck && each.trip === trip.trip);
const storedIds = async () => (await api.list(`/v1/days/${DATE}/orders`)).map(({ id }) => id);

// The longest trip, at the moment it leaves its second stop, and a delivery that is still on board.
let plan, trips, trip, at, aboard;
beforeAll(async () => {
  await storeExampleNetwork(api);
  plan = await routeExampleDay(api, DATE);
  trips = await listOf(plan, 'trips');
  [trip] = trips.toSorted((a, b) => b.stops.length - a.stops.length);
  at = trip.stops[1].departure;
  aboard = (await listOf(plan, 'orders')).find(
    ({ id, type, partOf }) => type !== 'pickup' && !partOf && idsAt(trip.stops.slice(2)).includes(id),
  ).id;
});

test('after a breakdown in mid-trip, what the truck has not delivered is served afresh', async () => {
  const next = await replan(plan, { at, trucks: [{ id: trip.truck, outOfService: true }] });
  const broken = await tripIn(next);
  expect(broken).toMatchObject({ brokeDown: true, stops: trip.stops.slice(0, 2) });
  expect(broken.missed.map(({ id }) => id)).toEqual(idsAt(trip.stops.slice(2)));
  expect(next.warnings).toContainEqual(expect.stringContaining(`"${trip.truck}" went out of service`));

  const short = (await listOf(next, 'shortfalls')).map(({ order }) => order);
  const moves = await listOf(next, `comparison/${plan.id}/orders`);
  for (const { id } of broken.missed) {
    const { deliveries } = await orderIn(next, id);
    expect(deliveries.length > 0).not.toBe(short.includes(id));
    expect(deliveries.filter(({ truck, arrival }) => truck === trip.truck || arrival < at)).toEqual([]);
    expect(moves.map(({ order }) => order)).toContain(id);
  }
  const comparison = await api.get(`/v1/plans/${next.id}/comparison/${plan.id}`);
  expect(comparison.kmDifference).toBeCloseTo(next.result.km - plan.result.km, 3);
  expect((await api.send('GET', `/v1/plans/${next.id}/workbook`)).status).toBe(200);
});

test('a high switch penalty leaves no order out that the default serves', async () => {
  for (const id of ['GNT-1', 'GNT-2', 'GNT-3']) {
    const changes = { at: '06:20', trucks: [{ id, outOfService: true }], iterations: 5000 };
    const usual = await replan(plan, changes);
    const high = await replan(plan, { ...changes, switchPenalty: 3000 });
    expect(high.result.unmet).toBeLessThanOrEqual(usual.result.unmet);
  }
});

test('a truck that is running late reaches its next stop that much later', async () => {
  const next = await replan(plan, { at, trucks: [{ id: trip.truck, delayMinutes: 5 }] });
  const msOf = ({ stops }) => Date.parse(`${DATE}T${stops[2].arrival}Z`);
  expect(msOf(await tripIn(next)) - msOf(trip)).toBe(5 * 60_000);
});

test('a cancelled order stays at the depot before loading, and rides back after it', async () => {
  const orders = [{ id: aboard, cancelled: true }];
  const before = await replan(plan, { orders });
  const after = await replan(plan, { at, orders });
  expect((await listOf(before, 'trips')).flatMap(({ missed = [] }) => missed)).toEqual([]);
  expect((await tripIn(after)).missed).toMatchObject([{ id: aboard }]);
  for (const each of [before, after])
    expect(await orderIn(each, aboard)).toMatchObject({ status: 'cancelled', deliveries: [] });
});

test('a late order leaves the other orders on their trucks', async () => {
  const next = await replan(plan, { at: '07:00', orders: [{ id: 'late', customer: 'C103', quantity: 1 }] });
  expect(await orderIn(next, 'late')).toMatchObject({ status: 'planned' });
  const moves = await listOf(next, `comparison/${plan.id}/orders`);
  expect(moves.filter(({ change }) => change === 'truck').length).toBeLessThanOrEqual(3);
});

test('an order can be moved to another truck, until it is loaded', async () => {
  const other = trips.find(
    ({ truck, depot }) => truck !== trip.truck && depot === trip.depot && !truck.endsWith('VAN'),
  );
  const orders = [{ id: aboard, truck: other.truck }];
  expect((await orderIn(await replan(plan, { orders }), aboard)).deliveries).toMatchObject([
    { truck: other.truck },
  ]);
  expect(await api.faults('POST', `/v1/plans/${plan.id}/replans`, { at, orders })).toEqual([
    { pointer: '/orders/0/truck', detail: expect.stringContaining(`was loaded on truck "${trip.truck}"`) },
  ]);
});

test("the dispatcher's own sequence is kept, with the rules that it breaks", async () => {
  const orders = idsAt(trip.stops).reverse();
  const next = await replan(plan, { trips: [{ truck: 'GNT-VAN', trip: 1, orders }] });
  const own = (await listOf(next, 'trips')).find(({ truck }) => truck === 'GNT-VAN');
  expect(idsAt(own.stops)).toEqual(orders);
  const violations = await listOf(next, 'violations');
  expect(violations).toContainEqual(
    expect.objectContaining({ rule: 'capacity', truck: 'GNT-VAN', by: own.load - 5 }),
  );
  expect(next.result.violations).toBe(violations.length);
});

test('a current replan is stored for the date, is never undone unseen, and can be taken back', async () => {
  const before = await storedIds();
  const current = await replan(plan, {
    at,
    current: true,
    customers: [{ id: 'Kiosk', lat: 51.05, lon: 3.75 }],
    orders: [
      { id: aboard, cancelled: true },
      { id: 'late', customer: 'Kiosk', quantity: 1 },
    ],
    trucks: [{ id: 'ANR-3', outOfService: true }],
  });
  expect(await storedIds()).toEqual([...before.filter((id) => id !== aboard), 'late']);
  expect(await api.list(`/v1/days/${DATE}/out-of-service`)).toMatchObject([{ truck: 'ANR-3' }]);

  const late = await replan(current, { current: true, trucks: [{ id: trip.truck, delayMinutes: 10 }] });
  const stale = await api.send('POST', `/v1/plans/${current.id}/replans`, { current: true });
  expect(stale).toMatchObject({ status: 409, body: { detail: expect.stringContaining(late.id) } });
  expect(stale.body.detail).toContain(`the delay of truck "${trip.truck}"`);

  await api.post(`/v1/plans/${plan.id}/adopt`);
  expect((await storedIds()).sort()).toEqual(before.toSorted());
  expect(await api.list(`/v1/days/${DATE}/out-of-service`)).toEqual([]);
});

import { parse } from 'csv-parse/sync';
import readExcelFile from 'read-excel-file/node';
import { routeExampleDay, storeExampleNetwork } from './support/example-day';
import { useHaulplan } from './support/haulplan';

const { api } = useHaulplan();
beforeAll(() => storeExampleNetwork(api));

const TRAVEL = { from: 'coordinates' };
const cents = (rows) => rows.reduce((sum, { cost }) => sum + Math.round(100 * cost), 0);
const sum = (rows, field) => rows.reduce((total, row) => total + row[field], 0);
const listOf = ({ id }, name) => api.list(`/v1/plans/${id}/${name}`);

describe('a stored day', () => {
  const date = '2027-03-01';
  let plan, trips;
  beforeAll(async () => {
    plan = await routeExampleDay(api, date);
    trips = await listOf(plan, 'trips');
  });

  test('is routed from spreadsheets, and says when each order arrives', async () => {
    expect(plan).toMatchObject({ kind: 'routing', date, dispatch: { travel: 'coordinates' } });
    const trip = trips.find(({ stops }) =>
      stops.some(({ orders }) => orders.some(({ id }) => id === 'SO-5001')),
    );
    const { arrival } = trip.stops.find(({ orders }) => orders.some(({ id }) => id === 'SO-5001'));
    expect(await api.get(`/v1/days/${date}/orders/SO-5001`)).toMatchObject({
      customer: 'C101',
      measures: { kg: 290 },
      windows: [{ from: '09:00', to: '11:00' }],
      deliveries: [{ plan: plan.id, truck: trip.truck, trip: trip.trip, quantity: 1, arrival }],
    });
    expect(await api.list('/v1/stops?order=SO-5001')).toMatchObject([{ date, truck: trip.truck, arrival }]);
  });

  test.each(['day', 'depot', 'customer', 'truck'])('adds up to the same by %s', async (by) => {
    const rows = await api.list(`/v1/totals?by=${by}&from=${date}&to=${date}`);
    expect(cents(rows)).toBe(Math.round(100 * plan.result.totalCost));
    expect(sum(rows, 'km')).toBeCloseTo(plan.result.km, 3);
    expect(sum(rows, 'hours')).toBeCloseTo(plan.result.hours, 1);
  });

  test('says what a truck drove in the month', async () => {
    const { truck } = trips[0];
    const driven = await api.list(`/v1/trips?truck=${truck}&from=2027-03-01&to=2027-03-31`, 1);
    expect(driven.map(({ km }) => km).sort()).toEqual(
      trips
        .filter((trip) => trip.truck === truck)
        .map(({ km }) => km)
        .sort(),
    );
  });

  test('has run sheets with all that a driver needs, and loading lists', async () => {
    const crews = [...new Set(trips.map(({ truck }) => truck))].map((truck) => ({
      id: `crew of ${truck}`,
      skills: ['tail lift', 'city centre'],
      lat: 51.1,
      lon: 4,
    }));
    const roster = await api.plan(`/v1/plans/${plan.id}/crew-plans`, { crews });
    const assignments = await listOf(roster, 'assignments');
    const rows = parse(await api.get(`/v1/plans/${plan.id}/trips?format=csv`), { bom: true, columns: true });
    const row = rows.find(({ orders }) => orders.includes('SO-5001'));
    expect(row).toMatchObject({
      name: 'Café De Scheve Kraan',
      address: 'Moutzolderstraat 79, 9000 Gent',
      phone: "'+32 000 00 01 01",
      products: expect.stringContaining('1 lager'),
      crew: assignments.find(({ task }) => task === row.truck).crew,
    });

    const sheets = await readExcelFile((await api.send('GET', `/v1/plans/${plan.id}/workbook`)).bytes);
    const [runs, loading] = ['Run sheets', 'Loading lists'].map(
      (name) => sheets.find(({ sheet }) => sheet === name).data,
    );
    expect(runs.find((cells) => cells.includes(row.address))).toEqual(
      expect.arrayContaining([row.arrival.slice(0, 5), '+32 000 00 01 01', row.orders, row.products]),
    );
    expect(runs[1][0]).toContain(`crew: ${assignments.find(({ task }) => task === trips[0].truck).crew}`);
    expect(runs.some(([what]) => what === 'Break')).toBe(true);
    const first = loading.slice(
      5,
      loading.findIndex(([cell], at) => at > 5 && !/^\d+$/.test(cell)),
    );
    const stops = first.map(([stop]) => Number(stop));
    expect(stops).toEqual(stops.toSorted((a, b) => b - a));
    expect(stops[0]).toBeGreaterThan(stops.at(-1));
  });
});

test('the lines of an order travel together, and orders bring their own customers', async () => {
  const date = '2027-04-05';
  const lines = [
    { product: 'lager', quantity: 2 },
    { product: 'water', quantity: 1 },
  ];
  const stored = await api.post(`/v1/days/${date}/orders`, {
    items: [
      { id: 'L', customer: 'New', lines },
      { customer: 'C103', quantity: 1 },
    ],
    customers: [{ id: 'New', lat: 51.1, lon: 3.9 }],
  });
  expect(stored).toMatchObject({ ids: ['L', expect.any(String)], newCustomers: ['New'] });
  const plan = await api.plan('/v1/dispatch-runs', { date, travel: TRAVEL });
  expect((await listOf(plan, 'orders')).find(({ id }) => id === 'L')).toMatchObject({
    lines,
    status: 'planned',
    deliveries: [{ quantity: 3 }],
  });
});

test('opening hours follow the weekday', async () => {
  const hours = [
    { from: '08:00', to: '09:00', days: ['mon'] },
    { from: '13:00', to: '14:00', days: ['tue'] },
  ];
  await api.post('/v1/customers', { items: [{ id: 'Market', lat: 51.06, lon: 3.73, hours }] });
  const startOn = async (date) => {
    await api.put(`/v1/days/${date}/orders`, { items: [{ id: 'M', customer: 'Market', quantity: 1 }] });
    const plan = await api.plan('/v1/dispatch-runs', { date, travel: TRAVEL });
    return (
      (await listOf(plan, 'trips')).at(0)?.stops[0].start.slice(0, 2) ??
      (await listOf(plan, 'shortfalls'))[0].reason
    );
  };
  expect([await startOn('2027-05-03'), await startOn('2027-05-04'), await startOn('2027-05-05')]).toEqual([
    expect.stringMatching(/08|09/),
    expect.stringMatching(/13|14/),
    'window',
  ]);
});

test('a run with nothing to deliver says so', async () => {
  expect(await api.plan('/v1/dispatch-runs', { date: '2027-06-01', travel: TRAVEL })).toMatchObject({
    result: { served: 0 },
    warnings: expect.arrayContaining([expect.stringMatching(/nothing to deliver/i)]),
  });
});

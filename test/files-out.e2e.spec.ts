import { parse } from 'csv-parse/sync';
import readExcelFile from 'read-excel-file/node';
import { useHaulplan } from './support/haulplan';
import { randomProblem } from './support/problems';

describe("a plan's exports", () => {
  const { api } = useHaulplan();
  const plans = {};
  const csvOf = async (path, headers?) =>
    parse((await api.send('GET', path, undefined, headers)).bytes, { bom: true, columns: true });

  beforeAll(async () => {
    await api.post('/v1/depots', {
      items: [{ id: '=SUM(A1)', name: 'Liège', lat: 50.6, lon: 5.6, supply: 9 }],
    });
    await api.post('/v1/customers', {
      items: [
        { id: '007', lat: 51.2, lon: 3.2, demand: 4, priority: 1 },
        { id: '-B', demand: 7 },
      ],
    });
    await api.post('/v1/trucks', { items: [{ id: '@T', depot: '=SUM(A1)', capacity: 10 }] });
    await api.put('/v1/cost-matrices/m', {
      depots: ['=SUM(A1)'],
      customers: ['007', '-B'],
      costs: [[-1.5, 2]],
    });
    const day = await api.plan('/v1/dispatch-runs', { costMatrix: 'm', date: '2027-03-01', label: 'North' });
    const crews = await api.plan('/v1/assignment-problems', {
      crews: [{ id: 'K' }],
      tasks: [{ id: 'T1' }, { id: 'T2' }],
      costs: [[3, 5]],
    });
    Object.assign(plans, { day: `/v1/plans/${day.id}`, crews: `/v1/plans/${crews.id}` });
  });

  it.each([
    ['day', 'shipments'],
    ['day', 'depots'],
    ['day', 'customers'],
    ['day', 'shortfalls'],
    ['day', 'trace'],
    ['crews', 'assignments'],
    ['crews', 'crews'],
    ['crews', 'tasks'],
    ['crews', 'shortfalls'],
  ])("gives the %s plan's %s as CSV with the values of the JSON", async (plan, list) => {
    const path = `${plans[plan]}/${list}`;
    const rows = await csvOf(`${path}?format=csv`);
    const items = await api.list(path);
    expect(rows.length).toBeGreaterThan(0);
    const unguarded = rows.map((row) => Object.values(row).map((text) => text.replace(/^'/, '')));
    expect(unguarded).toEqual(
      items.map((item) => Object.keys(rows[0]).map((column) => String(item[column] ?? ''))),
    );
    expect(Object.values(rows[0])[0]).not.toBe('');
  });

  it('keeps text from running as a formula, and leaves negative numbers alone', async () => {
    const { headers, bytes } = await api.send('GET', `${plans.day}/shipments`, undefined, {
      accept: 'application/json;q=0.5, text/csv',
    });
    expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(headers.get('content-disposition')).toMatch(
      /^attachment; filename="plan-2027-03-01-\w{8}-shipments.csv"$/,
    );
    expect(bytes.toString().split('\r\n').sort()).toEqual([
      '',
      "'=SUM(A1),'-B,5,2,10",
      "'=SUM(A1),007,4,-1.5,-6",
      '\ufeffdepot,customer,quantity,unitCost,cost',
    ]);
  });

  it('gives trips a row per stop, and keeps the filters of the JSON', async () => {
    expect((await csvOf(`${plans.day}/trips?format=csv`)).map(({ truck, stop }) => [truck, stop])).toEqual([
      ["'@T", '1'],
      ["'@T", '2'],
    ]);
    expect(await csvOf(`${plans.day}/shipments?format=csv&customer=007`)).toMatchObject([
      { customer: '007' },
    ]);
  });

  it('exports every row of a list of many pages', async () => {
    const { id } = await api.plan('/v1/transportation-problems', randomProblem(1, 11_000));
    const rows = await csvOf(`/v1/plans/${id}/customers?format=csv`);
    expect(rows.map((row) => row.id)).toEqual(rows.map((_, at) => `C${at + 1}`));
    expect(rows).toHaveLength(11_000);
  });

  it('gives shipments as GeoJSON, longitude first', async () => {
    const { headers, body } = await api.send('GET', `${plans.day}/shipments?format=geojson`);
    expect(headers.get('content-type')).toBe('application/geo+json');
    const geometries = Object.fromEntries(
      body.features.map(({ properties, geometry }) => [properties.customer, geometry]),
    );
    expect(body.type).toBe('FeatureCollection');
    expect(geometries).toEqual({
      '007': {
        type: 'LineString',
        coordinates: [
          [5.6, 50.6],
          [3.2, 51.2],
        ],
      },
      '-B': null,
    });
  });

  it('gives a workbook with run sheets for a dispatch plan, and a roster for a crew plan', async () => {
    const sheetsOf = async (plan) =>
      Object.fromEntries(
        (await readExcelFile((await api.send('GET', `${plan}/workbook`)).bytes)).map(({ sheet, data }) => [
          sheet,
          data,
        ]),
      );
    const day = await sheetsOf(plans.day);
    expect(Object.keys(day)).toEqual(['Summary', 'Shipments', 'Shortfalls', 'Run sheets', 'Depots']);
    expect(day.Summary).toEqual(
      expect.arrayContaining([
        ['Label', 'North'],
        ['Date', '2027-03-01'],
        ['Total cost', 4],
      ]),
    );
    expect(day.Shortfalls[1].slice(0, 3)).toEqual(['-B', 7, 2]);
    expect(day['Run sheets'][0].slice(0, 2)).toEqual(['Truck', '@T']);
    expect((await sheetsOf(plans.crews)).Assignments).toEqual([
      ['Crew', 'Task', 'Cost'],
      ['K', 'T1', 3],
      ['Total', null, 3],
    ]);
  });

  it('answers with a problem document, not a broken file, when there is nothing to export', async () => {
    const missing = '/v1/plans/00000000-0000-4000-8000-000000000000';
    const paths = [
      `${missing}/shipments?format=csv`,
      `${missing}/workbook`,
      `${plans.crews}/shipments?format=geojson`,
      `${plans.day}/depots?format=geojson`,
      `${plans.day}/depots?format=csv&colour=red`,
    ];
    const answers = await Promise.all(paths.map((path) => api.send('GET', path)));
    expect(answers.map(({ body }) => body.status)).toEqual([404, 404, 404, 422, 422]);
  });
});

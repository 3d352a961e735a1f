import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { basename, join } from 'node:path';
import { withDeclaredSize, workbook } from '../libs/tables/src/testing/files';
import { ROOT, useHaulplan } from './support/haulplan';
import { allResponsesOf } from './support/openapi';
import { range } from './support/problems';

const GRID = 'Depot,X,Y,Z,Supply\nA,4,6,x,30\nB,7,8,1,50\nDemand,25,35,5,\n';
const CSV = { 'content-type': 'text/csv' };
const PROBLEMS = '/v1/transportation-problems';

const sample = (path) => readFileSync(join(ROOT, 'examples', 'spreadsheets', path));

function form(contents) {
  const body = new FormData();
  for (const [name, content] of Object.entries(contents))
    body.append('file', new Blob([content]), basename(name));
  return body;
}

const samples = (...paths) => form(Object.fromEntries(paths.map((path) => [path, sample(path)])));

describe('problems sent as files', () => {
  const { api } = useHaulplan();
  const planCount = async () => (await api.list('/v1/plans')).length;

  it.each([
    'text/csv',
    'text/plain',
    'application/vnd.ms-excel',
    'application/x-www-form-urlencoded',
    undefined,
  ])('solves a grid sent as %s, and says how many lanes were closed', async (type) => {
    const answer = await api.send(
      'POST',
      `${PROBLEMS}?wait=30`,
      Buffer.from(GRID),
      type && { 'content-type': type },
    );
    expect(answer.status).toBe(201);
    expect(answer.body).toMatchObject({ result: { totalCost: '375' }, reading: { closedLanes: 1 } });
    expect(answer.headers.get('location')).toBe(`/v1/plans/${answer.body.id}`);
  });

  it('gives the same plan for a form of files as for a workbook of sheets', async () => {
    const fromForm = await api.plan(
      PROBLEMS,
      samples('costs.csv', 'customers.csv', 'depots.csv', 'trucks.csv'),
    );
    const fromBook = await api.plan(PROBLEMS, sample('network.xlsx'));
    expect([fromForm.result.totalCost, fromBook.result.totalCost]).toEqual(['1027', '1027']);
    expect(await api.get(`/v1/plans/${fromBook.id}/input`)).toEqual(
      await api.get(`/v1/plans/${fromForm.id}/input`),
    );
    expect((await api.list(`/v1/plans/${fromBook.id}/trips`)).length).toBeGreaterThan(0);
  });

  it('tells supply from demand by the names of the form fields', async () => {
    const body = new FormData();
    const parts = { costs: ',1,2\n1,1,5\n2,9,2', demand: '1,3\n2,4', supply: '1,7\n2,0' };
    for (const [field, content] of Object.entries(parts)) body.append(field, new Blob([content]));
    expect((await api.plan(PROBLEMS, body)).result.totalCost).toBe('23');
  });

  it('takes the settings that a table has no place for from the query', async () => {
    const plan = await api.plan(`${PROBLEMS}?label=Monday&objective=maximize&method=network`, GRID);
    expect(plan).toMatchObject({ label: 'Monday', result: { totalCost: '430', method: 'network' } });
  });

  it('allocates crews, with times in the zone that is named', async () => {
    const crews = () => samples('crews/crews.csv', 'crews/tasks.csv', 'crews/costs.csv');
    const [fault] = await api.faults('POST', '/v1/assignment-problems', crews());
    expect(fault).toMatchObject({
      file: 'crews.csv',
      row: 2,
      column: 'D',
      detail: expect.stringContaining('timeZone='),
    });
    const plan = await api.plan('/v1/assignment-problems?timeZone=Europe/Brussels', crews());
    expect(plan.result.totalCost).toBe('590');
    const { tasks } = await api.get(`/v1/plans/${plan.id}/input`);
    expect(tasks[0].window).toEqual({ from: '2027-03-01T06:00:00+01:00', to: '2027-03-01T09:00:00+01:00' });
  });

  it('names the sheet, row and column of every fault at once, and stores nothing', async () => {
    const before = await planCount();
    const book = await workbook({
      Monday: [
        ['Depot', 'X', 'Y', 'Supply'],
        ['A', 'cheap', 6, -30],
        ['A', 7, 8, 50],
        ['Demand', 25, null, null],
      ],
    });
    const { status, body } = await api.send('POST', PROBLEMS, book);
    expect(status).toBe(422);
    expect(body.errors.map(({ sheet, column, row }) => `${sheet}!${column}${row}`)).toEqual([
      'Monday!B2',
      'Monday!D2',
      'Monday!A3',
      'Monday!C4',
    ]);
    expect(body.detail).toMatch(/^Sheet "Monday", cell B2: "cheap" is not a number/);
    expect(await planCount()).toBe(before);
  });

  it("names the cell of a fault that only the solver's checks find", async () => {
    const lanes = 'depot,customer,cost,min,max,supply,demand\nA,X,1,,,9,5\nA,Y,1,4,2,9,4';
    for (const query of ['', '?dryRun=true']) {
      const [fault] = await api.faults('POST', PROBLEMS + query, lanes);
      expect(fault).toMatchObject({ pointer: expect.stringMatching(/^\/lanes\/1\//), row: 3 });
    }
  });

  it('asks which decimal mark is meant, and takes the answer', async () => {
    const grid = ';X;Supply\nA;1,234;10\nDemand;2;';
    expect((await api.faults('POST', PROBLEMS, grid))[0].detail).toMatch(
      /1234 with decimal=point.*1.234 with decimal=comma/,
    );
    expect((await api.plan(`${PROBLEMS}?decimal=comma`, grid)).result.totalCost).toBe('2.468');
    expect((await api.plan(`${PROBLEMS}?decimal=point`, grid)).result.totalCost).toBe('2468');
  });

  it('shows in a dry run how a file was read, as JSON that can be submitted', async () => {
    const before = await planCount();
    const { status, body } = await api.send('POST', `${PROBLEMS}?dryRun=true&label=Try`, GRID);
    expect(status).toBe(200);
    expect(body.reading.tables[0].fields).toContainEqual({
      field: 'supply',
      heading: 'Supply',
      cells: 'E2:E3',
      samples: ['30', '50'],
    });
    expect(await planCount()).toBe(before);
    expect(await api.plan(PROBLEMS, body.body)).toMatchObject({ label: 'Try', result: { totalCost: '375' } });
  });

  it('returns the same plan for the same file and key, and refuses another file', async () => {
    const headers = { ...CSV, 'idempotency-key': 'monday' };
    const first = await api.post(PROBLEMS, GRID, headers);
    expect((await api.post(PROBLEMS, GRID, headers)).id).toBe(first.id);
    const changed = await api.send('POST', PROBLEMS, GRID.replace('30', '31'), headers);
    const relabelled = await api.send('POST', `${PROBLEMS}?label=Other`, GRID, headers);
    expect([changed.body.detail, relabelled.body.detail]).toEqual(
      range(2, () => expect.stringContaining('Idempotency-Key')),
    );
  });

  it('refuses a zip bomb, and a body that is announced as too large before it is sent', async () => {
    const bomb = withDeclaredSize(await workbook({ Costs: [['A', 1]] }), 2 ** 31);
    expect((await api.send('POST', PROBLEMS, bomb)).status).toBe(413);
    for (const type of ['text/csv', 'multipart/form-data; boundary=x']) {
      const headers = { authorization: `Bearer ${api.key}`, 'content-type': type, 'content-length': 2 ** 30 };
      const sending = request(api.url + PROBLEMS, { method: 'POST', headers });
      const answer = await new Promise((resolve, reject) =>
        sending.on('response', resolve).on('error', reject).write('--x'),
      );
      sending.destroy();
      expect(answer.statusCode).toBe(413);
    }
  });

  it('refuses broken uploads, and files where only JSON is taken', async () => {
    const withField = form({ 'grid.csv': GRID });
    withField.append('dryRun', 'true');
    const cutShort = '--x\r\nContent-Disposition: form-data; name="f"; filename="a.csv"\r\n\r\nA,1';
    const statusOf = async (path, body, headers?) => (await api.send('POST', path, body, headers)).status;
    expect({
      empty: await statusOf(PROBLEMS, '', CSV),
      withField: await statusOf(PROBLEMS, withField),
      noFile: await statusOf(PROBLEMS, new FormData()),
      tooMany: await statusOf(PROBLEMS, form(Object.fromEntries(range(25, (at) => [`${at}.csv`, GRID])))),
      noBoundary: await statusOf(PROBLEMS, 'x', { 'content-type': 'multipart/form-data' }),
      cutShort: await statusOf(PROBLEMS, cutShort, { 'content-type': 'multipart/form-data; boundary=x' }),
      untypedJson: await statusOf(PROBLEMS, '{"depots": []}'),
      file: await statusOf('/v1/dispatch-runs', GRID, CSV),
      form: await statusOf('/v1/dispatch-runs', form({ 'grid.csv': GRID })),
    }).toEqual({
      empty: 422,
      withField: 422,
      noFile: 422,
      tooMany: 413,
      noBoundary: 400,
      cutShort: 400,
      untypedJson: 415,
      file: 415,
      form: 415,
    });
  });

  it('describes the files in the OpenAPI document', async () => {
    const { paths, components } = await api.get('/docs-json');
    const takers = Object.entries(paths).flatMap(([path, operations]) =>
      Object.values(operations)
        .filter(
          ({ requestBody }) => requestBody?.content['multipart/form-data'] && requestBody.content['text/csv'],
        )
        .map(() => path),
    );
    expect([...new Set(takers)].sort()).toEqual([
      '/v1/assignment-problems',
      '/v1/cost-matrices/{id}',
      '/v1/customers',
      '/v1/days/{date}/orders',
      '/v1/days/{date}/stock',
      '/v1/depots',
      '/v1/plans/{id}/crew-plans',
      '/v1/routing-problems',
      PROBLEMS,
      '/v1/trucks',
    ]);
    expect(paths[PROBLEMS].post.parameters.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['wait', 'dryRun', 'decimal', 'encoding', 'sheet', 'label']),
    );
    expect(Object.keys(allResponsesOf(paths['/v1/plans/{id}/shipments'].get)[200].content)).toEqual([
      'application/json',
      'text/csv',
      'application/geo+json',
    ]);
    expect(Object.keys(components.schemas.FieldError.properties)).toEqual(
      expect.arrayContaining(['sheet', 'row', 'column']),
    );
  });
});

describe('a network stored from files', () => {
  const { api } = useHaulplan();

  beforeAll(async () => {
    for (const list of ['depots', 'customers', 'trucks'])
      await api.post(`/v1/${list}`, sample('network.xlsx'));
  });

  it('takes each list from its own sheet of one workbook', async () => {
    expect(await api.get('/v1/depots/LGG')).toMatchObject({ name: 'Liège', lat: 50.6326, supply: 44 });
    expect(await api.get('/v1/customers/005')).toMatchObject({ demand: 30, priority: 1 });
    expect(await api.get('/v1/trucks/GNT-2')).toMatchObject({ depot: 'GNT', capacity: 18, tripsPerDay: 2 });
  });

  it('matches rows with stored places by name and in any letter case, and says so', async () => {
    const stock = await api.put('/v1/days/2027-03-02/stock', 'warehouse;qty\nghent;12,5\nanr;3');
    expect(stock).toMatchObject({ count: 2, reading: { warnings: [expect.stringContaining('"anr"')] } });
    expect(await api.list('/v1/days/2027-03-02/stock')).toEqual([
      { depot: 'GNT', quantity: 12.5 },
      { depot: 'ANR', quantity: 3 },
    ]);
    const matrix = await api.put('/v1/cost-matrices/few', 'from,to,km\nGhent,Bruges,4\nanr,002,5');
    expect(matrix.reading.closedLanes).toBe(2);
    expect(await api.get('/v1/cost-matrices/few')).toMatchObject({
      depots: ['GNT', 'ANR'],
      customers: ['001', '002'],
    });
  });

  it('names the cell of a customer that is not stored, in a dry run too', async () => {
    for (const query of ['', '?dryRun=true']) {
      const faults = await api.faults(
        'PUT',
        `/v1/days/2027-03-03/orders${query}`,
        'Orders\n\nqty,customer\n4,001\n5,999',
      );
      expect(faults).toEqual([
        { pointer: '/items/1/customer', row: 5, column: 'B', detail: expect.stringContaining('"999"') },
      ]);
    }
    expect(await api.list('/v1/days/2027-03-03/orders')).toEqual([]);
  });

  it('stores nothing when a dry run is asked for, however that is written', async () => {
    const depot = 'depot,supply\nNew,1';
    expect((await api.post('/v1/depots?dryRun=true', depot)).body).toEqual({
      items: [{ id: 'New', supply: 1 }],
    });
    expect((await api.faults('POST', '/v1/depots?dryrun=true', depot))[0].pointer).toBe('/dryrun');
    expect(
      (await api.faults('POST', '/v1/depots?dryRun=true', { items: [{ id: 'New', supply: 1 }] }))[0].pointer,
    ).toBe('/dryRun');
    expect((await api.send('GET', '/v1/depots/New')).status).toBe(404);
    await api.put('/v1/cost-matrices/tried?dryRun=true', GRID);
    expect((await api.send('GET', '/v1/cost-matrices/tried')).status).toBe(404);
  });
});

describe('a day from files', () => {
  const { api } = useHaulplan();
  const LISTS = ['depots', 'customers', 'trucks', 'orders', 'stock'];
  const listed = (name) => readFileSync(join(ROOT, 'examples', 'day', `${name}.csv`));
  const day = (changes = {}) =>
    form({ ...Object.fromEntries(LISTS.map((name) => [`${name}.csv`, listed(name)])), ...changes });
  const run = (date) => api.plan('/v1/dispatch-runs', { date, travel: {}, iterations: 200 });

  beforeAll(async () => {
    for (const list of ['depots', 'customers', 'trucks']) await api.post(`/v1/${list}`, listed(list));
  });

  it('is the same routing problem as an upload and from the store', async () => {
    const uploaded = await api.plan(
      '/v1/routing-problems?iterations=3000&speedKmh=55&label=Monday&date=2027-03-01',
      day(),
    );
    expect(uploaded).toMatchObject({ kind: 'routing', label: 'Monday', result: { served: 172, unmet: 0 } });
    expect(uploaded.reading.warnings).toEqual([]);
    for (const list of ['orders', 'stock']) await api.put(`/v1/days/2027-03-01/${list}`, listed(list));
    const [whole, stored] = await Promise.all(
      [uploaded, await run('2027-03-01')].map(({ id }) => api.get(`/v1/plans/${id}/input`)),
    );
    expect(whole.travel.speedKmh).toBe(55);
    for (const list of ['depots', 'customers', 'trucks', 'orders'])
      expect(stored[list]).toEqual(expect.arrayContaining(whole[list]));
    expect((await api.list(`/v1/plans/${uploaded.id}/readings`))[0]).toMatchObject({
      of: 'problem',
      tables: LISTS.map((content) => ({ content })),
    });
  });

  it("names the cell of a fault that only the route search's checks find, and quotes it", async () => {
    const depots = 'Depot;Lat;Lon\nGNT;51,05;3,72\nANR;151,20;4,40';
    const { status, body } = await api.send('POST', '/v1/routing-problems', day({ 'depots.csv': depots }));
    expect([status, body.reading.tables.length]).toEqual([422, 5]);
    expect(body.errors).toMatchObject([
      { file: 'depots.csv', row: 3, column: 'B', detail: expect.stringContaining('"151,20"') },
    ]);
  });

  it('keeps how its files were read with the orders, the plan and its replans', async () => {
    const path = '/v1/days/2027-03-02';
    await api.put(`${path}/orders`, 'Order,Customer,Qty,Backorder\nA,C110,1,3');
    const late = ['Order,Customer,Lat,Lon,Qty\nB,New,51.1,3.7,2', { 'idempotency-key': 'late' }];
    expect((await api.post(`${path}/orders`, ...late)).newCustomers).toEqual(['New']);
    await api.post(`${path}/orders`, ...late);
    const readings = await api.list(`${path}/readings`);
    expect(readings.map(({ tables }) => tables[0].fields.at(-1).field)).toEqual([null, 'quantity']);

    const plan = await run('2027-03-02');
    expect(plan.warnings).toContainEqual(expect.stringMatching(/upload of the orders: .*"Backorder"/));
    await api.put(`${path}/orders`, { items: [] });
    expect(await api.list(`${path}/readings`)).toEqual([]);
    const replan = await api.plan(`/v1/plans/${plan.id}/replans`, { orders: [{ id: 'A', cancelled: true }] });
    for (const { id } of [plan, replan]) expect(await api.list(`/v1/plans/${id}/readings`)).toEqual(readings);
  });

  it('shows the columns of a refused file, saves the rules that mend it, and uses them again', async () => {
    const path = '/v1/days/2027-03-03/orders';
    const content = 'Customer,Lavat,Tila\nC110,4,a\nC111,2,b';
    const rules = 'columns=Lavat=quantity&columns=Tila=only:a&saveMapping=erp';
    const [table] = (await api.send('PUT', path, content)).body.reading.tables;
    expect(table.fields[1]).toEqual({ field: null, heading: 'Lavat', cells: 'B2:B3', samples: ['4', '2'] });
    await api.put(`${path}?${rules}&dryRun=true`, content);
    expect(await api.list('/v1/column-mappings')).toEqual([]);

    await api.put(`${path}?${rules}`, content);
    expect((await api.put(path, content.replace('4', '5'))).reading.tables[0].mapping).toBe('erp');
    expect(await api.list(path)).toMatchObject([{ customer: 'C110', quantity: 5 }]);
    const saved = await api.get('/v1/column-mappings/erp');
    const wrong = { tables: [{ ...saved.tables[0], columns: ['Lavat=supply'] }] };
    expect((await api.faults('PUT', '/v1/column-mappings/erp', wrong))[0].pointer).toBe(
      '/tables/0/columns/0',
    );
    await api.delete('/v1/column-mappings/erp');
    expect((await api.send('PUT', path, content)).status).toBe(422);
    await api.put('/v1/column-mappings/erp', saved);
    expect((await api.put(path, content)).count).toBe(1);
  });
});

describe("a plan's own exports", () => {
  const { api } = useHaulplan();

  it('are read back with the values that they were written with', async () => {
    const { id } = await api.plan(PROBLEMS, sample('network.xlsx'));
    const exported = async (path) => (await api.send('GET', `/v1/plans/${id}/${path}`)).bytes;
    const readBack = async (method, route, path) =>
      (await api.send(method, `/v1/${route}dryRun=true`, await exported(path))).body.body;
    const shipments = await api.list(`/v1/plans/${id}/shipments`);
    const lanes = shipments.map(({ depot, customer, unitCost }) => ({ depot, customer, cost: unitCost }));
    expect((await readBack('PUT', 'cost-matrices/back?', 'shipments?format=csv')).lanes).toEqual(lanes);
    expect((await readBack('PUT', 'cost-matrices/back?sheet=Shipments&', 'workbook')).lanes).toEqual(lanes);
    const input = await api.get(`/v1/plans/${id}/input`);
    for (const list of ['depots', 'customers']) {
      await api.post(`/v1/${list}`, await exported(`${list}?format=csv`));
      expect(await api.list(`/v1/${list}`)).toEqual(
        expect.arrayContaining(input[list].map((place) => expect.objectContaining(place))),
      );
    }
    expect((await readBack('PUT', 'days/2027-03-01/orders?', 'shipments?format=csv')).items).toEqual(
      shipments.map(({ depot, customer, quantity }) => ({ depot, customer, quantity })),
    );
  });
});

import { readFileSync } from 'node:fs';
import paper from '../examples/network/textbook.json';
import {
  button,
  describeInBrowser,
  expectRows,
  expectSoon,
  expectText,
  link,
  patchOf,
  patchOfDepot,
  rowsOf,
  useBrowser,
} from './support/browser';
import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { PROBLEMS } from './support/plans';
import { problemOf, range, seededRandom, TWO_BY_TWO } from './support/problems';

const RED = [196, 38, 46];

describeInBrowser("the console's view of a plan", () => {
  const { api } = useHaulplan();
  const open = useBrowser();
  const run = (date) => api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date });
  let plan;
  beforeAll(async () => {
    await storeNetwork(api);
    await storeTrucks(api);
    plan = await run('2021-03-01');
  });

  test('has its cost, its depots, and a map with each colour where its depot serves', async () => {
    const page = await open(api, `plans/${plan.id}`);
    await expectText(page.locator('.figures')).toMatch(/Total cost\s+190\s+Delivered\s+40 of 40/);
    await expectText(page.locator('.plan-heading')).toMatch(/Complete\s+Monday,? 1 March 2021/);
    await expectText(page.getByTitle('Ghent')).toMatch(/20 of 44\s+Cost 90\s+Price 0/);

    const ghent = await patchOfDepot(page, 'Ghent');
    const liege = await patchOfDepot(page, 'Liege');
    expect(liege.x - ghent.x).toBeGreaterThan(300);
    expect(liege.y).toBeGreaterThan(ghent.y);
    expect((await patchOf(page, RED)).pixels).toBe(0);
  });

  test('puts shortfalls first, and leads from one to its customer', async () => {
    await api.put('/v1/days/2021-03-02/stock', {
      items: [
        { depot: 'Ghent', quantity: 0 },
        { depot: 'Liege', quantity: 34 },
      ],
    });
    const short = await run('2021-03-02');
    const [{ message }] = await api.list(`/v1/plans/${short.id}/shortfalls`);
    const page = await open(api, `plans/${short.id}`);
    const shortfalls = page.getByRole('region', { name: 'Shortfalls' });
    await expectText(shortfalls).toContain(message);
    expect((await shortfalls.boundingBox()).y).toBeLessThan((await page.locator('canvas').boundingBox()).y);
    await expectSoon(async () => (await patchOf(page, RED)).pixels).toBeGreaterThan(20);

    await link(page, 'Bruges lacks 6 of 10').click();
    await expectText(page.getByRole('region', { name: 'Customer' })).toContain('Gets 4 of 10');
    await expectRows(page, 'Lanes').toEqual([
      ['Liege', '4', '19', '–'],
      ['Ghent', '–', '4', expect.any(String)],
    ]);
  });

  test('searches and sorts shipments, and rounds a cost to cents without passing through a float', async () => {
    const { id } = await api.plan(PROBLEMS, {
      depots: [{ id: 'A', name: 'Liège', supply: 1e9 }],
      customers: [
        { id: 'X', demand: 987654321 },
        { id: 'Y', name: 'Écaussinnes', demand: 2 },
      ],
      costs: [[123456.123457, 0.5]],
    });
    const page = await open(api, `plans/${id}/shipments`);
    const small = ['Liège', 'Écaussinnes (Y)'];
    await expectRows(page, 'shipments').toEqual([
      ['Liège', 'X', '987,654,321', '123,456.12', '121,931,973,786,215.51'],
      [...small, '2', '0.50', '1.00'],
    ]);
    await button(page, 'Customer').click();
    await expectSoon(async () => (await rowsOf(page.getByRole('table')))[0].slice(0, 2)).toEqual(small);
    await page.getByLabel('Search shipments').fill('ecau LIEGE');
    await expectRows(page, 'shipments').toEqual([[...small, '2', '0.50', '1']]);
    await page.getByLabel('Search shipments').fill('Ghent');
    await expectText(page.locator('main')).toContain('No shipment matches “Ghent”');
  });

  test('prints a page for each truck, with its crew and its stops in order', async () => {
    const trips = await api.list(`/v1/plans/${plan.id}/trips`);
    const trucks = [...new Set(trips.map(({ truck }) => truck))];
    const crews = trucks.map((truck) => ({ id: `K${truck}`, name: `Crew of ${truck}` }));
    const pairs = trucks.map((truck) => ({ crew: `K${truck}`, task: truck, cost: 1 }));
    await api.plan(`/v1/plans/${plan.id}/crew-plans`, { crews, pairs });

    const page = await open(api, `plans/${plan.id}/run-sheets`);
    await page.emulateMedia({ media: 'print' });
    const sheet = page.getByRole('article', { name: 'Run sheet of L1' });
    await expectText(sheet).toMatch(/Liege\s+Crew of L1\s+Monday,? 1 March 2021/);
    expect(await rowsOf(sheet)).toEqual(
      trips
        .filter(({ truck }) => truck === 'L1')
        .flatMap(({ stops }) =>
          stops.map((stop, at) => [`${at + 1}`, stop.customer, `${stop.quantity}`, '', '']),
        ),
    );
    expect(await page.locator('body').innerText()).not.toMatch(/Sign out|Total cost|Print/);
    expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(trucks.length);
  });

  test('downloads every file that it offers', async () => {
    const page = await open(api, `plans/${plan.id}`);
    await page.locator('canvas').waitFor();
    const offers = await page.locator('.menu button').all();
    const files = [];
    for (const offer of offers) {
      await page.locator('.menu:not([open]) summary').click();
      const [download] = await Promise.all([page.waitForEvent('download'), offer.click()]);
      files.push([
        download.suggestedFilename().split('.').at(-1),
        readFileSync(await download.path(), 'utf8'),
      ]);
    }
    const csv = async (list) => ['csv', await api.get(`/v1/plans/${plan.id}/${list}?format=csv`)];
    expect(files).toEqual([
      ['xlsx', expect.stringMatching(/^PK/)],
      ...(await Promise.all(['shipments', 'trips', 'depots', 'customers'].map(csv))),
      ['geojson', expect.stringContaining('FeatureCollection')],
      ['json', expect.stringContaining('"supply"')],
    ]);
  });

  test('compares a what-if with its parent, and can make it current', async () => {
    const parent = await run('2021-03-03');
    const whatIf = await api.plan(`/v1/plans/${parent.id}/replans`, {
      depots: [{ id: 'Ghent', supply: 15 }],
    });
    const page = await open(api, `plans/${whatIf.id}/comparison`);
    await expectText(page.getByLabel('Differences')).toMatch(/against that plan\s+\+65\s/);
    await expectRows(page, 'changes').toEqual([
      ['Liege', 'Kortrijk', 'added', '–', '5', '+90'],
      ['Ghent', 'Kortrijk', 'changed', '10', '5', '−25'],
    ]);

    expect(await link(page, 'Open the current plan').getAttribute('href')).toContain(parent.id);
    await button(page, 'Make it current').click();
    await page.getByText('not the current plan').waitFor({ state: 'detached' });
    expect(await api.list('/v1/plans?from=2021-03-03&to=2021-03-03&current=true')).toMatchObject([
      { id: whatIf.id },
    ]);
  });

  test("shows a crew plan's roster in order of time, with who is free and what is unstaffed", async () => {
    const window = (from, to) => ({ from: `2021-03-01T${from}:00-05:00`, to: `2021-03-01T${to}:00-05:00` });
    const { id } = await api.plan('/v1/assignment-problems', {
      crews: [{ id: 'Crew 1', capacity: 2 }, { id: 'Crew 2' }],
      tasks: [
        { id: 'Late', window: window('14:00', '16:00') },
        { id: 'Early', window: window('06:00', '09:00') },
        { id: 'Fuel', requires: ['hazmat'] },
      ],
      costs: [
        [1, 2, 3],
        [9, 9, 9],
      ],
    });
    const page = await open(api, `plans/${id}`);
    await expectRows(page, 'lines').toEqual([
      ['Crew 1', 'Early', expect.stringMatching(/06:00.*09:00/), '2'],
      ['Crew 1', 'Late', expect.stringMatching(/14:00.*16:00/), '1'],
      ['Crew 2', 'Free', '–', '–'],
    ]);
    await expectText(page.getByRole('region', { name: 'Shortfalls' })).toMatch(
      /Missing skill[^]*Fuel lacks 1 of 1/,
    );
  });

  test("steps through the paper's table, with each pivot marked", async () => {
    const page = await open(api, `plans/${(await api.plan(PROBLEMS, paper)).id}/trace`);
    const table = page.getByRole('table', { name: 'signed margins' });
    const pivot = () =>
      table.locator('.cost').evaluateAll((cells) => 1 + cells.findIndex((cell) => cell.ariaCurrent));
    await page.getByRole('slider').focus();
    for (const cell of [7, 17, 9, 20, 3, 13]) {
      await expectSoon(pivot).toEqual(cell);
      await page.keyboard.press('ArrowRight');
    }

    await expectSoon(pivot).toEqual(6);
    expect((await table.locator('.cost span').allInnerTexts()).join(' ')).toBe(
      '14 21 0 15 14 1 0 1 0 1 3 6 0 1 0 2 0 2 1 0',
    );
    const rows = (await rowsOf(table)).map((cells) => cells.map((text) => text || '.'));
    expect(rows.slice(0, 4).map((cells) => cells.slice(6).join(''))).toEqual([
      '−.......',
      '.+.−...+',
      '−.+...−.',
      '.......+',
    ]);
    expect(rows.slice(5).map((cells) => `${cells.slice(1, 6).join('')} ${cells.slice(6).join(' ')}`)).toEqual(
      [
        '..+.. −1 .',
        '...−. 10 7',
        '..... 6 13',
        '.+.+. 1 17',
        '−.... −4 .',
        '...+. 8 9',
        '..+.. 6 3',
        '.−.−. 14 20',
      ],
    );

    await button(page, 'Next step').click();
    await button(page, 'Next step').click();
    await expectText(page.locator('.stepper')).toMatch(/After step 8 of 8[^]*the plan is optimal/);
    expect(await page.getByRole('img').getAttribute('aria-label')).toMatch(
      /from 162 at step 1 to 444 at step 8/,
    );
  });

  test.each([
    ['Left over', TWO_BY_TWO],
    ['Unmet', problemOf([3], [2, 2], [[1, 2]])],
  ])('names the balancing line of a textbook table "%s"', async (name, problem) => {
    const page = await open(
      api,
      `plans/${(await api.plan(PROBLEMS, { ...problem, method: 'textbook' })).id}/trace`,
    );
    await expectText(page.getByRole('table', { name: 'signed margins' })).toContain(name);
  });

  test('keeps the pivot of a wide table in view', async () => {
    const wide = problemOf(
      [30],
      range(30, () => 1),
      [range(30, (at) => 30 - at)],
    );
    const page = await open(
      api,
      `plans/${(await api.plan(PROBLEMS, { ...wide, method: 'textbook' })).id}/trace`,
    );
    const pivot = await page.locator('.signed [aria-current]').boundingBox();
    const frame = await page.locator('.stepper .scroll').boundingBox();
    expect(pivot.x).toBeGreaterThan(frame.x);
    expect(pivot.x + pivot.width).toBeLessThan(frame.x + frame.width);
  });

  test('draws 20,000 customers and finds any of them, in a small document', async () => {
    const random = seededRandom(1);
    const place = (id) => ({ id, lat: 46 + 3 * random(), lon: 5 * random() });
    const depots = range(8, (at) => ({ ...place(`D${at}`), supply: 3000 }));
    const customers = range(20_000, (at) => ({ ...place(`C${at}`), demand: 1 }));
    const costs = depots.map((a) =>
      customers.map((b) => Math.round(1000 * Math.hypot(a.lat - b.lat, a.lon - b.lon))),
    );
    const { id } = await api.plan(PROBLEMS, { depots, customers, costs });
    const page = await open(api, `plans/${id}`);
    const elements = () => page.locator('*').count();

    await expectSoon(() => page.locator('canvas').getAttribute('aria-label')).toContain('20,000 customers');
    for (const depot of depots) expect((await patchOfDepot(page, depot.id)).pixels).toBeGreaterThan(1000);
    await page.getByLabel('Find a customer').fill('C19999');
    await button(page, 'C19999').click();
    await expectText(page.getByRole('region', { name: 'Customer' })).toMatch(/C19999[^]*Gets 1 of 1/);
    expect(await elements()).toBeLessThan(1000);

    await link(page, 'Shipments').click();
    await button(page, 'Next').click();
    await expectText(page.locator('.pager')).toContain('51–100 of 20,000');
    expect(await elements()).toBeLessThan(1000);
    await page.getByLabel('Search shipments').fill('C19999');
    const [{ depot }] = await api.list(`/v1/plans/${id}/shipments?customer=C19999`);
    await expectRows(page, 'shipments').toEqual([
      [depot, 'C19999', '1', expect.any(String), expect.any(String)],
    ]);
  }, 180_000);
});

import {
  button,
  describeInBrowser,
  dropFiles,
  expectSoon,
  expectText,
  link,
  patchOfDepot,
  useBrowser,
} from './support/browser';
import { useHaulplan } from './support/haulplan';
import { storeNetwork, storeTrucks } from './support/network';
import { PROBLEMS } from './support/plans';

const { api } = useHaulplan();

test('the page and all that it names are served without a key, and nothing else is', async () => {
  const stranger = api.as(undefined);
  const { body, headers } = await stranger.send('GET', '/');
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'/);
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|http/);
  expect(headers.get('cache-control')).toBe('no-cache');

  const assets = [...body.matchAll(/(?:src|href)="(.*?)"/g)].map(([, path]) =>
    stranger.send('GET', `/${path}`),
  );
  expect((await Promise.all(assets)).map((asset) => asset.headers.get('content-type'))).toEqual([
    expect.stringContaining('svg'),
    expect.stringContaining('css'),
    expect.stringContaining('javascript'),
  ]);
  for (const path of ['/console/missing.js', '/console/', '/console/..%2findex.html'])
    expect([403, 404]).toContain((await stranger.send('GET', path)).status);
});

describeInBrowser('access to the console', () => {
  const open = useBrowser();
  let plan;
  beforeAll(async () => {
    await storeNetwork(api);
    await storeTrucks(api);
    plan = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date: '2021-03-01', label: 'Monday' });
  });
  const stored = (page) =>
    page.evaluate(() =>
      [globalThis.sessionStorage, globalThis.localStorage].map((storage) => Object.values(storage)),
    );

  test('a key in a link signs in, leaves the address and is forgotten on signing out', async () => {
    const page = await open(api, `plans/${plan.id}`);
    await page.locator('canvas').waitFor();
    expect(page.url()).toBe(`${api.url}/#/plans/${plan.id}`);
    expect(await stored(page)).toEqual([[api.key], []]);
    await button(page, 'Sign out').click();
    await page.getByLabel('API key').waitFor();
    expect(await stored(page)).toEqual([[], []]);
  });

  test('a wrong key is refused, a read key gets no actions, and a revoked one is signed out', async () => {
    const { key } = await api.post('/v1/keys', { name: 'viewer', role: 'read' });
    await api.put('/v1/schedules/leap', { cron: '0 5 29 2 *', timeZone: 'UTC', costMatrix: 'roads' });
    const page = await open({ url: api.url }, 'schedules');
    const signIn = async (typed) => {
      await page.getByLabel('API key').fill(typed);
      await button(page, 'Sign in').click();
    };
    await signIn('wrong');
    await expectText(page.getByRole('alert')).toContain('not valid');
    await signIn('clé €');
    await expectText(page.getByRole('alert')).toContain('no spaces or accents');

    await page.getByLabel('Stay signed in').check();
    await signIn(` ${key} `);
    await link(page, 'Its plans').waitFor();
    expect(await stored(page)).toEqual([[], [key]]);
    expect(await page.getByRole('button').allInnerTexts()).toEqual(['Sign out']);
    await dropFiles(page, { 'costs.csv': '1' });
    await expectText(page.locator('main')).toContain('This key can only read');

    await api.delete('/v1/keys/viewer');
    await link(page, 'Plans').click();
    await expectText(page.locator('.sign-in')).toContain('was revoked');
  });

  test('the keyboard alone gets from signing in to a customer on the map', async () => {
    const page = await open({ url: api.url }, 'plans');
    const { keyboard } = page;
    const hasFocus = (target) => target.evaluate((element) => element.matches(':focus'));
    async function tabTo(target) {
      await target.waitFor();
      for (let presses = 0; presses < 40 && !(await hasFocus(target)); presses++) await keyboard.press('Tab');
      expect(await target.evaluate((element) => globalThis.getComputedStyle(element).outlineStyle)).toBe(
        'solid',
      );
    }

    await expectSoon(() => hasFocus(page.getByLabel('API key'))).toEqual(true);
    await keyboard.type(`${api.key}\n`);
    await tabTo(link(page, 'Monday'));
    await keyboard.press('Enter');
    await tabTo(page.locator('canvas'));
    const { x } = await patchOfDepot(page, 'Ghent');
    const moved = async () => Math.round(((await patchOfDepot(page, 'Ghent')).x - x) / 10) || 0;
    await keyboard.press('ArrowLeft');
    await expectSoon(moved).toEqual(8);
    await keyboard.press('0');
    await expectSoon(moved).toEqual(0);

    const finder = page.getByLabel('Find a customer');
    await tabTo(finder);
    await keyboard.type('nam\n');
    await expectText(page.locator(':focus')).toMatch(/^Namur[^]*Gets 10 of 10/);
    await keyboard.press('Escape');
    await expectSoon(() => hasFocus(finder)).toEqual(true);
  });

  test('every view fits a tablet, where a tap picks a customer', async () => {
    const viewport = { width: 768, height: 1024 };
    const page = await open(api, '', { viewport, hasTouch: true, isMobile: true });
    const views = { '': '.figures', network: 'table', plans: 'table', schedules: 'h2', solve: 'table' };
    for (const tab of ['shipments', 'run-sheets', 'trace']) views[`plans/${plan.id}/${tab}`] = 'table';
    for (const [path, content] of Object.entries(views)) {
      await page.go(path);
      await page.reload();
      await page.locator(content).first().waitFor();
      const overflows = await page
        .locator('html, .scroll, .tabs')
        .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
      expect({ path, overflows }).toEqual({ path, overflows: 0 });
      expect((await button(page, 'Sign out').boundingBox()).height).toBeGreaterThanOrEqual(44);
    }

    const { id } = await api.plan(PROBLEMS, {
      depots: [{ id: 'Unplaced', supply: 5 }],
      customers: [{ id: 'Bruges', lat: 51.2, lon: 3.2, demand: 5 }],
      costs: [[1]],
    });
    await page.go(`plans/${id}`);
    await page.locator('canvas').tap({ position: await patchOfDepot(page, 'Unplaced') });
    await expectText(page.getByRole('region', { name: 'Customer' })).toContain('Bruges');
    await expectText(page.locator('.legend')).toContain('1 place without coordinates');
  });

  test("users' text stays text in every view", async () => {
    const hostile = (name) => `<img src=x onerror=alert(1)>"'&amp;/#?%${name}`;
    const [depot, customer, truck, crew, label, matrix, schedule] = [...'dctklms'].map(hostile);
    const path = (list, id) => `/v1/${list}/${encodeURIComponent(id)}`;
    await api.put(path('depots', depot), { lat: 50, lon: 4, supply: 5 });
    await api.put(path('customers', customer), { lat: 51, lon: 5, demand: 9 });
    await api.put(path('trucks', truck), { depot, capacity: 10 });
    await api.put(path('cost-matrices', matrix), { depots: [depot], customers: [customer], costs: [[1]] });
    await api.put(path('schedules', schedule), {
      cron: '0 5 29 2 *',
      timeZone: 'UTC',
      costMatrix: matrix,
      label,
    });
    const { id } = await api.plan('/v1/dispatch-runs', { costMatrix: matrix, label, method: 'textbook' });
    const staffed = await api.plan(`/v1/plans/${id}/crew-plans`, { crews: [{ id: crew }], costs: [[1]] });

    const page = await open(api);
    async function expectAsText(...texts) {
      for (const text of texts) await expectText(page.locator('main')).toContain(text);
      expect(await page.locator('img').count()).toBe(0);
    }
    for (const [view, ...texts] of [
      ['plans', label],
      ['schedules', schedule, matrix, label],
      [`plans/${id}/shipments`, label, matrix, depot, customer],
      [`plans/${id}/run-sheets`, truck, crew],
      [`plans/${id}/comparison?with=${plan.id}`, 'added', depot],
      [`plans/${id}/trace`, 'Column signs', depot],
      [`plans/${staffed.id}`, 'Roster', crew, truck],
      [`plans/${id}`, 'Depots'],
    ]) {
      await page.go(view);
      await expectAsText(...texts);
    }
    await link(page, `${customer} lacks 4 of 9`).click();
    await expectText(page.getByRole('table', { name: 'Lanes' })).toContain(depot);
    await dropFiles(page, { '<img src=x>.csv': ',X,Y,Supply\nA,1,<img src=y>,1\nB,1,1,1\nDemand,1,1,' });
    await expectAsText('<img src=x>.csv', '<img src=y>');
  });

  test('the policy stops markup and inline styles, and these tests would notice a violation', async () => {
    const page = await open(api);
    await expect(page.locator('main').evaluate((main) => (main.innerHTML = '<b>'))).rejects.toThrow(
      'TrustedHTML',
    );
    await page.locator('main').evaluate((main) => main.setAttribute('style', 'color: red'));
    await expectSoon(() => open.offences.toSorted()).toEqual([
      'Violation: require-trusted-types-for',
      'Violation: style-src-attr',
    ]);
    open.offences.length = 0;
  });
});

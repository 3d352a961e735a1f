import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  button,
  describeInBrowser,
  dropFiles,
  expectRows,
  expectSoon,
  expectText,
  link,
  useBrowser,
} from './support/browser';
import { ROOT, useHaulplan, useSites } from './support/haulplan';
import { storeNetwork } from './support/network';
import { PROBLEMS, whenSolving } from './support/plans';
import { range, slowProblem, TWO_BY_TWO } from './support/problems';

describeInBrowser('working in the console', () => {
  const { api } = useHaulplan();
  const newSite = useSites();
  const open = useBrowser();
  const expectTitles = (page) => expectSoon(() => page.locator('tbody a').allInnerTexts());
  beforeAll(() => storeNetwork(api));

  test('charts the daily cost, and filters the history', async () => {
    const run = (date, label, more = {}) =>
      api.plan('/v1/dispatch-runs', { costMatrix: 'roads', date, label, ...more });
    await run('2021-03-01', 'Replaced');
    await run('2021-03-01', 'Monday');
    await run('2021-03-02', 'Tuesday', { requireOrders: true });
    await api.put('/v1/days/2021-03-03/orders', { items: [{ customer: 'Bruges', quantity: 130 }] });
    await run('2021-03-03', 'Wednesday');

    const page = await open(api, '?from=2021-03-01&to=2021-03-03');
    await expectTitles(page).toEqual(['Wednesday', 'Tuesday', 'Monday', 'Replaced']);
    const bars = page.getByRole('region', { name: 'Daily cost' }).getByRole('link');
    await expectSoon(() => bars.evaluateAll((all) => all.map((bar) => bar.ariaLabel))).toEqual([
      expect.stringMatching(/ 1 Mar 2021: cost 190, 40 delivered$/),
      expect.stringMatching(/ 3 Mar 2021: cost 1,380, 120 delivered, short$/),
    ]);
    const low = await bars.first().boundingBox();
    const high = await bars.last().boundingBox();
    expect(low.height / high.height).toBeCloseTo(190 / 1380, 2);

    await page.getByLabel('Outcome').selectOption('Failed');
    await expectTitles(page).toEqual(['Tuesday']);
    await page.getByLabel('Outcome').selectOption('Short');
    await expectTitles(page).toEqual(['Wednesday']);
    await page.getByLabel('Outcome').selectOption('Any');
    await bars.first().click();
    await expectTitles(page).toEqual(['Monday', 'Replaced']);
    await button(page, 'More filters').click();
    await page.getByRole('combobox', { name: 'Current' }).selectOption('Yes');
    await page.reload();
    await expectTitles(page).toEqual(['Monday']);
    await page.getByLabel('Customer').fill('Nowhere');
    await page.keyboard.press('Enter');
    await expectText(page.locator('.history')).toContain('No plan matches these filters');

    await page.go('?status=failed');
    await link(page, 'Tuesday').click();
    await expectText(page.locator('main')).toMatch(/This plan failed\s+No orders are loaded for 2021-03-02/);
  });

  test('pages through a long history', async () => {
    await Promise.all(range(53, () => api.post(PROBLEMS, { ...TWO_BY_TWO, label: 'Many' })));
    const page = await open(api, '?label=Many');
    await expectTitles(page).toEqual(range(50, () => 'Many'));
    await link(page, 'Older plans').click();
    await expectTitles(page).toEqual(['Many', 'Many', 'Many']);
  });

  test("shows a schedule's runs in its own time zone, and runs and pauses it", async () => {
    await api.put('/v1/schedules/dawn%2Fnorth', {
      cron: '30 5 29 2 *',
      timeZone: 'Asia/Tokyo',
      costMatrix: 'roads',
    });
    const page = await open(api, 'schedules');
    const card = page.getByRole('region', { name: 'dawn/north' });
    await expectText(card).toMatch(/Next runs\s+.*29 Feb.*05:30[^]*It has not run yet/);
    await button(page, 'Run now').click();
    await expectText(page.locator('.figures')).toMatch(/Total cost\s+190/);
    await link(page, 'Schedules').click();
    await expectText(card).toMatch(/Last run[^]*Complete[^]*at a cost of 190/);
    await button(page, 'Pause').click();
    await expectText(card).toContain('None while it is paused');
    expect(await api.get('/v1/schedules/dawn%2Fnorth')).toMatchObject({ paused: true });
  });

  test('names the bad cell of a dropped spreadsheet, and solves it once mended', async () => {
    const sheet = (cell) => `;X;Y;Supply\nA;4;6;30\nB;7;${cell};50\nDemand;25;35;\n`;
    const page = await open(api, 'plans');
    await dropFiles(page, { 'week 9.csv': sheet('8o') });
    await expectText(page.getByRole('alert')).toMatch(/Cell C3 week 9\.csv\s+"8o" is not a number/);
    expect(await api.list('/v1/plans?label=week 9.csv')).toEqual([]);

    await dropFiles(page, { 'week 9.csv': sheet('8') });
    await expectText(page.locator('.figures')).toMatch(/Total cost\s+370/);
    await page.getByText('How the spreadsheet was read').click();
    await expectText(page.locator('details.notice')).toContain('B2:C3 as cost');
    await page.goBack();
    await button(page, 'Choose files').waitFor();
    expect(await api.list('/v1/plans?label=week 9.csv')).toHaveLength(1);
  });

  test('solves a dropped workbook, and crews once told that they are crews', async () => {
    const sample = (name) => readFileSync(join(ROOT, 'examples', 'spreadsheets', name));
    const page = await open(api, 'plans');
    await dropFiles(page, { 'network.xlsx': sample('network.xlsx') });
    await expectSoon(() => page.locator('canvas').getAttribute('aria-label')).toMatch(
      /3 depots and 12 customers/,
    );

    const names = ['crews.csv', 'tasks.csv', 'costs.csv'];
    await dropFiles(page, Object.fromEntries(names.map((name) => [name, sample(`crews/${name}`)])));
    await expectText(page.getByRole('alert')).toContain('Crews to tasks');
    await page.getByRole('combobox', { name: 'Plan' }).selectOption('Crews to tasks');
    await button(page, 'Try these settings').click();
    await expectText(page.getByRole('table', { name: 'lines' })).toMatch(/Fuel run\s+.*06:00.*09:00/);
  });

  test.each([
    ['Depots to customers', 420],
    ['Crews to tasks', 345],
  ])('solves its own sample of %s', async (kind, cost) => {
    const page = await open(api, 'solve');
    await page.getByRole('combobox', { name: 'Plan' }).selectOption(kind);
    await button(page, 'Solve this sample').click();
    await expectText(page.locator('.figures')).toMatch(new RegExp(`Total cost\\s+${cost}\\s`));
  });

  test('starts empty, follows a plan from the queue to its result, and cancels a running one', async () => {
    const site = await newSite();
    const { api: own } = await site.start('api');
    const page = await open(own, 'plans');
    const main = page.locator('main');
    await expectText(main).toContain('No plans yet');
    await link(page, 'Schedules').click();
    await expectText(main).toContain('No schedules yet');

    await page.go(`plans/${(await own.post(PROBLEMS, TWO_BY_TWO)).id}`);
    await expectText(main).toContain('Waiting for a worker');
    const worker = await site.start('worker');
    await expectRows(page, 'shipments').toEqual([
      ['A', 'X', '25', '4', '100'],
      ['A', 'Y', '5', '6', '30'],
      ['B', 'Y', '30', '8', '240'],
    ]);

    const slow = await own.post(PROBLEMS, slowProblem());
    await whenSolving(own, slow);
    // Frozen, the worker cannot finish first, however slow the browser is.
    worker.signal('SIGSTOP');
    await page.go(`plans/${slow.id}`);
    await expectText(main).toMatch(/Solving\s+[1-9][\d,]* steps in/);
    await button(page, 'Cancel plan').click();
    await expectText(main).toContain('This plan was cancelled');
    expect(await own.get(`/v1/plans/${slow.id}`)).toMatchObject({ status: 'cancelled' });
  }, 180_000);

  test('says when a plan is unknown or the server is out of reach, and recovers by itself', async () => {
    const page = await open(api, 'plans/unknown');
    await expectText(page.getByRole('alert')).toEqual('There is no plan "unknown".');
    await page.context().setOffline(true);
    await link(page, 'Plans').click();
    await expectText(page.locator('.history')).toContain('Haulplan cannot be reached');
    await page.context().setOffline(false);
    await expectSoon(() => page.getByRole('alert').count()).toEqual(0);
  });
});

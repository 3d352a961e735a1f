// One installation, from empty to the drivers' sheets. Each test goes on from the one before, in the browser alone.
import { readFileSync } from 'node:fs';
import { accessibilityFaults } from './support/accessibility';
import {
  button,
  describeInBrowser,
  dropFiles,
  expectRows,
  expectSoon,
  expectText,
  link,
  ringOn,
  rowsOf,
  useBrowser,
} from './support/browser';
import { useHaulplan } from './support/haulplan';

const MARKUP = '<img src=x onerror=alert(1)>';
const BUSY_DAY = 'days/2041-03-04';
const DESK = { viewport: { width: 1440, height: 1000 } };
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** Orders that bring their own customers, scattered round Ghent, under a heading that only their sender knows. */
function busyOrders(firstAmount) {
  const scatter = (at, step) => ((at * step) % 997) / 4000;
  const rows = Array.from({ length: 900 }, (_, at) =>
    [
      `B${at}`,
      `Shop ${at}`,
      (50.95 + scatter(at, 389)).toFixed(4),
      (3.6 + scatter(at * at, 211)).toFixed(4),
      at === 0 ? firstAmount : 0.1,
      at === 5 ? 'crane' : '',
    ].join(),
  );
  return ['Order,Customer,Latitude,Longitude,Zork,Requires', ...rows].join('\n');
}

describeInBrowser("a dispatcher's day", () => {
  const { api } = useHaulplan();
  const open = useBrowser();
  const keys = {};
  let exampleDay;
  beforeAll(async () => {
    for (const [name, role] of Object.entries({ early: 'write', late: 'write', driver: 'read' }))
      keys[name] = (await api.post('/v1/keys', { name, role })).key;
  });

  const as = (name, path, options = DESK) => open({ url: api.url, key: keys[name] }, path, options);
  const region = (page, name) => page.getByRole('region', { name, exact: true });
  const dialog = (page) => page.getByRole('dialog');
  const field = (page, name) => dialog(page).getByLabel(name, { exact: true });
  const row = (page, truck) => page.getByRole('group', { name: `Truck ${truck}`, exact: true });
  const stops = (page, truck) => row(page, truck).locator('.lane button');
  const stopOf = (page, order) => region(page, 'Timeline').getByRole('button', { name: order });
  const figure = (page, label) => page.locator(`main > .figures dt:text-is("${label}") + dd`);
  const numberIn = async (locator) => Number((await locator.innerText()).replaceAll(',', ''));
  const orderAt = async (stop) => /SO-\d+/.exec(await stop.getAttribute('aria-label'))[0];
  const trucksInUse = (page) =>
    page
      .locator('.truck-row:has(.lane button)')
      .evaluateAll((rows) => rows.map(({ ariaLabel }) => ariaLabel.slice('Truck '.length)));

  async function fill(page, values) {
    for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
  }
  async function save(page) {
    await button(page, 'Save').click();
    await dialog(page).waitFor({ state: 'detached' });
  }
  async function boardOf(name) {
    const page = await as(name, exampleDay);
    await page.locator('.lane button').first().waitFor();
    return page;
  }
  async function find(page, order) {
    await page.getByLabel('Find an order or customer').fill(order);
    await page.keyboard.press('Enter');
    await expectText(region(page, 'Order')).toContain(order);
  }
  /** Accepts the change in the dialog, and checks that the day then costs what the dialog said. */
  async function accept(page, label) {
    const [, promised] = /to ([\d,.]+)/.exec(await region(page, 'Effect').locator('dd').first().innerText());
    await dialog(page).getByRole('button', { name: 'Accept' }).click();
    await expectText(page.locator('.last-change')).toContain(label);
    await expectText(figure(page, 'Total cost')).toEqual(promised);
  }

  test('1. an empty installation offers templates, and leads from the example to a plan', async () => {
    const page = await open({ url: api.url }, '', DESK);
    await page.getByLabel('API key').fill(keys.early);
    await button(page, 'Sign in').click();
    const [template] = await Promise.all([page.waitForEvent('download'), button(page, 'trucks.csv').click()]);
    expect(readFileSync(await template.path(), 'utf8')).toMatch(
      /^\ufeffTruck,Depot,Capacity.*\r\n.+\r\n.+\r\n$/,
    );
    expect(await accessibilityFaults(page)).toEqual([]);

    await button(page, 'Load the example').click();
    await expectText(figure(page, 'Orders')).toEqual('80');
    await button(page, 'Plan the day').click();
    await expectText(region(page, 'Unserved orders')).toContain('Every order is served');
    await expectText(figure(page, 'Total cost')).toMatch(/^\d,\d{3}\.\d\d$/);
    exampleDay = page.url().split('#/')[1];
  });

  test('2. an import is previewed and corrected, shows a fault at its cell, and is remembered', async () => {
    const page = await as('early', BUSY_DAY);
    const zork = page.getByLabel('Zork becomes');
    const columnOf = (heading) =>
      page.getByRole('row').filter({ has: page.getByLabel(`${heading} becomes`) });
    await dropFiles(page, { 'export.csv': busyOrders('lots') });
    await expectText(columnOf('Customer')).toMatch(/Shop 0\s+Shop 1\s+Shop 2/);
    expect(await page.getByLabel('It holds').inputValue()).toBe('orders');
    expect(await page.getByLabel('Latitude becomes').inputValue()).toBe('lat');

    await zork.selectOption('Quantity');
    await expectText(columnOf('Zork')).toMatch(/Cell E2: "lots" is not a number/);
    expect(await button(page, 'Import').getAttribute('aria-disabled')).toBe('true');
    expect(await accessibilityFaults(page)).toEqual([]);

    await dropFiles(page, { 'export.csv': busyOrders(0.1) });
    await button(page, 'Import 900 orders').click();
    await expectText(page.locator('main')).toContain('Imported 900 orders for Mon, 4 Mar 2041');

    await dropFiles(page, { 'next week.csv': busyOrders(0.1) });
    await expectText(page.locator('.preview')).toContain('Read as you set it last time');
    expect(await zork.inputValue()).toBe('quantity');
  });

  test('3. the network is searched and edited, a pin is moved, and a schedule is set without cron', async () => {
    const page = await as('early', 'network');
    await page.getByLabel('Search customers').fill('scheve');
    await button(page, 'Edit C101').click();
    const map = dialog(page).getByRole('application');
    await map.locator('canvas').first().waitFor();
    await map.scrollIntoViewIfNeeded();
    expect(await accessibilityFaults(page)).toEqual([]);
    const { width, height } = await map.boundingBox();
    await map.dragTo(map, { targetPosition: { x: width / 2 + 60, y: height / 2 }, steps: 4 });
    await expectSoon(async () => Number(await field(page, 'Longitude').inputValue())).toBeGreaterThan(3.73);
    await fill(page, { Name: `Kraan ${MARKUP}` });
    await save(page);
    await page.getByLabel('Search customers').fill('C101');
    await expectRows(page, 'customers').toEqual([
      [
        'C101',
        `Kraan ${MARKUP}`,
        expect.stringContaining('Gent'),
        expect.stringMatching(/^51\.055\d, 3\.73/),
        '09:00–16:00',
        'city centre',
      ],
    ]);

    await link(page, 'Depots').click();
    await button(page, 'Add depot').click();
    await fill(page, { Id: 'GNT', Latitude: '95', Longitude: '4' });
    await button(page, 'Save').click();
    await expectText(dialog(page)).toContain('Another depot has this id');
    await fill(page, { Id: 'Yard/2' });
    await button(page, 'Save').click();
    await expectSoon(() => field(page, 'Latitude').getAttribute('aria-invalid')).toEqual('true');
    await fill(page, { Latitude: '51' });
    await save(page);
    await button(page, 'Edit Yard/2').click();
    await button(page, 'Remove').click();
    await button(page, 'Yes, remove it').click();
    await expectSoon(async () => (await rowsOf(page.getByRole('table'))).map(([id]) => id)).toEqual([
      'ANR',
      'GNT',
    ]);

    await link(page, 'Trucks').click();
    await button(page, 'Add truck').click();
    await field(page, 'Depot').selectOption('GNT');
    await fill(page, { Id: 'Spare', Capacity: '12', 'Shift from': '7:00', 'Shift to': '15:00' });
    await save(page);
    await expectRows(page, 'trucks').toEqual(
      expect.arrayContaining([['Spare', '', 'GNT', '12', '', '07:00–15:00', '']]),
    );

    await link(page, 'Schedules').click();
    await button(page, 'Add schedule').click();
    await fill(page, { Name: 'Evening', Time: '17:30', 'Days ahead': '30' });
    await field(page, 'Wed').uncheck();
    await field(page, 'Sun').check();
    await save(page);
    await expectText(region(page, 'Evening')).toContain(
      'Mon, Tue, Thu, Fri, Sun at 17:30 in America/New_York',
    );
    await button(page, 'Edit').click();
    await button(page, 'Remove').click();
    await button(page, 'Yes, remove it').click();
    await expectText(page.locator('main')).toContain('No schedules yet');
  });

  test('4. a day shows what it has, and its search is watched and ended', async () => {
    const page = await as('early', BUSY_DAY);
    await expectText(figure(page, 'Orders')).toEqual('900');
    await link(page, 'Stock').click();
    await button(page, 'Add stock').click();
    await fill(page, { Quantity: '500' });
    await save(page);
    await expectText(figure(page, 'Stock')).toEqual('500');
    await link(page, 'Trucks').click();
    await page.getByLabel('Spare is available').click();
    await expectText(figure(page, 'Trucks available')).toEqual('8 of 9');

    await button(page, 'Plan the day').click();
    const firstCost = await numberIn(page.locator('.best-so-far dd').first());
    await button(page, 'Use this plan').click();
    expect(await numberIn(figure(page, 'Total cost'))).toBeLessThanOrEqual(firstCost);
    await expectText(row(page, 'Spare')).toContain('Out of service');
    await expectText(region(page, 'Unserved orders')).toMatch(/B5 · Shop 5[^]*No suitable truck\..*crane/);
  });

  test('5. the board links its timeline, its map and its search', async () => {
    const page = await boardOf('early');
    const [truck] = await trucksInUse(page);
    for (const activity of ['Loading', 'Driving'])
      expect(await row(page, truck).getByTitle(activity).count()).toBeGreaterThan(0);
    await expectText(row(page, truck)).toMatch(/\d+% full/);
    await expectText(region(page, 'Warnings')).toContain('estimates');

    const order = await orderAt(stops(page, truck).first());
    await page.getByLabel('Find an order or customer').fill(order);
    await expectText(page.getByRole('search')).toMatch(new RegExp(`${truck} at \\d\\d:\\d\\d`));
    await page.keyboard.press('Enter');
    await expectSoon(() => stops(page, truck).first().getAttribute('aria-pressed')).toEqual('true');
    await expectText(region(page, 'Truck')).toContain('Trip 1');
    expect(await accessibilityFaults(page)).toEqual([]);

    // The map has ringed the chosen stop. Once it is let go, a click there picks it again.
    const map = page.getByRole('application');
    const ring = await ringOn(map);
    await row(page, truck).locator('.truck-head').click();
    await region(page, 'Order').waitFor({ state: 'detached' });
    await map.click({ position: ring });
    await expectSoon(() => region(page, 'Timeline').locator('.lane [aria-pressed=true]').count()).toEqual(1);
  });

  test('6. orders are moved by mouse and by keyboard, shown first, and undone', async () => {
    const page = await boardOf('early');
    const cost = await figure(page, 'Total cost').innerText();
    const trucks = await trucksInUse(page);
    const from = trucks[0];
    const to = trucks.at(-1);
    const order = await orderAt(stops(page, from).first());

    await stops(page, from).first().dragTo(stops(page, to).first());
    await expectText(region(page, 'Effect')).toMatch(
      new RegExp(`breaks [^]*${order}.*${from} at .*${to} at`),
    );
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await figure(page, 'Total cost').innerText()).toBe(cost);
    await accept(page, `Moved ${order}`);
    expect(await orderAt(stops(page, to).first())).toBe(order);
    await button(page, 'Undo').click();
    await expectText(figure(page, 'Total cost')).toEqual(cost);
    await expectSoon(() => orderAt(stops(page, from).first())).toEqual(order);

    await row(page, from).locator('.truck-head').focus();
    for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
    await expectText(page.locator(':focus')).toContain(`${order} · `);
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await dialog(page).waitFor();
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('Trip 1, at');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expectText(region(page, 'Effect')).toContain(order);
    await page.keyboard.press('Enter');
    await expectText(page.locator('.last-change')).toContain(`Moved ${order} to ${from}, trip 1`);
    await expectText(region(page, 'Truck').getByRole('table').first().getByRole('row').last()).toContain(
      order,
    );
    await expectText(page.locator(':focus')).toEqual('Move');
    await button(page, 'Undo').click();
    await expectText(figure(page, 'Total cost')).toEqual(cost);
  });

  test('6. two dispatchers change the day at once, and neither change is lost', async () => {
    const [early, late] = await Promise.all([boardOf('early'), boardOf('late')]);
    await button(early, 'Add a late order').click();
    await fill(early, {
      Order: MARKUP,
      Customer: 'C101',
      Quantity: '1',
      'Notes for the driver': `Ring ${MARKUP}`,
    });
    await button(early, 'Show the effect').click();
    await region(early, 'Effect').waitFor();

    await find(late, 'SO-5002');
    await button(late, 'Cancel order').click();
    await accept(late, 'Cancelled SO-5002');

    await dialog(early).getByRole('button', { name: 'Accept' }).click();
    await expectText(dialog(early).getByRole('alert')).toContain(
      'late changed the day meanwhile: Cancelled SO-5002',
    );
    await accept(early, `Added ${MARKUP}`);
    await find(early, 'SO-5002');
    await expectText(region(early, 'Order')).toContain('Cancelled');
    await stopOf(late, MARKUP).waitFor();
  });

  test('6. a delay and a breakdown are reported, and the versions say who did what', async () => {
    const page = await boardOf('late');
    const [slow, broken] = await trucksInUse(page);
    await row(page, slow).locator('.truck-head').click();
    await button(page, 'Report a delay').click();
    await fill(page, { 'Time now': '06:10', 'Minutes late': '20' });
    await button(page, 'Show the effect').click();
    await accept(page, `${slow} is 20 minutes late`);

    await row(page, broken).locator('.truck-head').click();
    await button(page, 'Report a breakdown').click();
    await fill(page, { 'Time now': '06:20' });
    await button(page, 'Show the effect').click();
    await expectText(region(page, 'Effect')).toMatch(/changes the truck or time of \d+ order/);
    await accept(page, `${broken} broke down`);
    await expectText(row(page, broken)).toContain('Out of service');

    await link(page, 'Versions').click();
    const versions = page.getByRole('list', { name: 'Versions' }).getByRole('listitem');
    await expectSoon(() => versions.allInnerTexts()).toEqual(
      [
        /broke down Current[^]*by late/,
        /minutes late/,
        /^Added <img[^]*by early/,
        /^Cancelled SO-5002[^]*by late/,
        /^Moved/,
        /^Moved/,
        /^Dispatch plan/,
      ].map((text) => expect.stringMatching(text)),
    );
    await button(versions.nth(3), 'What changed').click();
    await expectText(region(page, 'Effect')).toMatch(/SO-5002.*Not served/);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('7. a list of crews staffs the plan, and stays on it through a change', async () => {
    const page = await boardOf('early');
    await link(page, 'Assign crews').click();
    await page.getByRole('heading', { name: 'Assign crews' }).waitFor();
    await dropFiles(page, {
      'rota.csv': ['Driver,Name', ...[...'ABCDEFGH'].map((letter) => `${letter},<b>Crew ${letter}`)].join(
        '\n',
      ),
    });
    await button(page, 'Staff the plan with 8 crews').click();
    await link(page, 'Go to the day').click();

    await find(page, MARKUP);
    await button(page, 'Cancel order').click();
    await accept(page, 'Cancelled');
    await expectText(row(page, (await trucksInUse(page))[0])).toMatch(/<b>Crew [A-H]/);
    await button(page, 'Undo').click();
    await stopOf(page, MARKUP).waitFor();
  });

  test('8. run sheets print a page for each truck, and a driver reads one on a phone', async () => {
    const desk = await boardOf('driver');
    const trucks = await trucksInUse(desk);
    await stopOf(desk, MARKUP).click();
    const truck = await region(desk, 'Truck').getByRole('heading').innerText();
    expect(await desk.getByRole('button', { name: /Move|Cancel|Report|Undo|Add|Plan again/ }).count()).toBe(
      0,
    );
    expect(await desk.locator('[draggable=true]').count()).toBe(0);

    await link(desk, 'Run sheets').click();
    await button(desk, `Print ${trucks.length} sheets`).waitFor();
    await desk.emulateMedia({ media: 'print' });
    await expectText(desk.getByRole('article', { name: truck })).toMatch(
      /<b>Crew [A-H][^]*Ring <img[^]*times are estimates/,
    );
    expect((await desk.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(
      trucks.length,
    );

    const phone = await as('driver', `${exampleDay}/run-sheets?truck=${truck}`, PHONE);
    const first = phone.locator('.visit').first();
    const { y, height } = await first.boundingBox();
    expect(y + height).toBeLessThan(PHONE.viewport.height);
    expect(await first.getByRole('link', { name: 'Call' }).getAttribute('href')).toMatch(/^tel:\+32\d+$/);
    expect(await first.getByRole('link', { name: 'Navigate' }).getAttribute('href')).toMatch(
      /destination=5\d\.\d+%2C\d\.\d+$/,
    );
    expect(await phone.locator('html').evaluate((html) => html.scrollWidth)).toBe(PHONE.viewport.width);
    expect(await accessibilityFaults(phone)).toEqual([]);
  });
});

import { accessibilityFaults } from './support/accessibility';
import { button, describeInBrowser, expectSoon, expectText, link, useBrowser } from './support/browser';
import { routeExampleDay, storeExampleNetwork } from './support/example-day';
import { useHaulplan, useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { ONE_ORDER, ROUTING } from './support/routing-days';

describeInBrowser('the board', () => {
  const { api } = useHaulplan();
  const newSite = useSites();
  const newServer = useHttpServers();
  const open = useBrowser();
  beforeAll(() => storeExampleNetwork(api));

  test('takes in the orders that were edited after the plan was made', async () => {
    const orders = '/v1/days/2041-05-06/orders';
    await routeExampleDay(api, '2041-05-06');
    await api.put(`${orders}/New`, { customer: 'C110', quantity: 1 });
    await api.delete(`${orders}/SO-5003`);
    const page = await open(api, 'days/2041-05-06/orders', { colorScheme: 'dark' });
    await button(page, 'Edit SO-5001').click();
    await page.getByLabel('Quantity').fill('2');
    await button(page, 'Save').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await link(page, 'Board').click();
    await expectText(page.locator('main')).toContain('lacks your changes to 3 orders');
    expect(await accessibilityFaults(page)).toEqual([]);

    await button(page, 'Bring the plan up to date').click();
    await page.getByRole('button', { name: 'Accept' }).click();
    await expectText(page.locator('.last-change')).toContain('Took in changes to 3 orders');
    expect((await api.get(`${orders}/New`)).deliveries).toHaveLength(1);
    expect((await api.get(`${orders}/SO-5001`)).deliveries).toMatchObject([{ quantity: 2 }]);
    expect(await page.locator('main').innerText()).not.toContain('lacks your changes');
  });

  test("does not undo a colleague's change that it has not shown yet", async () => {
    const day = await routeExampleDay(api, '2041-05-07');
    const cancel = ({ id }, order) =>
      api.plan(`/v1/plans/${id}/replans`, {
        current: true,
        iterations: 10,
        label: order,
        orders: [{ id: order, cancelled: true }],
      });
    const own = await cancel(day, 'SO-5001');
    const page = await open(api, 'days/2041-05-07');
    // The colleague gets in just as the request leaves.
    await page.route(/adopt/, (route) => cancel(own, 'SO-5002').then(() => route.continue()));
    await button(page, 'Undo').click();
    await expectText(page.getByRole('alert')).toContain('nothing was undone');
    await expectText(page.locator('.last-change')).toContain('SO-5002');
  });

  test("shows streets from the operator's server, with its credit", async () => {
    const tiles = await newServer(() => [404]);
    const env = { HAULPLAN_TILE_URL: `${tiles.url}/{z}/{x}/{y}.png`, HAULPLAN_TILE_CREDIT: '<b>Our maps' };
    const { api: own } = await (await newSite({ env })).start();
    const page = await open(own, `plans/${(await own.plan(ROUTING, ONE_ORDER)).id}`);
    await expectText(page.locator('.legend')).toEqual('<b>Our maps');
    await expectSoon(() => tiles.requests.at(0)?.url).toMatch(/^\/\d+\/\d+\/\d+\.png$/);
    await page.close();
    expect(
      open.offences.splice(0).filter((offence) => !offence.startsWith(`Request: ${tiles.url}/`)),
    ).toEqual([]);
  });
});

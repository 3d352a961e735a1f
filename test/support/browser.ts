import { chromium } from 'playwright-core';
import { eventually } from './wait';

const executablePath = process.env.HAULPLAN_TEST_CHROMIUM;

/** The test run says at its end if these were skipped. */
export const describeInBrowser = executablePath ? describe : describe.skip;

const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

/**
 * One Chromium for the enclosing `describe`, and a function that opens a signed-in tab. Any test fails
 * if a page throws, breaks its content security policy, shows a dialog or asks another host for anything.
 */
export function useBrowser() {
  let browser;
  const offences = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', ...OFFLINE] });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    if (offences.length > 0) throw new Error(offences.splice(0).join('\n'));
  });

  async function open({ url, key }, path = '', options = {}) {
    const page = await browser.newPage({ locale: 'en-GB', timezoneId: 'America/New_York', ...options });
    page.on('pageerror', (error) => offences.push(`Uncaught: ${error.stack}`));
    page.on('dialog', (dialog) => offences.push(`Dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== url) offences.push(`Request: ${request.url()}`);
    });
    await page.exposeFunction('reportViolation', (directive) => offences.push(`Violation: ${directive}`));
    await page.addInitScript(() =>
      globalThis.addEventListener('securitypolicyviolation', (event) =>
        globalThis.reportViolation(event.violatedDirective),
      ),
    );
    await page.goto(`${url}/#/${path}${key ? `${path.includes('?') ? '&' : '?'}key=${key}` : ''}`);
    return Object.assign(page, { go: (to) => page.goto(`${url}/#/${to}`) });
  }
  return Object.assign(open, { offences });
}

/** An `expect` that looks again until it holds, since a page takes its time. */
export const expectSoon = (look) => {
  const soon = (matcher) => (expected) =>
    eventually(async () => {
      expect(await look())[matcher](expected);
      return true;
    }, 20);
  return Object.fromEntries(
    ['toEqual', 'toContain', 'toMatch', 'toBeGreaterThan'].map((name) => [name, soon(name)]),
  );
};

export const expectText = (locator) => expectSoon(() => locator.innerText());

export const rowsOf = (table) =>
  table
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));

export const expectRows = (page, name) => expectSoon(() => rowsOf(page.getByRole('table', { name })));

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const link = (page, name) => page.getByRole('link', { name, exact: true });

/** Where the map has a colour: how many pixels, and their middle. */
export function patchOf(page, [red, green, blue]) {
  return page.locator('canvas').evaluate(
    (canvas, wanted) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let pixels = 0;
      let x = 0;
      let y = 0;
      for (let at = 0; at < data.length / 4; at++) {
        if (wanted.some((level, channel) => data[4 * at + channel] !== level)) continue;
        pixels++;
        x += at % canvas.width;
        y += Math.floor(at / canvas.width);
      }
      return { pixels, x: x / pixels, y: y / pixels };
    },
    [red, green, blue],
  );
}

/** Where the map has the colour that the list of depots gives to this one. */
export async function patchOfDepot(page, name) {
  const swatch = page
    .getByRole('region', { name: 'Depots' })
    .getByTitle(name, { exact: true })
    .locator('.swatch');
  const colour = await swatch.evaluate(({ style }) => style.backgroundColor);
  return eventually(async () => {
    const patch = await patchOf(page, colour.match(/\d+/g).map(Number));
    return patch.pixels > 0 && patch;
  });
}

/** The middle of the ring that a street map draws round the chosen stop. */
export const ringOn = (map) =>
  eventually(async () => {
    const patch = await patchOf(map.locator('.marker'), [0x1f, 0x5f, 0xd6]);
    return patch.pixels > 0 && patch;
  });

export async function dropFiles(page, files) {
  await page.locator('h1').waitFor();
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new globalThis.DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
  for (const type of ['dragenter', 'dragover', 'drop'])
    await page.dispatchEvent('main', type, { dataTransfer });
}

import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import { ROOT, useSites } from '../support/haulplan';
import { changedBackup } from './backups';
import { expectNoFaults, HANG_MS, TIMES } from './campaign';
import { textUpload } from './tables';
import { edited, NUMBERS, timeText } from './texts';
import { vrplibFile } from './vrplib';
import { nested, workbookOf, workbookUpload } from './workbooks';

jest.setTimeout(Math.min(2 ** 31 - 1, 120_000 * TIMES));
const newSite = useSites();

let thread;
afterAll(() => thread?.terminate());

const onThread = (parser) => async (input) => {
  thread ??= new Worker(join(__dirname, 'parser-thread.mjs'), {
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  thread.postMessage({ parser, input });
  try {
    const [outcome] = await once(thread, 'message', { signal: AbortSignal.timeout(HANG_MS) });
    return outcome;
  } catch (error) {
    await thread.terminate();
    thread = undefined;
    return error.name === 'AbortError' ? 'It hangs.' : `It ends the process: ${error.stack}`;
  }
};

const timeCell = (dice) => ({
  cell: dice.either(
    () => timeText(dice),
    () => edited(dice, timeText(dice)),
    () => edited(dice, edited(dice, timeText(dice), timeText)),
    () => Number(dice.pick(NUMBERS)) || dice.below(1000) / 1000,
  ),
  date: dice.pick(['', timeText(dice)]),
  timeZone: dice.pick([undefined, 'UTC', 'Europe/Brussels', 'Pacific/Apia']),
  dateOrder: dice.pick([undefined, 'day-first', 'month-first']),
  after: dice.pick([undefined, '2027-03-01T22:00:00Z']),
});

test.each([
  ['text tables', 250, textUpload, 'upload'],
  ['workbooks', 150, workbookUpload, 'upload'],
  ['times and dates', 2000, timeCell, 'time'],
  ['VRPLIB files', 300, vrplibFile, 'vrplib'],
])('%s are read or refused', (name, cases, make, parser) =>
  expectNoFaults(name, cases, make, onThread(parser)),
);

const MANY = 1_000_000;
const SHARED = '<row><c t="s"><v>0</v></c></row>';

test.each([
  ['a long number that ends in a letter', 'vrplib', () => `DEMAND_SECTION\n${'1'.repeat(MANY)}x`],
  ['a field of spaces and a line separator', 'vrplib', () => `NAME :${' '.repeat(MANY)}a\u2028b`],
  [
    'many phonetic hints',
    'upload',
    () => workbookOf(SHARED, `<si>${`<t>${'a'.repeat(40)}</t><rPh><t>b</t></rPh>`.repeat(MANY / 10)}</si>`),
  ],
  [
    'texts within texts',
    'upload',
    () => workbookOf(SHARED, `<si>${nested(4000, 't', 'a'.repeat(MANY / 10))}</si>`.repeat(30)),
  ],
  [
    'cells within cells',
    'upload',
    () => workbookOf(`<row>${nested(MANY / 10, 'c', `<v>${'1'.repeat(MANY)}</v>`)}</row>`),
  ],
  [
    'rows within rows',
    'upload',
    () => workbookOf(nested(MANY / 3, 'row', '<c r="ZZZ1" t="str"><v> </v></c>')),
  ],
])('a file with %s is refused, and neither hangs nor fills the memory', async (_, parser, make) => {
  const files = [{ name: 'file.vrp', content: Buffer.from(make()) }];
  expect(await onThread(parser)({ path: '/v1/cost-matrices/roads', files })).toBe('refused');
});

test("a word that JavaScript's objects all know is a word like any other", async () => {
  const outcomes = new Set();
  for (const word of ['constructor', '__proto__']) {
    const rules = [
      `Weight=${word}`,
      `Weight=measure:${word}`,
      `Weight=skill:${word}`,
      `${word}!Weight=ignore`,
    ];
    const content = Buffer.from(`Truck,Depot,Capacity,Days,Weight\nT,A,1,${word},1`);
    for (const query of [{}, ...rules.map((rule) => ({ columns: [rule] }))])
      outcomes.add(await onThread('upload')({ path: '/v1/trucks', files: [{ content }], query }));
  }
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});

test('backups are restored whole or not at all', async () => {
  const sound = readFileSync(join(ROOT, 'test', 'releases', '0.1.0', 'database.backup'));
  const tableNames = gunzipSync(sound)
    .toString()
    .match(/(?<=^\{"table":")\w+/gm);
  const site = await newSite();
  const file = join(site.folder, 'changed.backup');
  await expectNoFaults(
    'backups',
    6,
    (dice) => changedBackup(dice, sound),
    async (content) => {
      writeFileSync(file, content);
      const outcome = await onThread('backup')({ url: site.databaseUrl, file, tableNames });
      if (outcome !== 'refused') await site.sql('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
      return outcome;
    },
  );
});

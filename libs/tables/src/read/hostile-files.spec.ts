import fc from 'fast-check';
import { zipSync } from 'fflate';
import { LIMITS } from '../limits';
import { FileTooLargeError, TableError } from '../table-error';
import { edited, faultsOf, file, FIRST_SHEET, withDeclaredSize, workbook } from '../testing/files';
import { readList } from './read-list';
import { readCostMatrix } from './read-matrix';
import { readProblem } from './read-problem';

const SEEDED = { seed: 20270301, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const READERS = [
  (files) => readProblem(files, { timeZone: 'UTC' }),
  (files) => readProblem(files, { kind: 'assignment' }),
  (files) => readCostMatrix(files),
  (files) => readList('customers', files),
  (files) => readList('trucks', files),
];

const TABLES = [
  'Depot,X,Y,Supply\nA,4,6,30\nB,7,x,50\nDemand,25,35,',
  ',X,Y\nA,4,6\nB,7,8',
  'depot,supply,lat,lon\nA,30,51,3\nB,50,52,4\nTotal,80,,',
  'customer,demand,priority\nX,25,high\nY,35,',
  'order,customer,qty\n1,X,4\n2,X,5',
  'depot,customer,cost,max,supply,demand\nA,X,4,9,30,25\nB,Y,8,,50,35',
  'truck,depot,capacity\nT,A,24',
  'crew,skills,from,to\nA,crane,2027-03-01 06:00,2027-03-01 09:00\nA,,2027-03-01 10:00,2027-03-01 12:00\nB,,,',
  'task,requires,date,start,end\nX,crane,2027-03-01,06:00,07:00\nY,,,,',
].map((text) => text.split('\n').map((line) => line.split(',')));

const ODD_CELLS = [
  '',
  ' ',
  '"',
  '\0',
  '1e999',
  '1e300',
  '-1',
  '1,234',
  '__proto__',
  'constructor',
  '=1',
  '\ud800',
  'é',
  '\n',
  '2027-02-30 25:61',
];
const cell = fc.oneof(
  fc.constantFrom(...ODD_CELLS),
  fc.constantFrom(...TABLES.flat(2)),
  fc.string({ maxLength: 4 }),
);

/** A sound table in which a few cells were changed, added or removed. */
const table = fc
  .tuple(
    fc.constantFrom(...TABLES),
    fc.array(fc.tuple(fc.nat(4), fc.nat(6), fc.nat(2), fc.array(cell, { maxLength: 2 })), { maxLength: 4 }),
  )
  .map(([sound, changes]) => {
    const rows = sound.map((row) => [...row]);
    for (const [row, column, removed, added] of changes)
      (rows[Math.min(row, rows.length)] ??= []).splice(column, removed, ...added);
    return rows;
  });

const textFile = fc
  .tuple(
    table,
    fc.constantFrom(',', ';', '\t', ' ', '   '),
    fc.constantFrom('a', 'costs', 'supply', 'orders', 'crews'),
  )
  .map(([rows, separator, name]) => ({
    name,
    content: Buffer.from(rows.map((row) => row.join(separator)).join('\n')),
  }));

async function expectOnlyTableErrors(files) {
  for (const read of READERS) {
    const outcome = await read(files).then(
      ({ reading }) => reading.tables,
      (error) => (error instanceof TableError ? error.faults : Promise.reject(error)),
    );
    expect(outcome.length).toBeGreaterThan(0);
  }
}

describe('the reader throws nothing but its own error', () => {
  it('for tables that were tampered with', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(textFile, { minLength: 1, maxLength: 3 }), (files) =>
        expectOnlyTableErrors(files),
      ),
      SEEDED,
    );
  });

  it('for any bytes', async () => {
    await fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), (bytes) => expectOnlyTableErrors(file(bytes))),
      SEEDED,
    );
  });

  it('for damaged workbooks', async () => {
    const book = await workbook({ Costs: TABLES[0] });
    const flips = fc.array(fc.tuple(fc.nat(book.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const flipped = flips.map((each) =>
      each.reduce((copy, [at, byte]) => copy.fill(byte, at, at + 1), Buffer.from(book)),
    );
    const rewritten = fc
      .tuple(
        fc.nat(900),
        fc.nat(12),
        fc.constantFrom('', '<', '"', '9999999', '-1', '&#x110000;', '<row>', '</c>'),
      )
      .map(([at, removed, added]) =>
        edited(book, {
          [FIRST_SHEET]: (xml) => xml.slice(0, at + 500) + added + xml.slice(at + 500 + removed),
        }),
      );
    await fc.assert(
      fc.asyncProperty(fc.oneof(flipped, rewritten), (content) => expectOnlyTableErrors(file(content))),
      { ...SEEDED, numRuns: SEEDED.numRuns / 2 },
    );
  });
});

it('a workbook is read although a web page follows its end', async () => {
  const book = await workbook({ Costs: TABLES[1] });
  const { body } = await readCostMatrix(file(Buffer.concat([book, Buffer.from('\n</html>\n')])));
  expect(body.depots).toEqual(['A', 'B']);
});

describe('too much to read', () => {
  const expectTooLarge = (content) =>
    expect(readCostMatrix([{ content }])).rejects.toBeInstanceOf(FileTooLargeError);

  it('is refused by its bytes, its rows, its columns or its cells', async () => {
    await expectTooLarge(Buffer.alloc(LIMITS.bytes + 1));
    await expectTooLarge(Buffer.alloc(2 * LIMITS.rows + 2, 'a\n'));
    await expectTooLarge(Buffer.alloc(2 * LIMITS.columns + 2, 'a,'));
    await expectTooLarge(Buffer.alloc(LIMITS.cells + 100_000, `a${','.repeat(999)}\n`));
  });

  it('is not what rows of only separators are', async () => {
    const padding = `${';'.repeat(12)}\r\n`.repeat(LIMITS.rows + 1);
    const { body, reading } = await readList('depots', file(`id;supply\r\n${padding}A;5\r\n${padding}`));
    expect(body.items).toEqual([{ id: 'A', supply: 5 }]);
    expect(reading.tables[0].fields[0].cells).toBe(`A${LIMITS.rows + 3}`);
  });

  it('is refused in a zip that says how large it is, and in one that lies', async () => {
    const book = edited(
      await workbook({
        S: [
          [null, 'X'],
          ['A', 1],
        ],
      }),
      { [FIRST_SHEET]: (xml) => xml + ' '.repeat(2 ** 20) },
    );
    expect((await readCostMatrix(file(book))).body.costs).toEqual([[1]]);
    await expectTooLarge(withDeclaredSize(book, LIMITS.bytes + 1));
    expect(await faultsOf(readCostMatrix(file(withDeclaredSize(book, 2000))))).toEqual([
      expect.stringContaining('damaged'),
    ]);
  });

  it('is refused in a zip whose directory would fill the memory', async () => {
    const extra = Object.fromEntries(Array.from({ length: 15_000 }, (_, id) => [id + 2, new Uint8Array()]));
    const parts = Array.from({ length: 20 }, (_, name) => [name, [new Uint8Array(), { extra }]]);
    await expectTooLarge(Buffer.from(zipSync(Object.fromEntries(parts))));
  });

  it('is refused in a small sheet whose cells lie far apart', async () => {
    const rows = Array.from(
      { length: 2000 },
      (_, at) => `<row r="${at + 1}"><c r="XFD${at + 1}"><v>1</v></c></row>`,
    );
    await expectTooLarge(
      edited(await workbook({ S: [[1]] }), {
        [FIRST_SHEET]: () => `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
      }),
    );
  });
});

import { zipSync } from 'fflate';
import { LIMITS } from '../limits';
import { FileTooLargeError } from '../table-error';
import { edited, faultsOf, file, FIRST_SHEET, withDeclaredSize, workbook } from '../testing/files';
import { readList } from './read-list';
import { readCostMatrix } from './read-matrix';

it('a workbook is read although a web page follows its end', async () => {
  const book = await workbook({
    Costs: [
      [null, 'X'],
      ['A', 4],
      ['B', 7],
    ],
  });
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

  it('is refused in a small sheet whose cells share one long text', async () => {
    const book = await workbook({ S: Array(300).fill(['text']) });
    const padded = (xml) => xml.replace('text', `${' '.repeat(2 ** 20)}text`);
    await expectTooLarge(edited(book, { 'xl/sharedStrings.xml': padded }));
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

import { strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/node';

/** Text files, from their names and contents. */
export const files = (contents) =>
  Object.entries(contents).map(([name, content]) => ({ name, content: Buffer.from(content) }));

export const file = (content) => [{ content: Buffer.from(content) }];

/** A workbook, from its sheets' names and rows. */
export const workbook = (sheets) =>
  writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

/** The workbook with some of its parts rewritten, for what the writer cannot make. */
export function edited(book, edits) {
  const parts = unzipSync(book);
  for (const [path, edit] of Object.entries(edits)) {
    parts[path] = strToU8(edit(Buffer.from(parts[path]).toString()));
  }
  return Buffer.from(zipSync(parts));
}

export const FIRST_SHEET = 'xl/worksheets/sheet1.xml';

/** The faults of a reading that must fail, each as `B2: detail`. */
export async function faultsOf(reading) {
  const error = await reading.then(
    ({ body }) => Promise.reject(new Error(`It was read as ${JSON.stringify(body)}`)),
    (error) => error,
  );
  if (!error.faults) throw error;
  return error.faults.map(({ column = '', row = '', detail }) => `${column}${row}: ${detail}`);
}

/** A zip whose one sheet claims, or denies, that it unpacks to this size. */
export function withDeclaredSize(book, size) {
  const changed = Buffer.from(book);
  changed.writeUInt32LE(size, changed.lastIndexOf(FIRST_SHEET) - 46 + 24);
  return changed;
}

export const STORED = {
  customer: [{ id: '001', name: 'Bruges' }, { id: '002' }, { id: '005' }, { id: 'Total Wine' }],
  depot: [{ id: 'GNT' }, { id: 'ANR' }],
  truck: [{ id: 'T1' }],
};

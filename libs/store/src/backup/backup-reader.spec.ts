import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BackupReader } from './backup-reader';

const folder = mkdtempSync(join(tmpdir(), 'haulplan-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const TABLES = ['depots', 'trucks'].map((table) => ({ table, columns: ['id', 'name'] }));
const SOUND = String.raw`{"haulplanBackup":1,"migrations":["first"],"tables":2}
{"table":"depots","columns":["name","id"]}
Ghent \\.	A
\.
{"table":"trucks","columns":["id","name"]}
\.
`;

async function read(content) {
  writeFileSync(join(folder, 'backup'), content);
  const backup = new BackupReader(join(folder, 'backup'));
  const found = [];
  try {
    for await (const section of backup.sections(await backup.heading(['first', 'second']), TABLES)) {
      found.push(section.columns);
      for await (const row of backup.rows()) found.push(row.toString());
    }
    return found;
  } finally {
    await backup.close();
  }
}

test('columns come in the order of the file, and an escaped backslash before a point is no end mark', async () => {
  expect(await read(gzipSync(SOUND))).toEqual([['name', 'id'], 'Ghent \\\\.\tA\n', ['id', 'name']]);
});

test.each([
  [/.*/, 'null', 'not a Haulplan backup'],
  [/.*/, 'id,name', 'not a Haulplan backup'],
  [':1,', ':2,', 'newer Haulplan'],
  ['first', 'third', 'newer Haulplan'],
  ['["first"]', '[]', 'line 1 is not a whole heading'],
  [':2}', ':1}', 'line 1 counts 1 tables, and not 2'],
  ['"trucks"', '"invoices"', "line 5 should start another of Haulplan's tables"],
  ['"trucks"', '"depots"', "line 5 should start another of Haulplan's tables"],
  ['["id","name"]', '["id","mane"]', 'line 5 does not name the columns of trucks'],
  ['["id","name"]', '[1]', 'line 5 does not name the columns of trucks'],
  ['\tA', '\tA\\.', 'line 3 has an end mark inside a row'],
  ['\tA', '\tA\\\\\\.', 'line 3 has an end mark inside a row'],
  [/\\\.\n$/, '', 'cut short'],
  [/$/, 'more', 'goes on after its last table'],
])('a backup with %s changed to %s is refused', async (from, to, message) => {
  await expect(read(gzipSync(SOUND.replace(from, to)))).rejects.toThrow(message);
});

test('a backup that is unpacked, or cut short, is refused in those words', async () => {
  await expect(read(SOUND)).rejects.toThrow('was unpacked');
  await expect(read(gzipSync(SOUND).subarray(0, -3))).rejects.toThrow('cut short');
});

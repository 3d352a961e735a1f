import { basename } from 'node:path';
import { listed } from '@haulplan/planning';
import { Allowance } from '../limits';
import { type InputFile, type ReadOptions } from '../options';
import { TableError, withoutExtension } from '../table-error';
import { foldName } from '../values/names';
import type { Sheet } from './sheet';
import { decode } from './text/decode';
import { splitText } from './text/split-text';
import { listSheets } from './xlsx/workbook';

const ZIP = '504b';

/** How files begin that people take for spreadsheets, and what to do about each. */
const UNREADABLE = Object.entries({
  d0cf11e0: 'This is an old .xls workbook, or one with a password. Save it as .xlsx, with no password.',
  '25504446': 'This is a PDF. Save the table itself as CSV or .xlsx.',
  '1f8b': 'This file is compressed. Unpack it first.',
});

type Warn = (spot: Sheet['source'], warning: string) => void;

async function openText(file: InputFile, options: ReadOptions, allowance: Allowance, warn: Warn) {
  const sheet = file.name === undefined ? file.field : withoutExtension(basename(file.name));
  const source = { file: file.name, sheet };
  allowance.spend('bytes', file.content.length);
  allowance.spend('sheets', 1);
  const { text, encoding, doubt } = await decode(file.content, options, source);
  if (doubt) warn(source, doubt);
  const names = [file.field, sheet].filter((name) => name !== undefined);
  return { source, names, format: 'text', encoding, ...(await splitText(text, allowance, source)) } as const;
}

async function openWorkbook(file: InputFile, options: ReadOptions, allowance: Allowance, warn: Warn) {
  const wanted = options.sheet?.map(foldName);
  const all = await listSheets(file, allowance);
  const sheets: Sheet[] = [];
  for (const { name, isHidden, read } of all) {
    const source = { file: file.name, sheet: name };
    if (wanted && !wanted.includes(foldName(name))) continue;
    if (isHidden && !wanted) {
      warn(source, 'It is hidden, and was left out.');
      continue;
    }
    const names = all.length > 1 ? [name] : [name, file.field ?? '', basename(file.name ?? '')];
    sheets.push({ source, names, format: 'xlsx', ...(await read()) });
  }
  return { sheets, names: all.map(({ name }) => name) };
}

function requireSheets(wanted: string[], found: string[]): void {
  const missing = wanted.find((name) => !found.map(foldName).includes(foldName(name)));
  if (missing === undefined || found.length === 0) return;
  throw TableError.of({}, `There is no sheet "${missing}". There is ${listed(found)}.`);
}

/** Every sheet with something in it. The content decides how a file is read, never its extension. */
export async function openFiles(files: InputFile[], options: ReadOptions, warn: Warn): Promise<Sheet[]> {
  const allowance = new Allowance();
  const sheets: Sheet[] = [];
  const sheetNames: string[] = [];
  for (const file of files) {
    const start = file.content.toString('hex', 0, 4);
    const refusal = UNREADABLE.find(([signature]) => start.startsWith(signature));
    if (refusal) throw TableError.of({ file: file.name }, refusal[1]);

    const { sheets: opened, names } =
      start.startsWith(ZIP) && file.content[2] < 9
        ? await openWorkbook(file, options, allowance, warn)
        : { sheets: [await openText(file, options, allowance, warn)], names: [] };
    const filled = opened.filter(({ rows }) => rows.length > 0);
    if (opened.length > 0 && filled.length === 0)
      throw TableError.of({ file: file.name }, 'The file is empty.');
    sheets.push(...filled);
    sheetNames.push(...names);
  }
  requireSheets(options.sheet ?? [], sheetNames);
  if (sheets.length === 0) throw TableError.of({}, 'There is no sheet to read.');
  return sheets;
}

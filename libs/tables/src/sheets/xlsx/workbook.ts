/**
 * read-excel-file is not used here because it reads an error such as #N/A as an empty cell, which would
 * close a lane in silence, drops the zeros of an id formatted as 007, and unpacks without a limit.
 */
import { posix } from 'node:path';
import type { Allowance } from '../../limits';
import type { InputFile } from '../../options';
import { TableError } from '../../table-error';
import { textOf } from '../sheet';
import { openArchive, type ReadPart } from './archive';
import { cellStylesOf } from './cell-styles';
import { sharedStringsOf, type Worksheet, worksheetOf } from './worksheet';
import { elementsOf } from './xml';

interface ListedSheet {
  name: string;
  isHidden: boolean;
  read: () => Promise<Worksheet>;
}

async function relationshipsOf(readPart: ReadPart, part: string) {
  const folder = posix.dirname(part);
  const xml = await readPart(posix.join(folder, '_rels', `${posix.basename(part)}.rels`));
  return (xml ? await elementsOf(xml, 'Relationship') : []).map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve('/', folder, Target).slice(1),
  }));
}

async function orDamaged<Result>({ name }: InputFile, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw TableError.of({ file: name }, 'This workbook is damaged or cut short. Open it and save it again.');
  }
}

async function sheetsIn(file: InputFile, allowance: Allowance): Promise<ListedSheet[]> {
  const readPart = await openArchive(file.content, allowance);
  const path =
    (await relationshipsOf(readPart, '')).find(({ type }) => type === 'officeDocument')?.path ??
    'xl/workbook.xml';
  const workbook = path.endsWith('.xml') && (await readPart(path));
  const sheets = workbook ? await elementsOf(workbook, 'sheet') : [];
  if (!workbook || sheets.length === 0) {
    throw TableError.of({ file: file.name }, 'This is not an .xlsx workbook. Save it as .xlsx or CSV.');
  }
  allowance.spend('sheets', sheets.length);

  const relationships = await relationshipsOf(readPart, path);
  const partOfType = (type: string) =>
    readPart(relationships.find((each) => each.type === type)?.path ?? `xl/${type}.xml`);
  const from1904 = /^(1|true)$/.test((await elementsOf(workbook, 'workbookPr')).at(0)?.date1904 ?? '');
  const context = {
    strings: await sharedStringsOf(await partOfType('sharedStrings'), allowance),
    styles: await cellStylesOf(await partOfType('styles'), from1904),
    allowance,
  };
  const read = async (id?: string) =>
    worksheetOf((await readPart(relationships.find((each) => each.id === id)?.path ?? '')) ?? '', context);
  return sheets.map(({ name, id, state = 'visible' }) => ({
    name: textOf(name),
    isHidden: state !== 'visible',
    read: () => orDamaged(file, () => read(id)),
  }));
}

export function listSheets(file: InputFile, allowance: Allowance): Promise<ListedSheet[]> {
  return orDamaged(file, () => sheetsIn(file, allowance));
}

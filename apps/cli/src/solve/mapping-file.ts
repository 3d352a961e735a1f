import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ColumnMapping, ColumnMappingFields, validated } from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import { checkMapping, TableError } from '@haulplan/tables';
import { causeOf, contentOf, parseJson } from './files';

/** It is the JSON that the API stores, so one file serves both. */
export function readMapping(path: string): ColumnMapping {
  const json = parseJson({ name: path, content: contentOf(path) });
  try {
    const mapping = validated(ColumnMapping, json instanceof Object ? { ...json, id: basename(path) } : json);
    checkMapping(mapping);
    return mapping;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new TableError(error.faults.map((fault) => ({ ...fault, file: path })));
  }
}

export function saveMapping(path: string, mapping: ColumnMappingFields | undefined): void {
  if (!path.endsWith('.json')) throw InputError.at([], '--save-mapping: The name must end in .json.');
  if (!mapping) throw InputError.at([], '--save-mapping: There is nothing to save without --column.');
  try {
    writeFileSync(path, `${JSON.stringify(mapping, null, 2)}\n`);
  } catch (error) {
    throw TableError.of({ file: path }, causeOf(error));
  }
}

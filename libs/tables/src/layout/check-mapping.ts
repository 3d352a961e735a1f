import { ColumnMappingFields } from '@haulplan/contracts';
import { Faults, InputError } from '@haulplan/planning';
import { columnName } from '../sheets/sheet';
import { foldName } from '../values/names';
import { parseRule } from './column-rules';
import { fieldNames } from './schemas';

function faultOf(
  text: string,
  { content, headings }: ColumnMappingFields['tables'][number],
): string | undefined {
  const { scope, heading, target } = parseRule(text);
  const choices = [...fieldNames(content, true), 'ignore'];
  if (scope !== undefined) return 'A saved rule is for its own table, so it names no file or list.';
  if (!headings.some((each, at) => foldName(each) === foldName(heading) || columnName(at + 1) === heading))
    return `"${heading}" is not among the headings.`;
  return target === 'only' || choices.includes(target)
    ? undefined
    : `A list of ${content} has no field "${target}". The choices are: ${choices.join(', ')}.`;
}

/** A wrong rule is refused when it is saved, since it would otherwise be passed over in every file. */
export function checkMapping({ tables }: ColumnMappingFields): void {
  const faults = new Faults();
  tables.forEach((table, position) => {
    table.columns.forEach((text, at) => {
      const path = ['tables', position, 'columns', at];
      try {
        const fault = faultOf(text, table);
        if (fault) faults.add(path, fault);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.add(path, error.message);
      }
    });
  });
  faults.throwIfAny();
}

import { listed } from '@haulplan/planning';
import type { Content, SheetLayout } from '../layout/detect-layout';
import { settingText } from '../options';
import { describeSpot, TableError } from '../table-error';
import type { Context } from './context';

const nounOf = (content: Content): string => (content === 'grid' ? 'costs' : content);

/** The one sheet that holds this. Of several, one that is named for it wins; otherwise the user must choose. */
export function chooseOne(
  { options }: Context,
  content: Content,
  candidates: SheetLayout[],
): SheetLayout | undefined {
  const named = candidates.filter((layout) => layout.named === content);
  const areSheets = candidates.every(({ sheet }) => sheet.format === 'xlsx');
  if (candidates.length < 2 || (areSheets && named.length === 1)) return named.at(0) ?? candidates.at(0);
  const [first, second] = candidates.map(({ sheet }) => sheet.source);
  const advice = areSheets
    ? `Name each sheet to read, as in ${settingText(options, 'sheet', `"${first.sheet ?? ''}"`)}.`
    : 'Give only one of them.';
  throw TableError.of(
    second,
    `This holds ${nounOf(content)}, and so does ${describeSpot(first) || 'another file'}. ${advice}`,
  );
}

/** A workbook may have sheets for other purposes, but a file that was given for nothing is a mistake. */
export function reportUnused({ findings, tables }: Context, layouts: SheetLayout[], wanted: string): void {
  const usedFiles = new Set(
    [...tables.keys()].filter(({ format }) => format === 'xlsx').map(({ source }) => source.file),
  );
  for (const { sheet, content } of layouts.filter((layout) => !tables.has(layout.sheet))) {
    const cause = content
      ? `It holds ${nounOf(content)}, not ${wanted}.`
      : `No table of ${wanted} was found in it.`;
    const isSpare = sheet.format === 'xlsx' && usedFiles.has(sheet.source.file);
    if (isSpare || content === 'trucks')
      findings.warn(
        sheet.source,
        `It was left out. ${content ? `Its ${nounOf(content)} are not used here.` : cause}`,
      );
    else findings.fault(sheet.source, cause);
  }
}

export function nothingFound(layouts: SheetLayout[], what: string, advice: string): TableError {
  const held = layouts.flatMap(({ content }) => (content ? nounOf(content) : []));
  const found = held.length > 0 ? ` What was found: ${listed([...new Set(held)]).replaceAll('"', '')}.` : '';
  return TableError.of(
    layouts.length === 1 ? layouts[0].sheet.source : {},
    `No ${what} found.${found} ${advice}`,
  );
}

import { listed } from '@haulplan/planning';
import { isDate } from '../layout/by-values';
import { filtersFor } from '../layout/column-rules';
import { dimensionOf, partyOf } from '../layout/headings';
import { SCHEMAS } from '../layout/schemas';
import { countsRows, isMeasured } from '../layout/suitability';
import { type Column, holdsMostly, sampleOf, spotOf, type Table } from '../layout/table';
import { ruleText } from '../options';
import { type Cell, columnName, quoted, textOf } from '../sheets/sheet';
import { unitNamed } from '../values/units';
import { parseFlag, saysCancelled } from '../values/words';
import type { Context } from './context';

const MOST_COLUMNS = 200;
const MOST_ROWS = 50;

/** Labels, which change nothing about a plan. */
const HARMLESS =
  /^(id|number|name|line|order|orderId|note|phone|address|postcode|city|place|company|plate|product\w*|\w+Name|payer\w*)$/;
const TELLING_HEADING =
  /date|datum|status|unit|ship|deliver|weight|time|window|cancel|hold|block|activ|availab|\bmin|\bmax|qty|quantit|stock/i;

function isTellingCell(cell: Cell): boolean {
  const text = textOf(cell);
  if (/\d:\d\d/.test(text) || parseFlag(cell) !== undefined || isMeasured(cell)) return true;
  return isDate(cell) || (text.length > 1 && unitNamed(text) !== undefined);
}

function looksImportant(table: Table, column: Column): boolean {
  const { concept, heading } = column;
  const sample = sampleOf(table, column);
  if (sample.length === 0) return false;
  if (sample.some(saysCancelled)) return true;
  if (concept === 'address' && table.kind === 'orders') return true;
  if (concept) return partyOf(concept) === 'shipTo' || !HARMLESS.test(concept);
  if (/\b(no|nr|number|code|id|ref)\b/i.test(heading) && !/\bof\b/i.test(heading)) return false;
  if (/^(#|unnamed.*)?$/i.test(heading) && column.at === 0 && countsRows(table, column)) return false;
  return (
    TELLING_HEADING.test(heading) ||
    dimensionOf(heading) !== undefined ||
    holdsMostly(table, column, isTellingCell)
  );
}

/** It names other stored places than the column that was used, as a branch beside its head office does. */
function namesOtherPlaces({ known }: Context, table: Table, { at }: Column): boolean {
  const idIn = (cell: Cell) => known.customer?.idOf(textOf(cell));
  const used = table.fields.get('customer');
  return (
    !!used &&
    table.lines
      .slice(0, MOST_ROWS)
      .some(({ cells }) => ![undefined, idIn(cells[used.at])].includes(idIn(cells[at])))
  );
}

const labelOf = ({ heading, number }: Column) => heading || columnName(number);

/** Says what was guessed about the columns, and which of those that are not used may matter. */
export function accountForColumns(context: Context, table: Table): void {
  const { findings, options } = context;
  const { fields, ruled, objections, sheet } = table;
  const used = new Set([...fields.values(), ...ruled.keys(), ...table.ambiguous.map(({ column }) => column)]);
  const unused = table.columns
    .slice(0, MOST_COLUMNS)
    .filter((column) => !used.has(column) && filtersFor(table, column).length === 0);
  for (const column of unused.filter((each) => objections.has(each) && each.concept !== 'order'))
    findings.warn(
      spotOf(table, undefined, column),
      `${quoted(column.heading)} was not used: it ${objections.get(column) ?? ''}.`,
    );
  const labels = unused
    .filter(
      (column) =>
        !objections.has(column) &&
        (looksImportant(table, column) || (!column.concept && namesOtherPlaces(context, table, column))),
    )
    .map(labelOf);
  if (labels.length > 0) {
    findings.warn(
      sheet.source,
      `Not used, although it may matter: column${labels.length > 1 ? 's' : ''} ${labels.map(quoted).join(', ')}. ` +
        `Name the field of a column, or give ${ruleText(options, labels[0], 'ignore')}.`,
    );
  }
  const guessed = [...fields].filter(
    ([, column]) =>
      !ruled.has(column) &&
      /\p{L}/u.test(column.heading) &&
      (!column.concept ||
        column.concept === 'likelyStock' ||
        (column.concept === 'order' && column === fields.get(SCHEMAS[table.kind].amount ?? ''))),
  );
  for (const [field, column] of guessed)
    findings.warn(
      spotOf(table, undefined, column),
      `${listed([column.heading])} was taken for the ${field}, since no other heading fits better.`,
    );
  const cost = fields.get('cost');
  if (
    cost?.concept === 'cost' &&
    !ruled.has(cost) &&
    unused.some(({ concept }) => concept === 'quantity' || concept === 'count')
  )
    findings.warn(
      spotOf(table, undefined, cost),
      `${quoted(cost.heading)} was read as the cost of one unit, and not of the whole line.`,
    );
  if (table.mapping !== undefined)
    findings.warn(sheet.source, `It was read with the saved mapping "${table.mapping}".`);
}

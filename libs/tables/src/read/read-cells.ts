import { count, listed } from '@haulplan/planning';
import { measuredBy, statedUnit } from '../layout/column-units';
import { fieldOf } from '../layout/schemas';
import { holdsCents, isRunningNumber, isVague } from '../layout/suitability';
import { cellOf, type Column, spotOf, type Table } from '../layout/table';
import { ruleText } from '../options';
import { isFilled, quoted, type Row, textOf } from '../sheets/sheet';
import { foldName } from '../values/names';
import { isDashAsZero } from '../values/numeral';
import { splitUnit, unitNamed } from '../values/units';
import type { Context } from './context';
import type { Item } from './items';
import { DASH_AS_ZERO, readValue, type Source, Unreadable } from './read-value';

const USUAL_UNITS: Partial<Record<string, [usual: string, other: string]>> = {
  weight: ['kg', 't'],
  volume: ['m3', 'l'],
};

const isLenient = ({ purpose }: Context, table: Table, field: string) => {
  const column = table.fields.get(field);
  const isRuled = column !== undefined && table.ruled.has(column);
  return purpose !== 'routes' && !isRuled && (field === '' || fieldOf(table.kind, field).isExtra === true);
};

/** A stored list was accepted before its routing fields were read, so a wrong one is left out and told. */
export function reject(context: Context, table: Table, line: Row, field: string, detail: string): void {
  const spot = spotOf(table, line, table.fields.get(field));
  if (!isLenient(context, table, field)) context.findings.fault(spot, detail);
  else context.findings.warnOnce(spot, `${detail} It was left out.`);
}

function sourceOf(context: Context, table: Table, field: string, column: Column): Source {
  const argument = field.includes(':') ? undefined : table.ruled.get(column)?.argument;
  const ruled = argument === undefined ? undefined : unitNamed(argument);
  if (argument !== undefined && !ruled)
    context.findings.fault(spotOf(table, undefined, column), `There is no unit ${quoted(argument)}.`);
  const { numbers } = context;
  const { heading } = column;
  const unit = ruled ?? statedUnit(table, column);
  return { numbers, sheet: table.sheet, field, heading, unit, isLenient: isLenient(context, table, field) };
}

/** Pallets and kilograms cannot be added up. */
function refuseMixedUnits(
  { findings, options }: Context,
  table: Table,
  lines: Row[],
  field: string,
  column: Column,
): void {
  const unitColumn = table.fields.get('unit');
  const firsts = new Map<string, { line?: Row; written: string }>();
  const stated = statedUnit(table, column);
  if (stated && !unitColumn && !/^(unit|money|min)$/.test(stated.name))
    firsts.set(stated.name, { written: column.heading });
  for (const line of lines) {
    const cell = line.cells[column.at];
    const own = splitUnit(cell).unit;
    const written = own || !unitColumn ? textOf(cell) : textOf(line.cells[unitColumn.at]);
    const name = own?.name ?? (unitColumn && (unitNamed(written)?.name ?? foldName(written)));
    if (name && !firsts.has(name) && name !== 'money') firsts.set(name, { line, written });
  }
  if (firsts.size < 2) return;
  const [first, second] = firsts.values();
  const advice = unitColumn
    ? `, or keep one with ${ruleText(options, unitColumn.heading, `only:${first.written}`)}. To add them up as they are, give ${ruleText(options, unitColumn.heading, 'ignore')}`
    : '';
  findings.fault(
    spotOf(table, second.line, unitColumn ?? column),
    `The ${field} is in different units: ${listed([...firsts.values()].map(({ written }) => written))}. Give it in one unit${advice}.`,
  );
}

function checkAmounts(
  { findings, options }: Context,
  table: Table,
  lines: Row[],
  field: string,
  column: Column,
): void {
  const priced = lines.find(({ cells }) => splitUnit(cells[column.at]).unit?.dimension === 'money');
  const heading = quoted(column.heading);
  const isMoney = measuredBy(table, column) === 'money' || (isVague(column) && holdsCents(table, column));
  if (isMoney || isRunningNumber(table, column)) {
    findings.warn(
      spotOf(table, undefined, column),
      `${heading} looks like ${isMoney ? 'money' : 'a running number'}, and was read as the ${field}. If another column has that, name it, as in ${ruleText(options, 'Heading', field)}.`,
    );
  } else if (priced) {
    findings.fault(
      spotOf(table, priced, column),
      `${quoted(priced.cells[column.at])} is money, and no ${field}.`,
    );
  }
}

function warnOfUnitless(
  { findings, options }: Context,
  table: Table,
  lines: Row[],
  source: Source,
  column: Column,
): void {
  const { field, unit, heading } = source;
  const { type } = fieldOf(table.kind, field);
  const [usual, other = ''] = USUAL_UNITS[type] ?? [];
  if (!usual || unit?.dimension === type || (type === 'weight' && table.fields.has('weightUnit'))) return;
  if (table.ruled.has(column)) return;
  if (!lines.some(({ cells }) => isFilled(cells[column.at]) && !splitUnit(cells[column.at]).unit)) return;
  findings.warn(
    spotOf(table, undefined, column),
    `${quoted(heading)} has no unit, and was read as ${usual}. Put the unit in the heading, or give it, as in ${ruleText(options, heading, `${field}:${other}`)}.`,
  );
}

function checkColumn(context: Context, table: Table, lines: Row[], source: Source, column: Column): void {
  const { type } = fieldOf(table.kind, source.field);
  warnOfUnitless(context, table, lines, source, column);
  if (type === 'amount') refuseMixedUnits(context, table, lines, source.field, column);
  if (type === 'amount' && !table.ruled.has(column))
    checkAmounts(context, table, lines, source.field, column);
  const dashes = type === 'cost' ? lines.filter(({ cells }) => isDashAsZero(cells[column.at])) : [];
  if (dashes.length > 0) {
    const more = dashes.length > 1 ? ` ${count(dashes.length, 'cell')} are written so.` : '';
    context.findings.warn(
      spotOf(table, dashes[0], column),
      `${quoted(dashes[0].cells[column.at])} ${DASH_AS_ZERO}${more}`,
    );
  }
}

/** The source of one row's weight, where a column of its own gives the unit. */
function withRowUnit(table: Table, line: Row, source: Source): Source | Unreadable {
  const cell = cellOf(table, line, 'weightUnit');
  if (!isFilled(cell)) return source;
  const unit = unitNamed(textOf(cell).replace(/^to$/i, 't'));
  return unit?.dimension === 'weight'
    ? { ...source, unit }
    : new Unreadable(`${quoted(cell)} is not a unit of weight.`);
}

/** The values of each line, by field. Dates with times are left to the PeriodReader. */
export function readCells(context: Context, table: Table, lines: Row[]): Item['values'][] {
  const all = lines.map((): Item['values'] => ({}));
  for (const [field, column] of table.fields) {
    const { type } = fieldOf(table.kind, field);
    if (type === 'instant' || type === 'date' || /^(unit|weightUnit|status|cancelled)$/.test(field)) continue;
    const source = sourceOf(context, table, field, column);
    checkColumn(context, table, lines, source, column);
    lines.forEach((line, at) => {
      const own = type === 'weight' ? withRowUnit(table, line, source) : source;
      const value =
        own instanceof Unreadable
          ? own
          : readValue(type, line.cells[column.at], own, () => spotOf(table, line, column));
      if (value instanceof Unreadable) reject(context, table, line, field, value.detail);
      else if (value !== undefined) all[at][field] = value;
    });
  }
  return all;
}

import { textOf } from '../sheets/sheet';
import { type Dimension, splitUnit, type Unit, unitIn } from '../values/units';
import { dimensionOf, isUnit } from './headings';
import { type Block, type Column, holdsMostly, sampleOf } from './table';

/** The unit that a column's heading, its cell in a row of units, or its cells' format states. */
export function statedUnit(
  { sheet, lines, isSideways }: Block,
  { heading, at, number }: Column,
): Unit | undefined {
  const below = lines.at(0)?.cells.every(isUnit) ? textOf(lines[0].cells[at]) : '';
  return unitIn(heading) ?? unitIn(below) ?? unitIn((!isSideways && sheet.shownUnits?.get(number)) || '');
}

/** What a column measures, by its unit, its heading or its cells. Money shows in the cells, whatever the heading says. */
export function measuredBy(block: Block, column: Column): Dimension | undefined {
  const inCells = (dimension: Dimension) =>
    holdsMostly(block, column, (cell) => splitUnit(cell).unit?.dimension === dimension);
  if (inCells('money')) return 'money';
  const first = splitUnit(sampleOf(block, column).at(0)).unit?.dimension;
  const inHeading = unitIn(column.heading) && dimensionOf(column.heading);
  return (
    inHeading ??
    statedUnit(block, column)?.dimension ??
    (first && inCells(first) ? first : dimensionOf(column.heading))
  );
}

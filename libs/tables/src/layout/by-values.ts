import { type Cell, textOf } from '../sheets/sheet';
import { parseDate, splitDateTime } from '../values/dates';
import { parseNumeral } from '../values/numeral';
import type { Concept } from './headings';
import { type Block, type Column, holdsMostly } from './table';

const OF_DELIVERY = /deliv|\bdel\b|ship|\bdue\b|request|load|route|plan|lever|liefer|livr|entrega/i;
const OF_THE_PAST = /\b(last|prev|old)/i;
const OF_STOCK = /stock|inventory|on hand|bestand|voorraad/i;
const OF_A_LIMIT = /min|max|safety|reorder|target|value|cost|capacit|code|\bno\b|number|out\b/i;

export function isDate(cell: Cell): boolean {
  const { date } = splitDateTime(textOf(cell));
  return !parseNumeral(date) && /\d/.test(date) && parseDate(date) !== undefined;
}

/** "From" and "To" head places or times, and "Units" counts goods or names their unit. The cells tell which. */
export function conceptByValues(list: Block, column: Column): Concept | undefined {
  const { concept, heading } = column;
  const holds = (test: (cell: Cell) => boolean) => holdsMostly(list, column, test);
  const holdsTimes = () => holds((cell) => /\d:\d\d/.test(textOf(cell)));
  if ((concept === 'from' || /^van$/i.test(heading)) && holdsTimes()) return 'start';
  if (concept === 'to' && holdsTimes()) return 'end';
  if (/^units?$/i.test(heading) && holds((cell) => !/^\P{L}*\d/u.test(textOf(cell)))) return 'unit';
  if (concept || OF_THE_PAST.test(heading)) return concept;
  if (OF_DELIVERY.test(heading) && holds(isDate)) return 'likelyDate';
  const isStock = OF_STOCK.test(heading) && !OF_A_LIMIT.test(heading);
  return isStock && holds((cell) => parseNumeral(cell) !== undefined) ? 'likelyStock' : undefined;
}

import { type Cell, textOf } from '../sheets/sheet';
import { foldName } from './names';

/** A keyword may be typed in any letter case and width, and with a full stop. */
const keyword = (cell: Cell) => foldName(textOf(cell)).replace(/(?<=\p{L})\.$/u, '');

/** What people write for a value that they do not have. */
export const saysNothing = (cell: Cell): boolean => /^([-–—]|n\/?a|none|null)?$/i.test(textOf(cell));

export function parseFlag(cell: Cell): boolean | undefined {
  if (/^(true|yes|y|x|1|✓|ja|j|oui|s[ií]|wahr|waar|vrai)$/i.test(keyword(cell))) return true;
  return /^(false|no|n|0|nee|nein|non|falsch|onwaar|faux)$/i.test(keyword(cell)) ? false : undefined;
}

const PRIORITIES = new Map(Object.entries({ low: -1, normal: 0, medium: 0, high: 1, urgent: 2 }));

export const priorityNamed = (cell: Cell): number | undefined => PRIORITIES.get(keyword(cell));

const PICKUP =
  /^(pick[- ]?up|collect(ion)?|returns?|empties|retour(e|en)?|abholung|ophal(en|ing)|enlèvement|recogida|p)$/i;
const DELIVERY =
  /^(delivery?|drop([- ]?off)?|standard|normal|sales?|lieferung|lever(en|ing)|livraison|entrega|d)$/i;

export function parseOrderType(cell: Cell): 'delivery' | 'pickup' | undefined {
  return PICKUP.test(keyword(cell)) ? 'pickup' : DELIVERY.test(keyword(cell)) ? 'delivery' : undefined;
}

const CANCELLED =
  /^(cancell?(ed)?|cancellation|canx|void(ed)?|deleted|rejected|storn(o|iert)|abgesagt|geannuleerd|annul[ée]e?|(cancel|anul)ad[oa])($|[ :,(-]+(by|on)\b)|^已?取消$/i;

export const saysCancelled = (cell: Cell): boolean => CANCELLED.test(keyword(cell));

/** How Excel shows a long number, and saves it in CSV. Its last digits are lost. */
export const isRoundedId = (cell: Cell): boolean =>
  typeof cell === 'string' && /^\d(?:[.,]\d+)?E\+\d\d$/i.test(textOf(cell));

import { type Cell, isFilled } from '../sheets/sheet';
import { isNumeric, isWordy } from './find-list';
import type { Concept } from './headings';

/** A row or a column of a grid, seen from its heading. */
export interface Strip {
  number: number;
  heading: Cell;
  concept: Concept | undefined;
  /** Its first few cells across the grid. */
  sample: () => Cell[];
  /** Its cell in the supply column or the demand row. */
  amount: () => Cell;
}

export interface Axis<Item extends Strip> {
  /** Those that are a depot or a customer. */
  places: Item[];
  /** Those that say something about the places of the other axis, as a supply column does. */
  margins: Item[];
  /** Those with something in them that are no part of the grid. Totals are not among them. */
  strays: Item[];
}

const AMOUNTS: (Concept | undefined)[] = [
  'supply',
  'capacity',
  'demand',
  'ordered',
  'quantity',
  'crewsNeeded',
];
const NUMERIC_MARGINS: (Concept | undefined)[] = [...AMOUNTS, 'priority', 'lat', 'lon'];
const WORDY_MARGINS = /^(name|\w+Name|skills|requires|date|start|end|from|to)$/;

export const isAmount = (concept: Concept | undefined): boolean => AMOUNTS.includes(concept);

function roleOf({ concept, sample }: Strip): 'margin' | 'total' | 'note' | undefined {
  if (!concept) return undefined;
  if (NUMERIC_MARGINS.includes(concept)) return 'margin';
  if (concept === 'total') return 'total';
  // Otherwise a task may well be called "Start".
  if (sample().some(isNumeric)) return undefined;
  return WORDY_MARGINS.test(concept) ? 'margin' : concept === 'note' ? 'note' : undefined;
}

function isProse(cells: Cell[]): boolean {
  return cells.some(isWordy) && !cells.some(isNumeric);
}

/**
 * Tells the places from the rest. Whatever is doubtful counts as a place, so that it is reported as a
 * fault and not left out. Only what stands apart, past the margin, is taken for scribbles.
 */
export function sortAxis<Item extends Strip>(strips: Item[]): Axis<Item> {
  const axis: Axis<Item> = { places: [], margins: [], strays: [] };
  const roles = strips.map(roleOf);
  const lastPlace = strips.findLastIndex(
    (strip, at) => !roles[at] && isFilled(strip.heading) && isNumeric(strip.amount()),
  );
  let [previous, isPastMargin, isApart] = [0, false, false];
  strips.forEach((strip, at) => {
    const isNamed = isFilled(strip.heading);
    if (!isNamed && !strip.sample().some(isFilled) && !isFilled(strip.amount())) return;
    const followsGap = axis.places.length > 0 && strip.number > previous + 1;
    previous = strip.number;
    // A "Total" between customers, with a demand of its own, is the filling station.
    const role = roles[at] === 'total' && at < lastPlace ? undefined : roles[at];
    if (role === 'margin') axis.margins.push(strip);
    if (role) {
      isPastMargin ||= axis.places.length > 0;
      return;
    }
    isApart ||= followsGap && (isPastMargin || !isNamed);
    const isStray = () =>
      isApart || isProse(strip.sample()) || (isPastMargin && !(isNamed && strip.sample().some(isNumeric)));
    axis[(isNamed && isNumeric(strip.amount())) || !isStray() ? 'places' : 'strays'].push(strip);
  });
  return axis;
}

import { type Cell, isFilled, textOf } from '../sheets/sheet';
import { isNumeric, isWordy } from './find-list';
import type { Concept } from './headings';
import { isSubtotal, isTotal, mentionsTotal, RunningTotal } from './totals';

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
  'order',
  'quantity',
  'crewsNeeded',
];
const MOST_MARGINS = 20;
const WORDY_MARGINS = /^(name|\w+Name|skills|requires|date|start|end|from|to)$/;

export const isAmount = (concept: Concept | undefined): boolean => AMOUNTS.includes(concept);

type Role = 'margin' | 'total' | 'note' | 'stray';

/** A customer may well be called "Long", and a task "Start". */
function rolesByHeading(strips: Strip[]): (Role | undefined)[] {
  const hasCoordinates = ['lat', 'lon'].every((each) => strips.some(({ concept }) => concept === each));
  return strips.map(({ concept, sample }) => {
    if (concept === 'lat' || concept === 'lon') return hasCoordinates ? 'margin' : undefined;
    if (isAmount(concept) || concept === 'priority') return 'margin';
    if (!concept || sample().some(isNumeric)) return undefined;
    return WORDY_MARGINS.test(concept) ? 'margin' : concept === 'note' ? 'note' : undefined;
  });
}

/** A "Total" between customers, with a demand that is no sum, is the filling station. */
function markTotals(strips: Strip[], roles: (Role | undefined)[]): void {
  const lastPlace = strips.findLastIndex(
    ({ heading, amount }, at) => !roles[at] && isFilled(heading) && !isTotal(heading) && isNumeric(amount()),
  );
  const total = new RunningTotal();
  strips.forEach(({ heading, amount }, at) => {
    if (roles[at]) return;
    const isPlain = isSubtotal(heading) || (isTotal(heading) && !isNumeric(amount()));
    if (isPlain || (mentionsTotal(heading) && total.equals(amount()))) roles[at] = 'total';
    else if (isTotal(heading) && at > lastPlace) roles[at] = 'stray';
    if (roles[at]) total.endPart();
    else total.add(amount());
  });
}

/** Words and no numbers, as a column of addresses has. A spreadsheet's errors are not words. */
function isProse(cells: Cell[]): boolean {
  return cells.some(isWordy) && !cells.some((cell) => isNumeric(cell) || textOf(cell).startsWith('#'));
}

/**
 * Tells the places from the rest. Whatever is doubtful counts as a place, so that it is reported as a
 * fault and not left out. Only what stands apart, past the margin, is taken for scribbles.
 */
export function classifyAxis<Item extends Strip>(strips: Item[], mayBeProse: boolean): Axis<Item> {
  const axis: Axis<Item> = { places: [], margins: [], strays: [] };
  const roles = rolesByHeading(strips);
  markTotals(strips, roles);
  const hasCosts = (strip: Item, at: number) => !roles[at] && strip.sample().some(isNumeric);
  const firstCosts = strips.findIndex(hasCosts);
  const lastCosts = strips.findLastIndex(hasCosts);
  let previous = 0;
  let isPastMargin = false;
  let isApart = false;
  strips.forEach((strip, at) => {
    const isNamed = isFilled(strip.heading);
    if (!isNamed && !strip.sample().some(isFilled) && !isFilled(strip.amount())) return;
    const followsGap = axis.places.length > 0 && strip.number > previous + 1;
    previous = strip.number;
    if (roles[at] === 'margin' && axis.margins.length < MOST_MARGINS) axis.margins.push(strip);
    if (roles[at] === 'stray') axis.strays.push(strip);
    if (roles[at]) {
      isPastMargin ||= axis.places.length > 0 && !isSubtotal(strip.heading);
      return;
    }
    isApart ||= followsGap && (isPastMargin || !isNamed);
    const isOutsideCosts = mayBeProse && (at < firstCosts || at > lastCosts);
    const isStray = () =>
      isApart ||
      (isOutsideCosts && isProse(strip.sample())) ||
      (isPastMargin && !(isNamed && hasCosts(strip, at)));
    axis[(isNamed && isNumeric(strip.amount())) || !isStray() ? 'places' : 'strays'].push(strip);
  });
  return axis;
}

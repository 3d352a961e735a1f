import { isFiniteNumber, isFloat64Array, isList, type Issues } from './issues';
import { NumberStats } from './number-stats';

export interface Rule {
  readonly least: number;
  readonly whole: boolean;
  readonly message: string;
}

export const ANY_NUMBER: Rule = { least: -Infinity, whole: false, message: 'This must be a finite number.' };

export const AMOUNT: Rule = {
  least: 0,
  whole: false,
  message: 'This must be a finite number, zero or more.',
};

export const WHOLE_AMOUNT: Rule = {
  least: 0,
  whole: true,
  message: 'This must be a whole number, zero or more.',
};

/** A copy of a list of numbers, or undefined if it is no list. */
export function readNumbers(
  list: unknown,
  field: string,
  rule: Rule,
  issues: Issues,
): Float64Array | undefined {
  if (!isList(list)) {
    issues.add([field], 'This must be a list of numbers.');
    return undefined;
  }
  if (isFloat64Array(list) && acceptsAll(rule, list)) return new Float64Array(list);
  const values = new Float64Array(list.length);
  for (let k = 0; k < values.length; k++) {
    const value = list[k];
    if (isFiniteNumber(value) && value >= rule.least && (!rule.whole || Number.isInteger(value)))
      values[k] = value;
    else issues.add([field, k], rule.message);
  }
  return values;
}

function acceptsAll(rule: Rule, values: Float64Array): boolean {
  const stats = new NumberStats();
  stats.scan(values);
  return !stats.infinite && stats.lowest >= rule.least && (stats.whole || !rule.whole);
}

export function wrongLength(what: string, noun: string, expected: number, found: number): string {
  return `There must be one ${what} per ${noun}: expected ${expected}, found ${found}.`;
}

export function noSuch(noun: string, count: number): string {
  return `There is no such ${noun}. Give its position as a whole number, from 0 and below ${count}.`;
}

import { isFiniteNumber, isList, type Issues } from './issues';

export interface Rule {
  accepts(value: number): boolean;
  readonly message: string;
}

export const ANY_NUMBER: Rule = { accepts: () => true, message: 'This must be a finite number.' };

export const AMOUNT: Rule = {
  accepts: (value) => value >= 0,
  message: 'This must be a finite number, zero or more.',
};

export const WHOLE_AMOUNT: Rule = {
  accepts: (value) => value >= 0 && Number.isInteger(value),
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
  const values = new Float64Array(list.length);
  for (let k = 0; k < values.length; k++) {
    const value = list[k];
    if (isFiniteNumber(value) && rule.accepts(value)) values[k] = value;
    else issues.add([field, k], rule.message);
  }
  return values;
}

export function wrongLength(what: string, noun: string, expected: number, found: number): string {
  return `There must be one ${what} per ${noun}: expected ${expected}, found ${found}.`;
}

export function noSuch(noun: string, count: number): string {
  return `There is no such ${noun}. Give its position as a whole number, from 0 and below ${count}.`;
}

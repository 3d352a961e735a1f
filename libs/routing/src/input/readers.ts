import type { Issue } from '@haulplan/solver';

const MOST_ISSUES = 100;
const LONGEST_QUOTE = 40;

export type Path = Issue['path'];

export class Issues {
  readonly found: Issue[] = [];

  add(path: Path, message: string): void {
    if (this.found.length < MOST_ISSUES) this.found.push({ path: [...path], message });
  }
}

/** Checks a value, and returns it without the fields that are null. */
export type Reader = (value: unknown, path: Path, issues: Issues) => unknown;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function mustBe(expected: string, value: unknown): string {
  const text = typeof value === 'string' ? JSON.stringify(value.slice(0, LONGEST_QUOTE)) : String(value);
  return `Must be ${expected}, but is ${Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : text}.`;
}

export const that =
  (expected: string, holds: (value: unknown) => boolean): Reader =>
  (value, path, issues) => {
    if (!holds(value)) issues.add(path, mustBe(expected, value));
    return value;
  };

export const numberIn = (least: number, most: number) =>
  that(
    `a number from ${least} to ${most}`,
    (value) => typeof value === 'number' && value >= least && value <= most,
  );

export const wholeIn = (least: number, most: number) =>
  that(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );

export const listOf =
  (item: Reader, most: number): Reader =>
  (list, path, issues) => {
    if (!Array.isArray(list)) issues.add(path, mustBe('a list', list));
    else if (list.length > most) issues.add(path, `Has ${list.length} items, past the limit of ${most}.`);
    else return Array.from(list, (value, at) => item(value, [...path, at], issues));
    return list;
  };

/** An object whose keys are the user's own names. */
export const namedOf =
  (item: Reader): Reader =>
  (named, path, issues) => {
    if (isObject(named))
      return Object.fromEntries(
        Object.entries(named).map(([name, value]) => [name, item(value, [...path, name], issues)]),
      );
    issues.add(path, mustBe('an object', named));
    return named;
  };

/** `faultOf` is asked only if the fields are right in themselves. */
export function objectOf(
  required: Record<string, Reader>,
  optional: Record<string, Reader> = {},
  faultOf?: (read: never) => string | undefined,
): Reader {
  const fields = new Map(Object.entries({ ...required, ...optional }));
  return (given, path, issues) => {
    if (!isObject(given)) {
      issues.add(path, mustBe('an object', given));
      return given;
    }
    const before = issues.found.length;
    const read: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(given)) {
      const reader = fields.get(name);
      if (value === undefined) continue;
      if (!reader)
        issues.add([...path, name], `Is not known here. The choices are: ${[...fields.keys()].join(', ')}.`);
      else if (value !== null) read[name] = reader(value, [...path, name], issues);
    }
    for (const name in required) if (!(name in read)) issues.add([...path, name], 'Is required.');
    const fault = before === issues.found.length && before < MOST_ISSUES && faultOf?.(read as never);
    if (fault) issues.add(path, fault);
    return read;
  };
}

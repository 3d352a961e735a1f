import type { Faults } from '@haulplan/planning';
import type { ApiPropertyOptions } from '@nestjs/swagger';

/** Where a value is in the request. Checks push and pop it, and so allocate nothing for a valid cell. */
export type Cursor = (string | number)[];

/** What a value must be: said once, for the check and for the OpenAPI document. */
export interface Rule {
  schema: ApiPropertyOptions;
  check(value: unknown, at: Cursor, faults: Faults): void;
  /** Reads the value from a query string. */
  fromText?(text: string): unknown;
  /** Null means something here. Elsewhere it is the same as leaving the field out. */
  keepsNull?: boolean;
}

const LONGEST_QUOTE = 40;

export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'a number too large to hold';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

export function rule(expected: string, schema: ApiPropertyOptions, test: (value: unknown) => boolean): Rule {
  return {
    schema,
    check(value, at, faults) {
      if (!test(value)) faults.add(at, `Must be ${expected}, but is ${describe(value)}.`);
    },
  };
}

/** Adds a check that runs only on a value that has passed the rule, and so may rely on its type. */
export function refined(base: Rule, faultOf: (value: never) => string | undefined): Rule {
  return {
    ...base,
    check(value, at, faults) {
      const before = faults.count;
      base.check(value, at, faults);
      const fault = faults.count === before && !faults.isFull && faultOf(value as never);
      if (fault) faults.add(at, fault);
    },
  };
}

import type { Faults } from '@haulplan/planning';
import type { ApiPropertyOptions } from '@nestjs/swagger';
import type { ValidationOptions } from 'class-validator';
import { ValidateBy, ValidateIf } from './class-validator';

export type DtoClass<Dto extends object = object> = new () => Dto;

/** Where a value is in the request. Checks push and pop it, and so allocate nothing for a valid cell. */
export type Position = (string | number)[];

export type Check = (value: unknown, at: Position, faults: Faults) => void;

/** What a rule says beyond yes or no. It travels as the `context` of the class-validator constraint. */
export interface Traits {
  /** Its part of the OpenAPI document. */
  schema?: ApiPropertyOptions;
  /** Reads the value from a query string. */
  fromText?: (text: string) => unknown;
  /** Null means something here. Elsewhere it is the same as leaving the field out. */
  keepsNull?: boolean;
  whenMissing?: string;
  /** For a list or an object: checks its parts, and points at each one that is wrong. */
  checkParts?: Check;
}

const LONGEST_QUOTE = 40;

export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'a number too large to hold';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

export const mustBe = (expected: string, value: unknown): string =>
  `Must be ${expected}, but is ${describe(value)}.`;

/** A class-validator constraint, whose message says what was expected and what came. */
export function Rule(
  expected: string,
  validate: (value: unknown) => boolean,
  traits: Traits,
  options?: ValidationOptions,
): PropertyDecorator {
  const defaultMessage = (given?: { value: unknown }) => mustBe(expected, given?.value);
  return ValidateBy(
    { name: 'rule', validator: { validate, defaultMessage } },
    { ...options, context: traits },
  );
}

/** A further rule. It runs once those before it have passed, so `faultOf` may rely on the value's type. */
export function Satisfies(faultOf: (value: never) => string | undefined): PropertyDecorator {
  const validate = (value: never) => faultOf(value) === undefined;
  const defaultMessage = (given?: { value: unknown }) => faultOf(given?.value as never) ?? '';
  return ValidateBy({ name: 'satisfies', validator: { validate, defaultMessage } }, { context: {} });
}

const Note = (traits: Traits) => Rule('', () => true, traits);

/** Documents what the type and the comment cannot say. */
export const Schema = (schema: ApiPropertyOptions) => Note({ schema });
/** Documents what holds when the field is left out. It fills nothing in. Sending it must never change the answer. */
export const Default = (value: unknown) => Schema({ default: value });
export const Example = (example: unknown) => Schema({ example });
export const IsNullable = () => Note({ schema: { nullable: true }, keepsNull: true });

/** Optional, unless the other field is given. */
export function IsRequiredWith(other: string): PropertyDecorator {
  const context: Traits = { whenMissing: `Is required along with ${other}.` };
  return ValidateIf(
    (owner: Record<string, unknown>, value: unknown) => (value ?? owner[other] ?? null) !== null,
    { context },
  );
}

/** Required, unless the other field is given. */
export const IsRequiredWithout = (other: string): PropertyDecorator =>
  ValidateIf(
    (owner: Record<string, unknown>, value: unknown) =>
      value !== undefined || (owner[other] ?? null) === null,
  );

export const AllOf =
  (...rules: PropertyDecorator[]): PropertyDecorator =>
  (prototype, field) =>
    rules.toReversed().forEach((rule) => rule(prototype, field));

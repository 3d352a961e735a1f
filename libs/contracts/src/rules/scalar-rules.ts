import type { ValidationOptions } from 'class-validator';
import { isBoolean, isIn, isISO8601, isNumber, isRFC3339, isString } from './class-validator';
import { AllOf, Rule, Satisfies } from './rule';

const numeric = (text: string) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text);

/** Control characters, and halves of surrogate pairs, which no encoding can store. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

export const LONGEST_ID = 200;

export const isPrintable = (text: string, minLength: number, maxLength: number): boolean =>
  text.length >= minLength && text.length <= maxLength && !UNPRINTABLE.test(text);

export const IsText = (minLength: number, maxLength: number, options?: ValidationOptions) =>
  Rule(
    `printable text of ${minLength > 0 ? `${minLength} to` : 'at most'} ${maxLength} characters`,
    (value) => isString(value) && isPrintable(value, minLength, maxLength),
    { schema: { type: String, minLength, maxLength } },
    options,
  );

export const IsNumberIn = (minimum: number, maximum: number) =>
  Rule(
    `a number from ${minimum} to ${maximum}`,
    (value) => isNumber(value) && value >= minimum && value <= maximum,
    { schema: { type: Number, minimum, maximum }, fromText: numeric },
  );

export const IsIntIn = (minimum: number, maximum: number) =>
  Rule(
    `a whole number from ${minimum} to ${maximum}`,
    (value) => isNumber(value) && Number.isInteger(value) && value >= minimum && value <= maximum,
    { schema: { type: 'integer', minimum, maximum }, fromText: numeric },
  );

export const IsOneOf = (choices: readonly string[], options?: ValidationOptions) =>
  Rule(
    `one of ${choices.join(', ')}`,
    (value) => isIn(value, choices),
    {
      schema: { type: String, enum: [...choices] },
    },
    options,
  );

export const IsFlag = () =>
  Rule('true or false', isBoolean, {
    fromText: (text) => (['true', 'false'].includes(text) ? text === 'true' : text),
  });

const isCalendarDate = (value: unknown) =>
  isString(value) && /^[1-9]\d{3}-\d\d-\d\d$/.test(value) && isISO8601(value, { strict: true });

export const IsCalendarDate = () =>
  Rule('a real date, written YYYY-MM-DD', isCalendarDate, { schema: { format: 'date' } });

export const IsInstant = () =>
  Rule(
    'an instant with its offset, such as 2027-03-01T06:00:00+01:00',
    (value) =>
      isString(value) &&
      isRFC3339(value) &&
      isCalendarDate(value.slice(0, 10)) &&
      !Number.isNaN(Date.parse(value)),
    { schema: { format: 'date-time' } },
  );

export const IsId = (options?: ValidationOptions) => IsText(1, LONGEST_ID, options);
export const IsName = () => IsText(0, 500);
export const IsNotes = () =>
  Rule(
    'text of at most 2000 characters',
    (value) => isString(value) && isPrintable(value.replace(/[\r\n\t]/g, ' '), 0, 2000),
    { schema: { type: String, maxLength: 2000 } },
  );
export const IsLabel = () => IsText(0, 200);
export const IsPriority = () => IsIntIn(-1e9, 1e9);
export const IsVersion = () => IsIntIn(1, 1e9);
export const IsCapacity = () => IsNumberIn(0.000001, 1e12);

export const IsAmount = () =>
  AllOf(
    Satisfies((value: unknown) =>
      isNumber(value) && value < 0 ? `Must not be negative, but is ${value}.` : undefined,
    ),
    IsNumberIn(0, 1e15),
  );

export const A_COST = 'a number, or null to close it';
export const isCost = (value: unknown): boolean => value === null || Number.isFinite(value);
export const IsCost = () =>
  Rule(A_COST, isCost, { schema: { type: Number, nullable: true }, keepsNull: true });

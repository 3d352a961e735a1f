import { isBoolean, isIn, isISO8601, isNumber, isRFC3339, isString } from './class-validator';
import { type Rule, rule } from './rule';

const numeric = (text: string) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text);

/** Control characters, and halves of surrogate pairs, which no encoding can store. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

export function text(maxLength: number, minLength = 0): Rule {
  return rule(
    `printable text of ${minLength > 0 ? `${minLength} to` : 'at most'} ${maxLength} characters`,
    { type: String, minLength, maxLength },
    (value) =>
      isString(value) && value.length >= minLength && value.length <= maxLength && !UNPRINTABLE.test(value),
  );
}

export function numberBetween(minimum: number, maximum: number): Rule {
  const test = (value: unknown) => isNumber(value) && value >= minimum && value <= maximum;
  return {
    ...rule(`a number from ${minimum} to ${maximum}`, { type: Number, minimum, maximum }, test),
    fromText: numeric,
  };
}

export function wholeNumber(minimum: number, maximum: number): Rule {
  const test = (value: unknown) =>
    isNumber(value) && Number.isInteger(value) && value >= minimum && value <= maximum;
  return {
    ...rule(`a whole number from ${minimum} to ${maximum}`, { type: 'integer', minimum, maximum }, test),
    fromText: numeric,
  };
}

export function oneOf(choices: readonly string[]): Rule {
  return rule(`one of ${choices.join(', ')}`, { type: String, enum: [...choices] }, (value) =>
    isIn(value, choices),
  );
}

export const flag: Rule = {
  ...rule('true or false', { type: Boolean }, isBoolean),
  fromText: (given) => (given === 'true' || given === 'false' ? given === 'true' : given),
};

const isCalendarDate = (value: string) =>
  /^[1-9]\d{3}-\d\d-\d\d$/.test(value) && isISO8601(value, { strict: true });

export const date = rule(
  'a real date, written YYYY-MM-DD',
  { type: String, format: 'date' },
  (value) => isString(value) && isCalendarDate(value),
);

export const instant = rule(
  'an instant with its offset, such as 2027-03-01T06:00:00+01:00',
  { type: String, format: 'date-time' },
  (value) =>
    isString(value) &&
    isRFC3339(value) &&
    isCalendarDate(value.slice(0, 10)) &&
    !Number.isNaN(Date.parse(value)),
);

export const identifier = text(200, 1);
export const name = text(500);
export const label = text(200);
const upToLargest = numberBetween(0, 1e15);

export const amount: Rule = {
  ...upToLargest,
  check(value, at, faults) {
    if (isNumber(value) && value < 0) faults.add(at, `Must not be negative, but is ${value}.`);
    else upToLargest.check(value, at, faults);
  },
};

export const priority = wholeNumber(-1e9, 1e9);
export const version = wholeNumber(1, 1e9);

export const isCost = (value: unknown): boolean => value === null || Number.isFinite(value);

export const cost: Rule = {
  ...rule('a number, or null to close it', { type: Number, nullable: true }, isCost),
  keepsNull: true,
};

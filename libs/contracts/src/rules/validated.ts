import { Faults, InputError } from '@haulplan/planning';
import { isObject } from './class-validator';
import { checkObject, fieldsOf } from './fields';
import { describe, type DtoClass } from './rule';

/** The DTO made from what was given, or an InputError that points at everything wrong with it. */
export function validated<Dto extends object>(type: DtoClass<Dto>, given: unknown): Dto {
  if (!isObject(given)) {
    throw InputError.at(
      [],
      `The body must be a JSON object, but is ${given === undefined ? 'empty' : describe(given)}.`,
    );
  }
  const values = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const faults = new Faults();
  checkObject(type)(values, [], faults);
  faults.throwIfAny();
  return Object.assign(new type(), values);
}

/** The same for a query or a path, where every value arrives as text. */
export function validatedTexts<Dto extends object>(type: DtoClass<Dto>, texts: unknown): Dto {
  const fields = fieldsOf(type);
  const parse = ([name, text]: [string, unknown]) =>
    [name, typeof text === 'string' ? (fields.get(name)?.fromText?.(text) ?? text) : text] as const;
  return validated(type, Object.fromEntries(Object.entries(texts as object).map(parse)));
}

import 'reflect-metadata';
import { Faults } from '@haulplan/planning';
import type { Type } from '@nestjs/common';
import type { ApiPropertyOptions } from '@nestjs/swagger';
import { isObject, ValidateBy, Validator } from './class-validator';
import { type Cursor, describe, type Rule } from './rule';

type Fields = Record<string, unknown>;

interface Field {
  name: string;
  rule: Rule;
  required: boolean;
  /** Another field that makes this one required. */
  alongWith?: string;
  description: string;
  docs: Omit<FieldOptions, 'alongWith'>;
}

interface FieldOptions {
  example?: unknown;
  default?: unknown;
  alongWith?: string;
}

type Describe = (options: ApiPropertyOptions) => PropertyDecorator;

const FIELDS = Symbol('fields');
const validator = new Validator();

let describeField: Describe | undefined;
const undescribed: ((describe: Describe) => void)[] = [];

/** The API puts the fields in its OpenAPI document. Others can use the DTOs without loading Swagger. */
export function describeFieldsWith(describe: Describe): void {
  describeField = describe;
  for (const apply of undescribed.splice(0)) apply(describe);
}

export const fieldsOf = (type: Type): Map<string, Field> | undefined =>
  Reflect.getMetadata(FIELDS, type) as Map<string, Field> | undefined;

export const fieldNames = (type: Type): string[] => [...(fieldsOf(type)?.keys() ?? [])];

/** A DTO with the fields of them all, for a query that several parts of the API read. */
export function combined(...types: Type[]): Type {
  const all = class extends Object {};
  for (const field of types.flatMap((type) => [...(fieldsOf(type)?.values() ?? [])])) register(all, field);
  return all;
}

function checkField(
  { name, rule, required, alongWith }: Field,
  owner: Fields,
  at: Cursor,
  faults: Faults,
): void {
  at.push(name);
  if (owner[name] === null && !required && !rule.keepsNull) owner[name] = undefined;
  if (owner[name] !== undefined) rule.check(owner[name], at, faults);
  else if (required) faults.add(at, 'Is required.');
  else if (alongWith && (owner[alongWith] ?? null) !== null)
    faults.add(at, `Is required along with ${alongWith}.`);
  at.pop();
}

function checkNames(fields: Map<string, Field>, given: Fields, at: Cursor, faults: Faults): void {
  for (const name in given) {
    if (fields.has(name) || faults.isFull) continue;
    faults.add([...at, name], `Is not known here. The choices are: ${[...fields.keys()].join(', ')}.`);
  }
}

function register(type: Type, field: Field): void {
  Reflect.defineMetadata(FIELDS, new Map(fieldsOf(type)).set(field.name, field), type);
  const isValid = (owner: object) => {
    const faults = new Faults();
    checkField(field, owner as Fields, [], faults);
    return faults.count === 0;
  };
  ValidateBy({
    name: 'rule',
    validator: { validate: (_, given) => given !== undefined && isValid(given.object) },
  })(type.prototype as object, field.name);
}

function declare(
  required: boolean,
  rule: Rule,
  description: string,
  { alongWith, ...docs }: FieldOptions,
): PropertyDecorator {
  return (prototype, key) => {
    register(prototype.constructor as Type, {
      name: String(key),
      rule,
      required,
      alongWith,
      description,
      docs,
    });
    const apply = (describe: Describe) =>
      describe({ ...rule.schema, ...docs, description, required } as ApiPropertyOptions)(prototype, key);
    if (describeField) apply(describeField);
    else undescribed.push(apply);
  };
}

export const Required = (rule: Rule, description: string, options: FieldOptions = {}) =>
  declare(true, rule, description, options);

export const Optional = (rule: Rule, description: string, options: FieldOptions = {}) =>
  declare(false, rule, description, options);

/** A nested object. It is checked in a plain loop: class-validator's own nesting is too slow for 100,000 of them. */
export function objectOf(type: Type): Rule {
  const fields = fieldsOf(type) ?? new Map<string, Field>();
  return {
    schema: { type },
    check(value, at, faults) {
      if (!isObject<Fields>(value)) {
        faults.add(at, `Must be an object, but is ${describe(value)}.`);
        return;
      }
      checkNames(fields, value, at, faults);
      for (const field of fields.values()) checkField(field, value, at, faults);
    },
  };
}

/** The DTO made from what was given, or an InputError that points at everything wrong with it. */
export function validated<Dto extends object>(type: Type<Dto>, given: unknown): Dto {
  const fields = fieldsOf(type) ?? new Map<string, Field>();
  const faults = new Faults();
  const dto = new type();
  if (isObject<Fields>(given)) {
    checkNames(fields, given, [], faults);
    for (const { name, rule, required } of fields.values()) {
      const isLeftOut = given[name] === undefined || (given[name] === null && !required && !rule.keepsNull);
      if (!isLeftOut) Object.assign(dto, { [name]: given[name] });
    }
    // class-validator says which fields are wrong; their rules then say where inside, and why.
    const wrong = new Set(
      validator.validateSync(dto, { forbidUnknownValues: false }).map(({ property }) => property),
    );
    for (const field of fields.values())
      if (wrong.has(field.name)) checkField(field, dto as Fields, [], faults);
  } else {
    faults.add(
      [],
      `The body must be a JSON object, but is ${given === undefined ? 'empty' : describe(given)}.`,
    );
  }
  faults.throwIfAny();
  return dto;
}

/** The same for a query or a path, where every value arrives as text. */
export function validatedTexts<Dto extends object>(type: Type<Dto>, texts: unknown): Dto {
  const fields = fieldsOf(type);
  const parse = (name: string, text: unknown) =>
    typeof text === 'string' ? (fields?.get(name)?.rule.fromText?.(text) ?? text) : text;
  return validated(
    type,
    Object.fromEntries(Object.entries(texts as Fields).map(([name, text]) => [name, parse(name, text)])),
  );
}

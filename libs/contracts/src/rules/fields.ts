// Runs the constraints that class-validator holds for a DTO, each once. Its own executor looks them up again
// for every object, which takes seconds for a million lanes, and it cannot point at one item of a list.
import type { Faults } from '@haulplan/planning';
import type { MetadataStorage, ValidationArguments } from 'class-validator';
import { getMetadataStorage, isObject } from './class-validator';
import { type Check, type DtoClass, mustBe, type Position, type Traits } from './rule';

type Constraint = ReturnType<MetadataStorage['getTargetValidationMetadatas']>[number];
type Values = Record<string, unknown>;

export interface Field extends Omit<Traits, 'checkParts'> {
  name: string;
  /** From `IsOptional` and `ValidateIf`: the field is checked only if they all hold. */
  conditions: ((owner: Values, value: unknown) => boolean)[];
  checks: Check[];
}

/** A DTO has this static method for what must hold between its fields. */
interface WithOwnRule {
  faultOf?: (dto: unknown) => string | undefined;
}

const compiled = new Map<DtoClass, Map<string, Field>>();

export const checkEach =
  (check: Check): Check =>
  (list, at, faults) => {
    const items = list as unknown[];
    for (let position = 0; position < items.length && !faults.isFull; position++) {
      at.push(position);
      check(items[position], at, faults);
      at.pop();
    }
  };

function checkOf({ constraintCls, constraints, propertyName, each, context }: Constraint): Check {
  const [{ instance }] = getMetadataStorage().getTargetValidatorConstraints(constraintCls);
  const { checkParts } = (context ?? {}) as Traits;
  // class-validator's own messages are templates. Ours have a context, and may quote a user's text.
  const filledIn = (message: string) =>
    context
      ? message
      : message
          .replace('$property', propertyName)
          .replace(/\$constraint(\d)/g, (_, n) => String(constraints[n - 1]));
  const check: Check = (value, at, faults) => {
    const given: ValidationArguments = {
      value,
      constraints,
      property: propertyName,
      object: {},
      targetName: '',
    };
    if (instance.validate(value, given) === true) checkParts?.(value, at, faults);
    else faults.add(at, filledIn(instance.defaultMessage?.(given) ?? 'Is not valid.'));
  };
  return each ? checkEach(check) : check;
}

/** In the order in which they are written, those of a parent class first. */
export function fieldsOf(type: DtoClass): Map<string, Field> {
  const known = compiled.get(type);
  if (known) return known;
  const parent = Object.getPrototypeOf(type) as DtoClass;
  const own = new Map<string, Field>();
  for (const constraint of getMetadataStorage().getTargetValidationMetadatas(type, '', true, false)) {
    if (constraint.target !== type) continue;
    const name = constraint.propertyName;
    const { schema, checkParts, ...traits } = (constraint.context ?? {}) as Traits;
    const field = own.get(name) ?? { name, conditions: [], checks: [] };
    // Decorators are applied from last to first.
    if (constraint.type === 'conditionalValidation')
      field.conditions.push(constraint.constraints[0] as Field['conditions'][0]);
    else field.checks.unshift(checkOf(constraint));
    const described = constraint.each ? { type: 'array', items: { ...schema, type: 'string' } } : schema;
    own.set(name, { ...field, ...traits, schema: { ...field.schema, ...described } as Traits['schema'] });
  }
  const fields = new Map([...(parent.name ? fieldsOf(parent) : []), ...own]);
  compiled.set(type, fields);
  return fields;
}

function checkField(field: Field, owner: Values, at: Position, faults: Faults): void {
  if (owner[field.name] === null && !field.keepsNull && field.conditions.length > 0)
    Reflect.deleteProperty(owner, field.name);
  const value = owner[field.name];
  for (const holds of field.conditions) if (!holds(owner, value)) return;
  const before = faults.count;
  at.push(field.name);
  if (value === undefined) faults.add(at, field.whenMissing ?? 'Is required.');
  for (const check of field.checks) if (faults.count === before && !faults.isFull) check(value, at, faults);
  at.pop();
}

export function checkObject(type: DtoClass): Check {
  const fields = fieldsOf(type);
  const choices = [...fields.keys()].join(', ');
  const { faultOf } = type as WithOwnRule;
  return (value, at, faults) => {
    if (!isObject<Values>(value)) {
      faults.add(at, mustBe('an object', value));
      return;
    }
    const before = faults.count;
    for (const name in value) {
      if (!fields.has(name)) faults.add([...at, name], `Is not known here. The choices are: ${choices}.`);
    }
    for (const field of fields.values()) checkField(field, value, at, faults);
    const fault = faults.count === before && !faults.isFull && faultOf?.(value);
    if (fault) faults.add(at, fault);
  };
}

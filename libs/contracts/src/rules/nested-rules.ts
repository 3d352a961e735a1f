import { pointerTo } from '@haulplan/planning';
import { isObject } from './class-validator';
import { checkEach, checkObject } from './fields';
import { type Check, describe, type DtoClass, mustBe, Rule } from './rule';
import { A_COST, isCost } from './scalar-rules';

interface ListOptions {
  nonEmpty?: boolean;
  most?: number;
  /** The field that no two items may share; true if the items themselves must differ. */
  unique?: string | true;
  /** Items may share `unique` if they differ in this field. */
  within?: string;
}

function checkUnique(unique: string | true, within?: string): Check {
  const field = unique === true ? [] : [unique];
  return (list, at, faults) => {
    const firstWith = new Map<string, number>();
    (list as unknown[]).forEach((item, position) => {
      const key = unique !== true && isObject<Record<string, unknown>>(item) ? item[unique] : item;
      if (typeof key !== 'string') return;
      const whole = within ? JSON.stringify([key, (item as Record<string, unknown>)[within]]) : key;
      const first = firstWith.get(whole);
      if (first === undefined) firstWith.set(whole, position);
      else
        faults.add(
          [...at, position, ...field],
          `${describe(key)} is listed already, at ${pointerTo([...at, first])}.`,
        );
    });
  };
}

/** A list. Its items are objects of the type, or are checked by a following rule that has `each`. */
export function IsList({
  of,
  nonEmpty,
  most = Infinity,
  unique,
  within,
}: ListOptions & { of?: DtoClass } = {}): PropertyDecorator {
  const checks = [of && checkEach(checkObject(of)), unique && checkUnique(unique, within)];
  return Rule('a list', Array.isArray, {
    schema: {
      ...(of && { type: [of] }),
      ...(nonEmpty && { minItems: 1 }),
      ...(most < Infinity && { maxItems: most }),
    },
    checkParts(list, at, faults) {
      const { length } = list as unknown[];
      if (nonEmpty && length === 0) faults.add(at, 'Must list at least one.');
      if (length > most) faults.add(at, `Has ${length} items, past the limit of ${most}.`);
      else for (const check of checks) if (check) check(list, at, faults);
    },
  });
}

export const IsListOf = (of: DtoClass, options?: ListOptions) => IsList({ of, ...options });

export const IsNested = (type: DtoClass) =>
  Rule('an object', isObject, { schema: { type }, checkParts: checkObject(type) });

export const GRID = {
  type: 'array',
  items: { type: 'array', items: { type: 'number', nullable: true } },
} as const;

const checkCostRow: Check = (row, at, faults) => {
  if (!Array.isArray(row)) {
    faults.add(at, mustBe('a row of costs', row));
    return;
  }
  for (let column = 0; column < row.length && !faults.isFull; column++) {
    if (!isCost(row[column])) faults.add([...at, column], mustBe(A_COST, row[column]));
  }
};

export const IsGrid = () =>
  Rule('a list', Array.isArray, { schema: GRID, checkParts: checkEach(checkCostRow) });

import { pointerTo } from '@haulplan/planning';
import type { ApiPropertyOptions } from '@nestjs/swagger';
import { isObject } from './class-validator';
import { describe, type Rule } from './rule';
import { cost, isCost } from './scalar-rules';

interface ListOptions {
  nonEmpty?: boolean;
  /** The field that no two items may share; true if the items themselves must differ. */
  unique?: string | true;
}

export function listOf(item: Rule, { nonEmpty = false, unique }: ListOptions = {}): Rule {
  const field = typeof unique === 'string' ? [unique] : [];
  const keyOf = (value: unknown) =>
    typeof unique === 'string' && isObject<Record<string, unknown>>(value) ? value[unique] : value;
  const isObjects = typeof item.schema.type === 'function' && item.schema.type !== String;
  const items = isObjects
    ? { type: item.schema.type, isArray: true }
    : { type: 'array', items: { ...item.schema, type: 'string' } };
  return {
    schema: { ...items, ...(nonEmpty && { minItems: 1 }) } as ApiPropertyOptions,
    check(list, at, faults) {
      if (!Array.isArray(list)) {
        faults.add(at, `Must be a list, but is ${describe(list)}.`);
        return;
      }
      if (nonEmpty && list.length === 0) faults.add(at, 'Must list at least one.');
      const firstWith = new Map<string, number>();
      for (let position = 0; position < list.length && !faults.isFull; position++) {
        at.push(position);
        item.check(list[position], at, faults);
        at.pop();
        const key = unique && keyOf(list[position]);
        if (typeof key !== 'string') continue;
        const first = firstWith.get(key);
        if (first === undefined) firstWith.set(key, position);
        else
          faults.add(
            [...at, position, ...field],
            `${describe(key)} is listed already, at ${pointerTo([...at, first])}.`,
          );
      }
    },
  };
}

const costRow: Rule = {
  schema: {},
  check(row, at, faults) {
    if (!Array.isArray(row)) {
      faults.add(at, `Must be a row of costs, but is ${describe(row)}.`);
      return;
    }
    for (let column = 0; column < row.length && !faults.isFull; column++) {
      if (!isCost(row[column])) cost.check(row[column], [...at, column], faults);
    }
  },
};

export const costGrid: Rule = {
  ...listOf(costRow),
  schema: { type: 'array', items: { type: 'array', items: { type: 'number', nullable: true } } },
};

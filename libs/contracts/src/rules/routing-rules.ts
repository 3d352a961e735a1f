import { A_TIME, isTime, ROUTING_LIMITS } from '@haulplan/routing';
import { isNumber, isObject } from './class-validator';
import { GRID, IsList } from './nested-rules';
import { AllOf, mustBe, Rule } from './rule';
import { IsId, IsIntIn, IsNumberIn, isPrintable, LONGEST_ID } from './scalar-rules';

export const IsTime = () => Rule(A_TIME, isTime, { schema: { pattern: '^\\d+:\\d\\d(:\\d\\d)?$' } });
export const IsHours = () => IsNumberIn(0, ROUTING_LIMITS.hours);
export const IsMinutes = (least = 0) => IsNumberIn(least, 60 * ROUTING_LIMITS.hours);
export const IsRate = () => IsNumberIn(0, ROUTING_LIMITS.amount);
export const IsSearchSeconds = () => IsNumberIn(0, ROUTING_LIMITS.searchSeconds);
export const IsIterations = () => IsIntIn(0, ROUTING_LIMITS.iterations);
export const IsSeed = () => IsIntIn(0, 2 ** 32 - 1);
export const IsSkills = () => AllOf(IsList({ most: ROUTING_LIMITS.skills }), IsId({ each: true }));

/** The route search checks its cells, in one pass with its size. */
export const IsTable = () => Rule('a list of rows', Array.isArray, { schema: GRID });

/** Amounts under the user's own names. */
export const IsAmounts = (maximum: number = ROUTING_LIMITS.amount) =>
  Rule('an object such as {"kg": 2800}', isObject, {
    schema: { type: 'object', additionalProperties: { type: 'number', minimum: 0, maximum } },
    checkParts(amounts, at, faults) {
      for (const [name, amount] of Object.entries(amounts as Record<string, unknown>)) {
        if (!isPrintable(name, 1, LONGEST_ID))
          faults.add(at, `Each name must be printable text of 1 to ${LONGEST_ID} characters.`);
        else if (!isNumber(amount) || amount < 0 || amount > maximum)
          faults.add([...at, name], mustBe(`a number from 0 to ${maximum}`, amount));
      }
    },
  });

export const AMOUNTS = { type: 'object', additionalProperties: { type: 'number' } } as const;

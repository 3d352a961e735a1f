import { createHash } from 'node:crypto';
import { range, seededRandom } from '../support/problems';

/** The choices of one case. They follow from its name alone, so that any case can be made again. */
export function diceOf(name) {
  const random = seededRandom(createHash('sha256').update(name).digest().readUInt32LE());
  const below = (count) => Math.floor(random() * count);
  const pick = (choices) => choices[below(choices.length)];
  return {
    below,
    pick,
    oneIn: (count) => below(count) === 0,
    some: (most, make) => range(below(most + 1), make),
    /** Runs one of the functions. */
    either: (...choices) => pick(choices)(),
  };
}

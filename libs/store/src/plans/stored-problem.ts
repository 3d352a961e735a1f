import type { Problem } from '@haulplan/planning';
import { pack, unknownFormat, unpack } from '../packed';

/**
 * The shape of a stored problem. To change what a field means, raise it, and turn each earlier shape into the
 * current one in `readProblem`. The problems of release 0.1.0 carry no version, and have shape 1.
 */
const VERSION = 1;

export const writeProblem = (problem: Problem) => pack({ version: VERSION, ...problem });

export async function readProblem(bytes: Uint8Array): Promise<Problem> {
  const { version = 1, ...problem } = await unpack<Problem & { version?: number }>(bytes);
  if (version > VERSION) throw unknownFormat('A stored problem', version);
  return problem;
}

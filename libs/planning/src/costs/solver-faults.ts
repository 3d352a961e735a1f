import { capitalized } from '@haulplan/routing';
import { InvalidProblemError } from '@haulplan/solver';
import { type Fault, InputError, type Path, pointerTo } from '../model/input-error';
import { type Problem, WORDS, type Words } from '../model/problem';
import type { CostTable } from './cost-table';

/** The solver's lists of amounts, and the field that each came from. */
const AMOUNTS: Partial<Record<string, { side: 'depot' | 'customer'; field: string }>> = {
  supply: { side: 'depot', field: 'supply' },
  capacity: { side: 'depot', field: 'capacity' },
  demand: { side: 'customer', field: 'demand' },
  needed: { side: 'customer', field: 'crewsNeeded' },
  priority: { side: 'customer', field: 'priority' },
};

function locate(path: Path, table: CostTable, words: Words): { path: Path; subject?: string } {
  const [list, first, second] = path;
  const amounts = AMOUNTS[list];
  if (typeof first !== 'number') return { path: amounts ? [`${words[amounts.side]}s`] : path };
  if (amounts) {
    const noun = words[amounts.side];
    return {
      path: [`${noun}s`, first, amounts.field],
      subject: `${noun} "${table[`${amounts.side}s`][first]}"`,
    };
  }
  const lane = list === 'costs' ? { depot: first, customer: second } : table.lanes[first];
  if (typeof lane.customer !== 'number') return { path };
  return {
    path,
    subject: `${words.lane} "${table.depots[lane.depot]}" to "${table.customers[lane.customer]}"`,
  };
}

/** Runs the solver, and restates its complaints with the user's ids and pointers. */
export function withPointers<T>(kind: Problem['kind'], table: CostTable, callSolver: () => T): T {
  try {
    return callSolver();
  } catch (error) {
    if (!(error instanceof InvalidProblemError)) throw error;
    throw new InputError(
      error.issues.map((issue): Fault => {
        const { path, subject } = locate(issue.path, table, WORDS[kind]);
        const detail = subject ? `${capitalized(subject)}: ${issue.message}` : issue.message;
        return { pointer: pointerTo(path), detail: capitalized(detail) };
      }),
    );
  }
}

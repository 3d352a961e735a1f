import { solveAssignment } from './assignment';
import type { AssignmentProblem } from './problem';
import { filled, matrix } from './testing/examples';

const CROSSED = [
  [4, 1],
  [2, 5],
];

// prettier-ignore
const KNOWN: [name: string, problem: AssignmentProblem, totalCost: string, unmet: number][] = [
  ['a flat array', { rows: 2, columns: 2, costs: Float64Array.of(4, 1, 2, 5) }, '3', 0],
  ['maximising', { costs: CROSSED, objective: 'maximize' }, '9', 0],
  ['a pin', { costs: CROSSED, pairs: [{ row: 0, column: 0, pinned: true }] }, '9', 0],
  ['listed pairs alone', { rows: 2, columns: 2, pairs: [{ row: 1, column: 0, cost: 7 }] }, '7', 1],
  ['more tasks than crews', { costs: [[8, 3, 6, 9, 4], [7, 2, 9, 9, 8]] }, '6', 3],
  ['more crews than tasks', { costs: [[8], [3], [6]] }, '3', 0],
  ['a crew with no task', { costs: [[null, 6, 9], [null, null, null], [null, 2, 8]] }, '11', 1],
  ['two crews with one task between them', { costs: [[5, null, null], [3, null, null], [null, 7, 4]] }, '7', 1],
  ['negative costs', { costs: [[-40, 15, -10, null], [-90, null, -85, -80], [-30, -35, null, null]] }, '-160', 1],
  ['priority before cost', { costs: [[1, 50]], priority: [0, 1] }, '50', 1],
  ['a task that needs two different crews', { capacity: [2, 1, 1], needed: [2, 1], costs: [[1, 1], [7, 9], [8, 20]] }, '9', 0],
  ['a crew that cannot fill both places', { capacity: [2], needed: [2], costs: [[3]] }, '3', 1],
  ['nothing at all', { costs: [] }, '0', 0],
];

describe.each(['auto', 'table', 'network'] as const)('solveAssignment with method %s', (method) => {
  it.each(KNOWN)('solves %s', (_, problem, totalCost, unmet) => {
    expect(solveAssignment({ ...problem, method })).toMatchObject({ totalCost, unmet });
  });

  it('lists assignments by row', () => {
    expect(solveAssignment({ costs: CROSSED, method }).assignments).toEqual([
      { row: 0, column: 1, cost: 1 },
      { row: 1, column: 0, cost: 2 },
    ]);
  });

  it('pairs large with small when costs are products', () => {
    const size = 150;
    const costs = matrix(size, size, (row, column) => (row + 1) * (column + 1));
    const columns = solveAssignment({ costs, method }).assignments.map(({ column }) => column);
    expect(columns).toEqual(filled(size, 0).map((_, row) => size - 1 - row));
  });
});

describe.each(['table', 'network'] as const)('method %s finds the only full plan', (method) => {
  const size = 200;

  it.each<[string, (row: number, column: number) => boolean]>([
    ['each crew can do every task from its own on', (row, column) => column >= row],
    ['each crew can do every task up to its own', (row, column) => column <= row],
    ['each crew can do its own task and the next', (row, column) => column === row || column === row + 1],
    ['each crew can do its own task and the last', (row, column) => column === row || column === row - 1],
  ])('when %s', (_, isOpen) => {
    const costs = matrix(size, size, (row, column) => {
      if (!isOpen(row, column)) return null;
      return row === column ? 1000 : (row * column) % 97;
    });
    expect(solveAssignment({ costs, method })).toMatchObject({ unmet: 0, totalCost: String(1000 * size) });
  });
});

it('solves an assignment by the textbook method', () => {
  expect(solveAssignment({ costs: CROSSED, method: 'textbook' })).toMatchObject({
    totalCost: '3',
    method: 'textbook',
  });
});

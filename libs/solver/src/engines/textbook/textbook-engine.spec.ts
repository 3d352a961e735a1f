import { filled, matrix, PAPER } from '../../testing/examples';
import { expectRefusal } from '../../testing/refusal';
import { solveTransportation } from '../../transportation';
import { coefficientMatrix } from './coefficient-matrix';

describe("the paper's example", () => {
  const { trace } = solveTransportation({ ...PAPER, method: 'textbook' });
  const steps = trace.slice(0, Infinity);

  it("takes the paper's eight steps", () => {
    expect(steps.map(({ equation }) => equation)).toEqual([2, 4, 6, 8, 7, 3, 5, 1]);
    expect(steps.map(({ amount }) => amount)).toEqual([-18, -15, -22, -14, -12, -6, -4, -1]);
    expect(steps.map(({ cell }) => cell)).toEqual([7, 17, 9, 20, 3, 13, 6, 15]);
    expect(steps.map(({ delta }) => delta)).toEqual([9, 4, 4, 2, 6, 5, 1, 0]);
  });

  it('has the table that the paper prints after step 6', () => {
    expect(steps[5].table).toEqual({
      reducedCosts: [
        [14, 21, 0, 15, 14],
        [1, 0, 1, 0, 1],
        [3, 6, 0, 1, 0],
        [2, 0, 2, 1, 0],
      ],
      equations: [
        { rows: [-1, -3], columns: [3], amount: -1, cell: 0 },
        { rows: [2], columns: [-4], amount: 10, cell: 7 },
        { rows: [3], columns: [], amount: 6, cell: 13 },
        { rows: [-2], columns: [2, 4], amount: 1, cell: 17 },
        { rows: [], columns: [-1], amount: -4, cell: 0 },
        { rows: [], columns: [4], amount: 8, cell: 9 },
        { rows: [-3], columns: [3], amount: 6, cell: 3 },
        { rows: [2, 4], columns: [-2, -4], amount: 14, cell: 20 },
      ],
    });
  });

  it('ends on a coefficient matrix whose basic cells form the identity', () => {
    const table = steps[7].table!;
    const basic = coefficientMatrix(table).map((row) => table.equations.map(({ cell }) => row[cell - 1]));
    expect(basic).toEqual(matrix(8, 8, (row, column) => Number(row === column)));
  });
});

describe('the textbook method', () => {
  const tied = {
    supply: [2, 2],
    demand: [2, 2],
    costs: [
      [1, 1],
      [6, 9],
    ],
    method: 'textbook' as const,
  };

  it('starts from the negated constraints, less the last', () => {
    expect(coefficientMatrix(solveTransportation(tied).trace.start!)).toEqual([
      [-1, -1, 0, 0],
      [0, 0, -1, -1],
      [-1, 0, -1, 0],
    ]);
  });

  it('negates an equation that rises from zero, where the paper would overfill a customer', () => {
    expect(solveTransportation(tied).shipments).toEqual([
      { depot: 0, customer: 1, quantity: 2, unitCost: 1 },
      { depot: 1, customer: 0, quantity: 2, unitCost: 6 },
    ]);
  });

  it('takes 100 rows and columns together, and no more', () => {
    const solveWith = (customers: number) =>
      solveTransportation({
        supply: [customers],
        demand: filled(customers, 1),
        costs: [filled(customers, 1)],
        method: 'textbook',
      });
    expect(solveWith(99).totalCost).toBe('99');
    expectRefusal(() => solveWith(100), '/method', /at most 100 rows and columns/);
  });
});

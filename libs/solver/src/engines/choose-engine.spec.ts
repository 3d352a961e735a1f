import { solveAssignment } from '../assignment';
import { filled, matrix, PAPER } from '../testing/examples';
import { expectRefusal } from '../testing/refusal';
import { checkTransportation, solveTransportation } from '../transportation';

describe('method auto', () => {
  it.each([
    [4, 5, 'table'],
    [30, 30, 'table'],
    [5, 495, 'table'],
    [495, 5, 'table'],
    [60, 6000, 'table'],
    [300, 300, 'network'],
  ])('solves %d by %d with method %s', (depots, customers, method) => {
    const costs = matrix(depots, customers, (depot, customer) => (depot * 7 + customer * 13) % 101);
    const problem = { supply: filled(depots, customers), demand: filled(customers, depots), costs };
    expect(solveTransportation(problem).method).toBe(method);
  });
});

describe('a named method says why it cannot take', () => {
  it('lane maximums', () => {
    const lanes = [{ depot: 0, customer: 2, max: 4 }];
    expectRefusal(
      () => checkTransportation({ ...PAPER, lanes, method: 'textbook' }),
      '/method',
      /single cell/,
    );
  });

  it('a crew that could take one task twice', () => {
    const problem = { capacity: [2], needed: [2], costs: [[1]], method: 'textbook' as const };
    expectRefusal(() => solveAssignment(problem), '/method', /single cell/);
  });

  it('two long sides', () => {
    const problem = { supply: filled(3001, 1), demand: filled(3001, 1), lanes: [], method: 'table' as const };
    expectRefusal(() => checkTransportation(problem), '/method', /at most 3000/);
  });

  it.each(['network', 'textbook'] as const)('costs too far apart for %s', (method) => {
    const costs = matrix(20, 20, (row, column) => (row + column) * 2e13 + ((row * column) % 2));
    const problem = { supply: filled(20, 1), demand: filled(20, 1), costs };
    expectRefusal(() => checkTransportation({ ...problem, method }), '/method', /too far apart/);
    expect(solveTransportation(problem).totalCost).toBe('7600000000000000');
  });
});

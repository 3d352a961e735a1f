import { solveRouting } from '../solve';
import { readVrplib } from './vrplib';

/** The depot is at a corner of a 30 × 40 rectangle, with a customer at each other corner. */
const instance = (type, more = '') => `NAME : corners
TYPE : ${type}
DIMENSION : 4
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 0 0
2 30 0
3 30 40
4 0 40
DEMAND_SECTION
1 0
2 3
3 3
4 3
${more}
DEPOT_SECTION
1
-1
EOF
`;
const costOf = (text) => Number(solveRouting(readVrplib(text).problem).result.totalCost);

test.each([
  ['one round', instance('CVRP'), 140],
  ['other line ends and tabs', instance('CVRP').replaceAll('\n', '\r\n').replaceAll(' ', '\t'), 140],
  ['a smaller truck', instance('CVRP').replace('CAPACITY : 10', 'CAPACITY : 6'), 180],
  ['windows', instance('VRPTW', 'TIME_WINDOW_SECTION\n1 0 500\n2 0 30\n3 0 500\n4 0 40'), 180],
  ['a fixed cost', instance('HFVRP', 'VEHICLES : 1\nVEHICLES_FIXED_COST_SECTION\n1 7'), 147],
  [
    'vehicles that may serve only some',
    instance('SDVRPTW', 'VEHICLES : 2\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2 4 3 4'),
    180,
  ],
  [
    'distances that are given',
    instance('CVRP', 'EDGE_WEIGHT_FORMAT : LOWER_ROW\nEDGE_WEIGHT_SECTION\n1\n9 2\n4 9 3').replace(
      'EUC_2D',
      'EXPLICIT',
    ),
    10,
  ],
])("an instance with %s costs what it should, in the file's unit", (_, text, cost) => {
  expect(costOf(text)).toBe(cost);
});

test.each([
  [instance('TSP'), 'TYPE must be one of', undefined],
  [instance('CVRP', 'PRIZE_SECTION\n1 0'), 'does not know PRIZE_SECTION', 16],
  [instance('CVRP').replace('3 30 40\n', ''), 'NODE_COORD_SECTION has 3 lines, and needs 4', 6],
  [instance('CVRP').replace('3 30 40', '3 30 4O'), '"4O" is not a number', 9],
  [
    instance('SDVRPTW', 'VEHICLES : 1\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 5'),
    'allowed at node 5',
    undefined,
  ],
  [instance('CVRP').replace('2 3\n', '2 -300\n'), 'Node 2 has a negative demand', undefined],
  [instance('CVRP', 'CAPACITY : 20'), 'CAPACITY is given twice', 16],
  [
    instance('CVRP').replace('DIMENSION : 4', 'DIMENSION : 4e9'),
    'DIMENSION must be a whole number',
    undefined,
  ],
])('a file that cannot be read rightly is refused (%#)', (text, message, line) => {
  expect(() => readVrplib(text)).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), line }),
  );
});

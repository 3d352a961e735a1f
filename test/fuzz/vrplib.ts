import { afterSome, damagedBytes, edited, NUMBERS, reordered, withOneChanged } from './texts';

const PLACES = ['EDGE_WEIGHT_TYPE : EUC_2D', 'NODE_COORD_SECTION\n1 0 0\n2 30 0\n3 30 40\n4 0 40'];
const DEMANDS = 'DEMAND_SECTION\n1 0\n2 3\n3 3\n4 3';
const WINDOWS = 'TIME_WINDOW_SECTION\n1 0 500\n2 0 30\n3 0 500\n4 10 400';
const EXPLICIT = (format, weights) => [
  'EDGE_WEIGHT_TYPE : EXPLICIT',
  `EDGE_WEIGHT_FORMAT : ${format}`,
  `EDGE_WEIGHT_SECTION\n${weights}`,
];

/** Each instance is a list of fields and sections. */
const INSTANCES = [
  ['TYPE : CVRP', 'CAPACITY : 10', ...PLACES],
  ['TYPE : CVRP', 'CAPACITY : 6', ...EXPLICIT('LOWER_ROW', '1\n9 2\n4 9 3')],
  [
    'TYPE : DCVRP',
    'CAPACITY : 6',
    'DISTANCE : 200',
    ...EXPLICIT('FULL_MATRIX', '0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0'),
  ],
  ['TYPE : VRPTW', 'CAPACITY : 10', 'SERVICE_TIME : 10', ...PLACES, WINDOWS],
  [
    ...['TYPE : MTVRPTWR', 'CAPACITY : 4', 'VEHICLES : 2', ...PLACES, WINDOWS, 'VEHICLES_MAX_RELOADS : 2'],
    ...['RELEASE_TIME_SECTION\n1 0\n2 0\n3 50\n4 0', 'VEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2 1'],
  ],
  [
    ...[
      'TYPE : SDVRPTW',
      'VEHICLES : 2',
      'CAPACITY_SECTION\n1 5\n2 9',
      ...PLACES,
      'VEHICLES_MAX_DURATION : 900',
    ],
    ...['VEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3\n2 3 4', 'VEHICLES_DEPOT_SECTION\n1 1\n2 1'],
    ...['VEHICLES_FIXED_COST_SECTION\n1 7\n2 9', 'VEHICLES_UNIT_DISTANCE_COST_SECTION\n1 1\n2 1.5'],
  ],
].map((parts) => ['NAME : "corners"', 'DIMENSION : 4', ...parts, DEMANDS, 'DEPOT_SECTION\n1\n-1']);

export function vrplibFile(dice) {
  const sound = dice.pick(INSTANCES);
  const parts = dice.oneIn(3)
    ? [...reordered(dice, sound), ...dice.some(1, () => dice.pick(INSTANCES.flat()))]
    : sound;
  const number = (text) =>
    withOneChanged(dice, text, /-?\b\d+/g, () => dice.pick([dice.pick(NUMBERS), dice.below(6)]));
  const text = afterSome(
    dice,
    `${parts.join('\n')}\nEOF\n`,
    number,
    number,
    number,
    (whole) => reordered(dice, whole.split('\n')).join('\n'),
    (whole) => edited(dice, whole),
  );
  const bytes = dice.oneIn(10) ? Buffer.from(`\ufeff${text}`, 'utf16le') : Buffer.from(text);
  const name = dice.pick(['corners.vrp', 'corners.txt']);
  return { files: [{ name, content: dice.oneIn(15) ? damagedBytes(dice, bytes) : bytes }] };
}

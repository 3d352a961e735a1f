import { parsePoint } from './coordinates';

describe('parsePoint', () => {
  it.each([
    '51.21, -3.225',
    '51,21; -3,225',
    '51,21 -3,225',
    '(51.21,-3.225)',
    'POINT(-3.225 51.21)',
    `51°12'36"N 3°13'30"W`,
    "N 51°12.6' W 3°13.5'",
    '3.225 W, 51.21 N',
  ])('reads %s', (cell) => expect(parsePoint(cell)).toEqual({ lat: 51.21, lon: -3.225 }));

  it.each(['51,21', '51.21', '91, 3', '51 N, 3 S', "51°61'N 3°E", 'Bruges', '1, 2, 3'])(
    'finds none in %s',
    (cell) => expect(parsePoint(cell)).toBeUndefined(),
  );
});

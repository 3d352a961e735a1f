import { parseNumeral } from './numeral';

describe('parseNumeral', () => {
  it.each([
    ['325.', 325, undefined],
    ['.5', 0.5, undefined],
    [' 12 ', 12, 12],
    ['007', 7, 7],
    ['12,5', undefined, 12.5],
    ['0,125', undefined, 0.125],
    ['1,234', 1234, 1.234],
    ['1.234', 1.234, 1234],
    ['1234.567', 1234.567, undefined],
    ['1,234,567', 1234567, undefined],
    ['12,34,567.5', 1234567.5, undefined],
    ['$1,234.50', 1234.5, undefined],
    ['1.234,50 €', undefined, 1234.5],
    ['1\u00a0234,5', undefined, 1234.5],
    ["CHF 1'234.50", 1234.5, undefined],
    ['-$5', -5, -5],
    ['€ -5', -5, -5],
    ['(£12)', -12, -12],
    ['12-', -12, -12],
    ['−3', -3, -3],
    ['12,-', 12, 12],
    [' $ -   ', 0, 0],
    ['2.5E+03', 2500, undefined],
    ['１２', 12, 12],
  ])('reads %j as %s with a point and %s with a comma', (text, point, comma) => {
    expect(parseNumeral(text)).toEqual({ point, comma });
  });

  it.each([
    '',
    '-',
    '.',
    'e5',
    '1e999',
    '0x10',
    '1,2,3',
    '1.2.3',
    '12 34',
    '5 kg',
    '10%',
    '--5',
    '-5-',
    'NaN',
    '$',
    '5²',
    '9'.repeat(400),
  ])('finds no number in %j', (text) => expect(parseNumeral(text)).toBeUndefined());
});

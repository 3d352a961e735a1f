import { ExactSum, formatDecimal, fromMicros, roundDecimal, toMicros } from './decimal';

describe('decimals', () => {
  it.each([
    [0.1 + 0.2, 300_000n],
    [-2.5, -2_500_000n],
    [2 / 3, 666_667n],
    [4e-7, 0n],
    [123456789012.345, 123_456_789_012_345_000n],
    [1e21, 10n ** 27n],
  ])('%d is %d millionths', (value, micros) => {
    expect(toMicros(value)).toBe(micros);
    expect(fromMicros(micros)).toBe(roundDecimal(value));
  });

  it.each([
    [0n, 3, '0'],
    [1500n, 3, '1.5'],
    [-5n, 3, '-0.005'],
    [1000n, 0, '1000'],
    [10n ** 25n, 2, '100000000000000000000000'],
  ])('%d with %d decimals is written %s', (value, decimals, text) => {
    expect(formatDecimal(value, decimals)).toBe(text);
  });

  it('sums products past 2^53 exactly', () => {
    const sum = new ExactSum();
    sum.addProduct(2 ** 40 + 1, 2 ** 40 + 1);
    sum.addProduct(-3, 1);
    expect(sum.value).toBe((2n ** 40n + 1n) ** 2n - 3n);
  });
});

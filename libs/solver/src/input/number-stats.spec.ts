import { NumberStats } from './number-stats';

describe('NumberStats', () => {
  it.each([
    [NaN, { invalid: true }],
    [0.5, { decimals: 1 }],
    [7, { highest: 7 }],
    [-7, { lowest: -7 }],
  ])('notices %d at every place in rows of every length', (odd, expected) => {
    for (let length = 1; length <= 13; length++) {
      for (let place = 0; place < length; place++) {
        const stats = new NumberStats();
        stats.scan(Float64Array.of(1));
        stats.scan(new Float64Array(length).fill(odd, place, place + 1));
        expect(stats).toMatchObject(expected);
      }
    }
  });
});

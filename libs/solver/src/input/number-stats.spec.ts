import { NumberStats } from './number-stats';

describe('NumberStats', () => {
  it.each([
    [NaN, { invalid: true }],
    [-Infinity, { invalid: true, lowest: 0 }],
    [Infinity, { infinite: true, invalid: false, highest: 1 }],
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

  it.each([0, 2047, 2048, 4096])('notices a second decimal at place %d of a long row', (place) => {
    const stats = new NumberStats();
    stats.scan(new Float64Array(4097).fill(0.5).fill(9.25, place, place + 1));
    expect(stats).toMatchObject({ decimals: 2, highest: 9.25, rounded: false });
  });
});

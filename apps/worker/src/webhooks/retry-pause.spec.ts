import { readConfig } from '@haulplan/config';
import { retryPause } from './retry-pause';

const NOW = Date.parse('2027-03-01T06:00:00Z');
const drawing = (share) => jest.spyOn(Math, 'random').mockReturnValue(share);
afterEach(() => jest.restoreAllMocks());

test.each([
  [undefined, 30],
  ['120', 120],
  ['2', 30],
  ['Mon, 01 Mar 2027 07:00:00 GMT', 3600],
  ['Monday, 01-Mar-27 07:00:00 GMT', 3600],
  ['Mon Mar  1 07:00:00 2027', 3600],
  ['Mon, 01 Mar 2027 05:00:00 GMT', 30],
  ['Fri, 31 Dec 9999 23:59:59 GMT', 86_400],
  ['9'.repeat(400), 86_400],
  ['-500', 30],
  ['1e3', 30],
  ['soon', 30],
])('Retry-After: %s makes a pause of 30 s last %d s', (header, seconds) => {
  drawing(0);
  expect(retryPause(30, header, NOW)).toBe(seconds);
});

test('jitter adds up to a fifth, also to what the receiver asked for', () => {
  drawing(0.5);
  expect(retryPause(100)).toBeCloseTo(110);
  drawing(1);
  expect(retryPause(100, '1000')).toBeCloseTo(1200);
});

test('by default, the attempts span more than three days', () => {
  const seconds = readConfig({}).webhookRetrySeconds.reduce((sum, pause) => sum + pause);
  expect(seconds).toBeGreaterThan(3 * 86_400);
});

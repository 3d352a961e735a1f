import { dayClock } from './day-clock';

test.each([
  ['2027-03-01', 8, '2027-03-01T08:00:00+01:00'],
  ['2027-03-01', 26, '2027-03-02T02:00:00+01:00'],
  ['2027-03-28', 8, '2027-03-28T08:00:00+02:00'],
  ['2027-10-31', 8, '2027-10-31T08:00:00+01:00'],
  ['2027-03-27', 32, '2027-03-28T09:00:00+02:00'],
])('in Brussels on %s, hour %i is %s', (date, hours, instant) => {
  expect(dayClock(date, 'Europe/Brussels')(3600 * hours)).toBe(instant);
});

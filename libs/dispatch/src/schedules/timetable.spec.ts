import { cronFault, timeZoneFault } from '@haulplan/contracts';
import { firingsAfter, latestFiring, planDateOf } from './timetable';

function firings(cron, timeZone, after, count) {
  const found = [];
  for (const at of firingsAfter({ cron, timeZone }, new Date(after))) {
    if (found.push(at.toISOString().slice(5, 16)) === count) break;
  }
  return found;
}

test('05:00 stays 05:00 on the wall through both changes of the clock', () => {
  expect(firings('0 5 * * *', 'Europe/Brussels', '2027-03-27T00:00Z', 2)).toEqual([
    '03-27T04:00',
    '03-28T03:00',
  ]);
  expect(firings('0 5 * * *', 'Europe/Brussels', '2027-10-30T00:00Z', 2)).toEqual([
    '10-30T03:00',
    '10-31T04:00',
  ]);
});

test('a time that the clock skips fires once, as it jumps', () => {
  expect(firings('30 2 * * *', 'Europe/Brussels', '2027-03-27T00:00Z', 3)).toEqual([
    '03-27T01:30',
    '03-28T01:00',
    '03-29T00:30',
  ]);
  expect(firings('15,45 2 * * *', 'America/New_York', '2027-03-14T00:00Z', 2)).toEqual([
    '03-14T07:00',
    '03-15T06:15',
  ]);
});

test('a time that the clock repeats fires once, also for a worker that starts in between', () => {
  expect(firings('30 2 * * *', 'Europe/Brussels', '2027-10-30T12:00Z', 2)).toEqual([
    '10-31T00:30',
    '11-01T01:30',
  ]);
  expect(firings('30 2 * * *', 'Europe/Brussels', '2027-10-31T01:10Z', 1)).toEqual(['11-01T01:30']);
});

test('an hourly schedule keeps its pace through both nights', () => {
  expect(firings('0 * * * *', 'Europe/Brussels', '2027-03-27T23:30Z', 3)).toEqual([
    '03-28T00:00',
    '03-28T01:00',
    '03-28T02:00',
  ]);
  expect(firings('0 * * * *', 'Europe/Brussels', '2027-10-30T23:30Z', 3)).toEqual([
    '10-31T00:00',
    '10-31T01:00',
    '10-31T02:00',
  ]);
});

test.each(['Europe/Brussels', 'America/Santiago', 'Australia/Lord_Howe', 'Africa/Cairo'])(
  'a daily schedule in %s plans each date of the year exactly once',
  (timeZone) => {
    for (const cron of ['0 0 * * *', '15 2 * * *', '30 23 * * *']) {
      const dates = [];
      for (const at of firingsAfter({ cron, timeZone }, new Date('2027-01-01T12:00Z'))) {
        if (dates.push(Date.parse(planDateOf({ timeZone, daysAhead: 0 }, at))) === 365) break;
      }
      expect(new Set(dates.slice(1).map((date, at) => date - dates[at]))).toEqual(new Set([86_400_000]));
    }
  },
);

test('after downtime, only the latest missed firing is due', () => {
  const timetable = { cron: '0 5 * * 1-5', timeZone: 'UTC' };
  const latest = latestFiring(timetable, new Date('2026-01-05T05:00Z'), new Date('2027-03-07T12:00Z'));
  expect(latest).toEqual(new Date('2027-03-05T05:00Z'));
});

test("the plan's date is the firing's local date plus daysAhead", () => {
  expect(planDateOf({ timeZone: 'Pacific/Auckland', daysAhead: 1 }, new Date('2027-02-27T17:00Z'))).toBe(
    '2027-03-01',
  );
});

test.each([
  ['0 5 * *', /five fields/],
  ['@daily', /five fields/],
  ['61 5 * * *', /cannot be read/],
  ['0 0 30 2 *', /never fires|cannot be read/],
  ['0 5 28-3/2 * *', /months differ in length/],
  ['0 25-3 * * *', /cannot be read/],
  ['0 5 * * 8-1', /cannot be read/],
  ['0 22-2/0 * * *', /cannot be read/],
  ['H 5 * * *', /random/],
])('the cron expression %s is refused', (cron, why) => {
  expect(cronFault(cron)).toMatch(why);
});

test.each([
  ['0 5 * * SAT-SUN', '0 5 * * 6,0'],
  ['0 5 * * mon-sun', '0 5 * * *'],
  ['0 5 * * WED,FRI-MON', '0 5 * * 1,3,5,6,0'],
  ['0 5 * * 7-2', '0 5 * * 0-2'],
  ['0 5 * * 5-2/2', '0 5 * * 5,0,2'],
  ['0 5 1 NOV-FEB *', '0 5 1 1,2,11,12 *'],
  ['0 5 30-2 * *', '0 5 1,2,30,31 * *'],
  ['0 5 27-2 2 *', '0 5 1,2,27,28,29 2 *'],
  ['0 21-4/3 * * *', '0 21,0,3 * * *'],
  ['58-1 5 * * *', '0,1,58,59 5 * * *'],
  ['50-10/10 0 5 * * *', '0,10,50 0 5 * * *'],
])('%s wraps, and fires as %s', (wrapping, plain) => {
  const [found, expected] = [wrapping, plain].map((cron) =>
    firings(cron, 'Europe/Brussels', '2027-01-01T00:00Z', 12),
  );
  expect([cronFault(wrapping), found]).toEqual([undefined, expected]);
});

test.each(['BST', 'bst', 'IST', 'CST', 'EST', 'MST', 'PST', 'AST'])('the zone %s is ambiguous', (zone) => {
  expect(timeZoneFault(zone)).toMatch(/ambiguous/);
});

test.each(['UTC', 'utc', 'GMT', 'CET', 'Japan', 'EST5EDT', 'Etc/GMT+5'])('the zone %s is clear', (zone) => {
  expect(timeZoneFault(zone)).toBeUndefined();
});

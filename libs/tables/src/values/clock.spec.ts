import { clockText, parseClock, parseHours } from './clock';

describe('parseClock', () => {
  it.each([
    ['8:00', '08:00'],
    ['8.30', '08:30'],
    ['8h30', '08:30'],
    ['0830', '08:30'],
    [830, '08:30'],
    ['8', '08:00'],
    ['12 am', '00:00'],
    ['2:15 PM', '14:15'],
    ['24:00', '24:00'],
    ['26:00:30', '26:00:30'],
    [0.75, '18:00'],
    ['2027-03-01 06:00:00', '06:00'],
  ])('reads %j as %s', (cell, text) => expect(clockText(parseClock(cell))).toBe(text));

  it.each(['8:60', '13 pm', '45', 8.3, '8.5', 'noon-ish', '2027-03-01', ''])('finds no time in %j', (cell) =>
    expect(parseClock(cell)).toBeUndefined(),
  );
});

describe('parseHours', () => {
  const written = (cell) =>
    parseHours(cell)?.map(({ from, to, days = [] }) => [...days, `${from}-${to}`].join(' '));

  it.each([
    ['08:00-12:00, 14:00 – 17:00', ['08:00-12:00', '14:00-17:00']],
    ['8-12 / 14-17', ['08:00-12:00', '14:00-17:00']],
    ['Mon, Wed 9am to 5pm; za 9-12; Sun closed', ['mon wed 09:00-17:00', 'sat 09:00-12:00']],
    ['22:00-06:00', ['22:00-30:00']],
    ['00:00-00:00', ['00:00-24:00']],
    ['before 12:00', ['00:00-12:00']],
    ['24/7', ['00:00-24:00']],
    ['closed', []],
    ['9-5', undefined],
    ['10:00', undefined],
    ['mornings', undefined],
  ])('reads %j as %j', (cell, windows) => expect(written(cell)).toEqual(windows));
});

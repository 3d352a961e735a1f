import { parseInstant } from './instant';

const BRUSSELS = { date: '', timeZone: 'Europe/Brussels' };

describe('parseInstant', () => {
  it.each([
    ['2027-03-01T06:00:00Z', '2027-03-01T06:00:00Z'],
    ['2027-03-01 06:00 +0530', '2027-03-01T06:00:00+05:30'],
    ['2027-03-01T06:00-05:00', '2027-03-01T06:00:00-05:00'],
    ['2027-03-01 6:00', '2027-03-01T06:00:00+01:00'],
    ['2027/07/01 06:00', '2027-07-01T06:00:00+02:00'],
    ['01.03.2027 12:30 am', '2027-03-01T00:30:00+01:00'],
    ['13/03/2027 2:30 PM', '2027-03-13T14:30:00+01:00'],
    ['3/13/2027 06:00', '2027-03-13T06:00:00+01:00'],
    ['1 Mar 2027 06:00', '2027-03-01T06:00:00+01:00'],
  ])('reads %s', (text, instant) => expect(parseInstant(text, BRUSSELS)).toEqual({ instant }));

  it('ends a night shift on the next day, and a date at its midnight', () => {
    const night = { ...BRUSSELS, date: '2027-03-27', after: '2027-03-27T22:00:00+01:00' };
    expect(parseInstant('06:00', night)).toEqual({ instant: '2027-03-28T06:00:00+02:00' });
    expect(parseInstant('23:00', night)).toEqual({ instant: '2027-03-27T23:00:00+01:00' });
    expect(parseInstant('2027-03-29', night)).toEqual({ instant: '2027-03-30T00:00:00+02:00' });
  });

  it.each([
    ['01/02/2027 06:00', 'order'],
    ['06:00', 'date'],
    ['2027-02-30 06:00', 'form'],
    ['2027-03-01 25:00', 'form'],
    ['2027-03-01 06:00+24:00', 'form'],
    ['2027-03-01 06:00+01:75', 'form'],
    ['morning', 'form'],
  ])('says what %s lacks', (text, lacks) => expect(parseInstant(text, BRUSSELS)).toEqual({ lacks }));

  it('assumes no time zone', () => {
    expect(parseInstant('2027-03-01 06:00', { date: '', timeZone: undefined })).toEqual({ lacks: 'zone' });
  });
});

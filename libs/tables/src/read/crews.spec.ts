import { files, workbook } from '../testing/files';
import { readProblem } from './read-problem';

const period = (from, to) => ({ from: `2027-03-${from}:00:00Z`, to: `2027-03-${to}:00:00Z` });

const read = (crews, tasks = 'Task,Priority\nT,1', options = {}) =>
  readProblem(files({ crews, tasks, costs: 'Crew,Task,Cost\nK,T,1' }), { timeZone: 'UTC', ...options });

describe('the times of crews and tasks', () => {
  it.each([
    [
      'Crew,Date\nK,2027-03-02\nK,2027-03-04',
      { availability: [period('02T00', '03T00'), period('04T00', '05T00')] },
    ],
    ['Crew,Start date,End date\nK,2027-03-02,2027-03-04', { availability: [period('02T00', '05T00')] }],
    [
      'Crew,Date,From,To\nK,02/03/2027,6.00,24:00\nK,13/03/2027,22:00,30:00',
      { availability: [period('02T06', '03T00'), period('13T22', '14T06')] },
    ],
    ['Crew,From,To\nK,2027-03-02 06:00,14:00', { availability: [period('02T06', '02T14')] }],
    [
      'Crew,Unavailable from,Unavailable to\nK,2027-03-01 00:00,2027-03-05 00:00',
      { unavailable: [period('01T00', '05T00')] },
    ],
    ['Crew,Leave from,Leave until\nK,2027-03-01,2027-03-05', { unavailable: [period('01T00', '06T00')] }],
    ['Crew,Rest (h),Start date\nK,11,2019-05-01', { restHours: 11 }],
  ])('are read from %j', async (crews, fields) => {
    expect((await read(crews)).body.crews).toEqual([{ id: 'K', ...fields }]);
  });

  it('end at the midnight that a workbook shows as 24:00', async () => {
    const time = (value, format) => ({ value, type: Number, format });
    const book = await workbook({
      Crews: [
        ['Crew', 'Date', 'Start', 'End'],
        ['K', time(46447, 'yyyy-mm-dd'), time(0.25, 'h:mm'), time(1, '[h]:mm')],
      ],
    });
    expect((await read(book)).body.crews[0].availability).toEqual([period('01T06', '02T00')]);
  });

  it('run to the end date of a task', async () => {
    const { body } = await read(
      'Crew,Capacity\nK,2',
      'Task,Date,Start,End date,End\nT,2027-03-01,06:00,2027-03-03,18:00',
    );
    expect(body.tasks[0].window).toEqual(period('01T06', '03T18'));
  });

  it("fill a task's whole date only where a crew has days off", async () => {
    const task = 'Task,Date\nT,2027-03-01';
    expect((await read('Crew,Date\nK,2027-03-02', task)).body.tasks[0].window).toEqual(
      period('01T00', '02T00'),
    );
    const { body, reading } = await read('Crew,Capacity\nK,2', task);
    expect([body.tasks, reading.warnings]).toEqual([
      [{ id: 'T' }],
      [expect.stringContaining('its date was not used')],
    ]);
  });
});

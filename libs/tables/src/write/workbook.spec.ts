import { text } from 'node:stream/consumers';
import { solvePlan, transportationInput } from '@haulplan/planning';
import { unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { readList } from '../read/read-list';
import { file } from '../testing/files';
import { csvStream } from './csv';
import { planWorkbook } from './workbook';

const IDS = ['=1+1', '+32', '-x', '@home', '007', 'a_x0041_', '<b>&"', 'a;=b', "'=quoted"];

function report() {
  const { problem, table } = transportationInput({
    depots: [{ id: 'Mill', name: 'Old mill', supply: 100 }],
    customers: IDS.map((id) => ({ id, demand: 1.5 })),
    costs: [IDS.map(() => 2)],
  });
  const trucks = ['T1', 'T2'].map((id) => ({ id, depot: 'Mill', capacity: 7.5, tripsPerDay: 1 }));
  return {
    kind: 'transportation',
    ...solvePlan({ problem: { ...problem, fleet: { trucks, depots: ['Mill'] } }, table }),
  };
}

describe('a plan as a workbook', () => {
  const sheetOf = async (name) =>
    (await readExcelFile(await planWorkbook(report()))).find(({ sheet }) => sheet === name).data;

  it("keeps users' text as text, and amounts as numbers", async () => {
    expect((await sheetOf('Shipments')).slice(1)).toEqual([
      ...IDS.map((id) => ['Mill', 'Old mill', id, 1.5, 2, 3]),
      ['Total', null, null, 13.5, null, 27],
    ]);
    const parts = Object.values(unzipSync(await planWorkbook(report())));
    expect(parts.filter((part) => Buffer.from(part).includes('<f>'))).toEqual([]);
  });

  it('lists the stops of each truck in driving order, on a printed page of its own', async () => {
    const rows = await sheetOf('Run sheets');
    const stops = report().trips.flatMap(({ trip, stops }) =>
      stops.map(({ customer, quantity }, at) => [trip, at + 1, customer, quantity]),
    );
    expect(rows.filter(([trip]) => typeof trip === 'number').map((row) => row.slice(0, 4))).toEqual(stops);
    const secondTruck = rows.findLastIndex(([first]) => first === 'Truck');
    const xml = Buffer.from(unzipSync(await planWorkbook(report()))['xl/worksheets/sheet4.xml']).toString();
    expect(xml.match(/<brk id="\d+"/g)).toEqual([`<brk id="${secondTruck}"`]);
  });
});

describe("a plan's list as CSV", () => {
  it('starts no cell as a formula, and can be read again', async () => {
    const csv = await text(csvStream('transportation', 'customers', report().customers));
    expect(csv).not.toMatch(/(^|,)"?[=+@-]/m);
    expect(csv).toContain('"a;=b"');
    expect((await readList('customers', file(csv))).body.items.map(({ id }) => id)).toEqual(IDS);
  });

  it('has its header when it has no rows', async () => {
    expect(await text(csvStream('transportation', 'assignments', []))).toContain('crew,task,cost\r\n');
  });

  it('fails, and does not just end, when its rows stop coming', async () => {
    async function* rows() {
      yield { crew: 'K' };
      throw new Error('Lost');
    }
    await expect(text(csvStream('transportation', 'assignments', rows()))).rejects.toThrow('Lost');
  });
});

import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { MAIN, ROOT, useHaulplan } from './support/haulplan';
import { TWO_BY_TWO } from './support/problems';
import { ONE_ORDER } from './support/routing-days';

let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'haulplan-solve-'));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
});
afterEach(() => rmSync(folder, { recursive: true }));

const sample = (name) => join(folder, 'examples', 'spreadsheets', name);

function solve(args, contents = {}, options = {}) {
  for (const [name, content] of Object.entries(contents)) {
    writeFileSync(
      sample(name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return spawnSync(process.execPath, [MAIN, 'solve', ...args.split(' ')], {
    cwd: sample('.'),
    encoding: 'utf8',
    env: {},
    ...options,
  });
}

const jsonOf = (args, contents?, options?) => JSON.parse(solve(`${args} --json`, contents, options).stdout);

describe('haulplan solve, for routes,', () => {
  it('prints run sheets, and writes them as CSV', () => {
    const { stdout, status } = solve('day.json', { 'day.json': ONE_ORDER });
    expect(status).toBe(0);
    expect(stdout).toContain('Truck G1: from Ghent · 06:28 to 09:11 · 1 trip');
    expect(stdout).toMatch(/08:00 +08:00 +08:10 +Bruges +SO-1 +4 +50\.9/);
    solve('day.json -o day.csv');
    expect(readFileSync(sample('day.csv'), 'utf8')).toContain('08:00:00');
  });

  it('routes the example day from its spreadsheets', () => {
    const lists = ['depots', 'customers', 'trucks', 'orders', 'stock'].map((name) => `../day/${name}.csv`);
    const { result, trips, reading } = jsonOf(`${lists.join(' ')} --iterations 5000 --threads 1`);
    expect([result.served, result.unmet, reading.warnings]).toEqual([172, 0, []]);
    expect(result.trucksUsed).toBeLessThan(8);
    expect(
      new Set(trips.flatMap(({ stops }) => stops.flatMap(({ orders }) => orders.map(({ id }) => id)))).size,
    ).toBe(80);
  });

  it('follows rules for the columns, saves them, and plans one of several dates', () => {
    const lists = '../day/depots.csv ../day/customers.csv ../day/trucks.csv export.csv';
    const contents = { 'export.csv': 'Asiakas,Lavat,Pvm\nC110,2,01.03.2027\nC111,3,02.03.2027' };
    const rules = '--column Asiakas=customer --column Lavat=quantity --column Pvm=date';
    expect(solve(`${lists} ${rules}`, contents).stderr).toMatch(
      /^export.csv, column C: .*several days.*--date 2027-03-01/,
    );
    expect(jsonOf(`${lists} ${rules} --date 2027-03-01 --save-mapping erp.json`).result.served).toBe(2);
    expect(jsonOf(`${lists} --mapping erp.json --date 2027-03-02`).result.served).toBe(3);
  });

  it('reads VRPLIB, and names the line of a fault', () => {
    const text =
      'TYPE: CVRP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nCAPACITY: 5\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n1 0\n2 1\n';
    expect(jsonOf('a.vrp', { 'a.vrp': text }).result).toMatchObject({ totalCost: '10', proven: true });
    expect(solve('a.vrp', { 'a.vrp': text.replace('3 4', '3 x') })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/7.*"x" is not a number/),
    });
  });

  it('refuses an option that is for the other kind of problem', () => {
    expect(solve('day.json --method table', { 'day.json': ONE_ORDER }).stderr).toContain(
      '--method: Is for allocations',
    );
    expect(solve('a.json --seed 2', { 'a.json': TWO_BY_TWO }).stderr).toContain('--seed: Is for routing');
  });
});

describe('haulplan solve', () => {
  it("reads the API's JSON from a file, from PowerShell and from standard input", () => {
    const json = JSON.stringify({ ...TWO_BY_TWO, label: 'Monday' });
    const plan = jsonOf('a.json', { 'a.json': json });
    expect(plan).toMatchObject({
      kind: 'transportation',
      label: 'Monday',
      result: { outcome: 'complete', totalCost: '370' },
      shortfalls: [],
    });
    expect(plan.shipments[0]).toEqual({ depot: 'A', customer: 'X', quantity: 25, unitCost: 4, cost: '100' });
    expect(jsonOf('b.txt', { 'b.txt': Buffer.from(`\ufeff${json}`, 'utf16le') }).shipments).toEqual(
      plan.shipments,
    );
    expect(jsonOf('- --objective maximize', {}, { input: json }).result.totalCost).toBe('435');
  });

  it('prints assignments and their shortfalls in the words of crews', () => {
    const problem = { crews: [{ id: 'K' }], tasks: [{ id: 'T1' }, { id: 'T2' }], costs: [[3, 5]] };
    expect(jsonOf('a.json', { 'a.json': problem })).toMatchObject({
      assignments: [{ crew: 'K', task: 'T1', cost: '3' }],
      shortfalls: [{ task: 'T2', unmet: 1 }],
    });
  });

  it('plans trips for a table of trucks beside JSON, and names the cell of an unknown depot', () => {
    const contents = { 'a.json': TWO_BY_TWO, 't.csv': 'truck,depot,capacity\nT1,A,10\nT2,B,50' };
    expect(jsonOf('a.json t.csv', contents).trips.map(({ truck, load }) => [truck, load])).toEqual([
      ['T1', 10],
      ['T2', 50],
    ]);
    expect(solve('a.json t.csv', { 't.csv': 'truck,depot,capacity\nT1,C,10' }).stderr).toBe(
      't.csv, cell B2: There is no depot "C".\n',
    );
  });

  it('prints a short plan with its reasons, and fails for it only when asked to', () => {
    const { status, stdout, stderr } = solve('network.xlsx orders.csv');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Shortfalls\n {2}012 lacks 4 of 14\. The fleet is too small/);
    expect(solve('network.xlsx orders.csv --fail-if-short').status).toBe(3);
    expect(solve('network.xlsx --fail-if-short').status).toBe(0);
  });

  it('works out costs from coordinates', () => {
    const contents = {
      'd.csv': 'depot,lat,lon,supply\nA,0,0,9',
      'c.csv': 'customer,lat,lon,demand\nNear,0,1,1\nFar,0,3,1',
    };
    const plan = jsonOf('d.csv c.csv --cost-per-km 2 --detour-factor 1.5 --max-distance-km 400', contents);
    // A degree of the equator is 111.2 km.
    expect(plan).toMatchObject({
      shipments: [{ customer: 'Near', unitCost: expect.closeTo(333.6, 1) }],
      reading: { closedLanes: 1 },
    });
    expect(
      solve('d.csv c.csv --cost-per-km 2', { 'c.csv': 'customer,lat,lon,demand\nLost,,,1' }).stderr,
    ).toMatch(/^c.csv, cell B2: "Lost" needs a latitude/);
  });

  it('writes CSV, GeoJSON and JSON by the name of the output', () => {
    for (const name of ['p.csv', 'p.geojson', 'p.json']) solve(`network.xlsx -o ${name}`);
    const [csv, map, plan] = ['p.csv', 'p.geojson', 'p.json'].map((name) =>
      readFileSync(sample(name), 'utf8'),
    );
    expect(csv).toContain('\r\nGNT,001,14,6.1,85.4\r\n');
    expect(JSON.parse(map).features[0].geometry.coordinates).toEqual([
      [3.7174, 51.0543],
      [3.2247, 51.2093],
    ]);
    expect(JSON.parse(plan).result.totalCost).toBe('1027');
  });

  it('names the balancing row and column in its steps', () => {
    expect(solve('a.csv --steps', { 'a.csv': ',X,Supply\nA,1,5\nDemand,3,' }).stdout).toContain('2 (unused)');
    expect(solve('a.csv --steps', { 'a.csv': ',X,Supply\nA,1,2\nDemand,3,' }).stdout).toContain('2 (unmet)');
  });

  it.each([
    ['a.csv', /^a.csv, cell B2: "tbc" is not a number.*\na.csv, cell C2: Must not be negative/],
    ['b.csv', /^b.csv, cell B2: .*ambiguous.*--decimal comma/],
    ['a.json', /^a.json: \/depots\/0\/supply: Is required/],
    ['b.json', /^b.json: This is not valid JSON/],
    ['missing.csv', /^missing.csv: There is no such file/],
    ['crews', /^crews: This is a folder/],
    ['textbook.txt --colour', /unknown option/],
    ['textbook.txt --method guess', /^--method: Must be one of/],
    ['textbook.txt --time-zone Mars', /^--time-zone/],
    ['textbook.txt --steps --method network', /^--steps/],
    ['textbook.txt -o plan.pdf', /^--output: The name must end/],
    ['textbook.txt -o nowhere/plan.csv', /^--output: There is no folder/],
    ['network.xlsx -o ./network.xlsx', /^--output: .*one of the input files/],
  ])('exits with 2 for %s, and says why', (args, cause) => {
    const { status, stdout, stderr } = solve(args, {
      'a.csv': ',X,Supply\nA,tbc,-1\nDemand,1,',
      'b.csv': ';X;Supply\nA;1,234;1\nDemand;1;',
      'a.json': { ...TWO_BY_TWO, depots: [{ id: 'A' }] },
      'b.json': '{"depots": ',
    });
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });

  it('exits with 1 when the plan cannot be written', () => {
    mkdirSync(sample('plan.xlsx'));
    expect(solve('textbook.txt -o plan.xlsx')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('plan.xlsx cannot be written'),
    });
  });

  it('starts quickly because it loads no server code', () => {
    const spy = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')))";
    const { stderr } = solve(
      'textbook.txt',
      { 'spy.cjs': spy },
      { env: { NODE_OPTIONS: '--require ./spy.cjs' } },
    );
    expect(stderr).toContain('transportation.dto.js');
    expect(stderr).not.toMatch(/@nestjs|@prisma|bullmq|fastify|libphonenumber|iconv|write-excel-file/);
  });
});

describe('the manual', () => {
  const { api } = useHaulplan();
  const MARK = '--- next ---';

  /** Runs the page's commands in one shell. Returns, for each, what it printed and what the page shows of that. */
  function follow(page) {
    const blocks = [
      ...readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(
        /```sh\n([^`]*)```(?:\s*```text\n([^`]*)\n```)?/g,
      ),
    ];
    const steps = blocks.filter(([, script]) => !script.includes('npm run build'));
    const script = [`haulplan() { node '${MAIN}' "$@"; }`, ...steps.map(([, commands]) => commands)].join(
      `\necho '${MARK}'\n`,
    );
    const env = { PATH: process.env.PATH, URL: api.url, HAULPLAN_API_KEY: api.key };
    const printed = execFileSync('bash', ['-eo', 'pipefail', '-c', script], {
      cwd: folder,
      encoding: 'utf8',
      env,
    }).split(MARK);
    return steps.map(([, , shown], at) => ({ shown, printed: printed[at + 1] }));
  }

  it('leads from the sample spreadsheets to run sheets, by the command and by the API', async () => {
    for (const { printed, shown } of follow('spreadsheets.md')) expect(printed).toContain(shown);
    for (const [name, load] of Object.entries({
      'plan.xlsx': 151,
      'monday.xlsx': 173,
      'run-sheets.xlsx': 173,
    })) {
      const { data } = (await readExcelFile(sample(name))).find(({ sheet }) => sheet === 'Run sheets');
      const stops = data.filter(([trip]) => typeof trip === 'number');
      expect(stops.reduce((sum, stop) => sum + stop[4], 0)).toBe(load);
      expect(stops).toContainEqual(expect.arrayContaining(['001', 'Bruges']));
    }
  });

  it('shows what the command prints', () => {
    const steps = follow('command-line.md');
    for (const { printed, shown } of steps) expect(printed).toContain(shown);
    expect(steps).toHaveLength(4);
  });
});

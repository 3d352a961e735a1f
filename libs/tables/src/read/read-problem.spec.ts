import { InputError } from '@haulplan/planning';
import { faultsOf, file, files, workbook } from '../testing/files';
import { readCostMatrix } from './read-matrix';
import { readProblem } from './read-problem';

const bodyOf = async (contents, options?) =>
  (await readProblem(typeof contents === 'string' ? file(contents) : files(contents), options)).body;
const faultsIn = (contents, options?) =>
  faultsOf(readProblem(typeof contents === 'string' ? file(contents) : files(contents), options));

const PLACES = {
  depots: [
    { id: 'Mill', supply: 30 },
    { id: 'Port', supply: 50 },
  ],
  customers: [
    { id: 'North', demand: 25 },
    { id: 'East', demand: 20 },
    { id: 'South', demand: 35 },
  ],
};
const PROBLEM = {
  ...PLACES,
  costs: [
    [4, 6, 9],
    [7, null, 5],
  ],
};

const GRID = 'Depot,North,East,South,Supply\nMill,4,6,9,30\nPort,7,,5,50\nDemand,25,20,35,80\n';
const BARE = ',North,East,South\nMill,4,6,9\nPort,7,,5\n';
const TURNED = ',Mill,Port\nNorth,4,7\nEast,6,x\nSouth,9,5\n';
const SUPPLY = 'warehouse,capacity\nPort,50\nMill,30';
const DEMAND = 'store,qty\nSouth,35\nNorth,25\nEast,20';
const LISTS = { 'a.csv': SUPPLY, 'b.csv': DEMAND };

describe('the layouts of a problem', () => {
  it.each(
    Object.entries({
      'a grid with a supply column and a demand row': GRID,
      'that grid under a title and details': `Week 9\nPlants,2\nStores,3\n\n,Customers\n${GRID}`,
      'that grid with totals, notes and a remark':
        'Depot,North,East,South,Total,Supply,Remarks\nMill,4,6,9,19,30,new\nPort,7,,5,12,50,\nTotal,11,6,14,,80,\nDemand,25,20,35,,,\nPrices exclude all tolls',
      'that grid with spacers and scribbles':
        'Plants,North,East,South,,Plant Capacity,,,30,0\nMill,4,6,9,,30,,,1,2\nPort,7,-,5,,50,,,3,4\n,,,,,,,,,\nDemands,25,20,35,,,,,,\n\n,1,2,3,,,,,,',
      'that grid with its margins first':
        ',Supply,North,East,South\nDemand,,25,20,35\nMill,30,4,6,9\nPort,50,7,M,5',
      'that grid with its names last':
        'Supply,North,East,South,Depot\n30,4,6,9,Mill\n50,7,x,5,Port\n,25,20,35,Demand',
      'that grid with a row per customer':
        ',Mill,Port,Demand\nNorth,4,7,25\nEast,6,X,20\nSouth,9,5,35\nSupply,30,50,',
      'margins with no headings, first': ',,25,20,35\n,,North,East,South\n30,Mill,4,6,9\n50,Port,7,,5',
      'margins with no headings, last': ',North,East,South,\nMill,4,6,9,30\nPort,7,,5,50\n,25,20,35,',
      'margins that are headed Total': GRID.replace(/Supply|Demand/g, 'Total'),
      'subtotals and a row of units':
        'Depot,North,East,South,Supply,Total cost\n,(€),(€),(€),pallets,\nMill,4,6,9,30,19\nInland total,,,,30,\nPort,7,,5,50,12\nSubtotal,,,,50,\nOrders,25,20,35,,',
      'no-break spaces': GRID.replace(',,', ',x,').replaceAll(',', '\u00a0'),
      'single spaces': '. North East South SUPPLY\nMill 4 6 9 30\nPort 7 . 5 50\nDEMAND 25 20 35 0',
      'aligned text with no corner':
        '        North  East  South  Supply\nMill        4     6      9      30\nPort        7     x      5      50\nDemand     25    20     35',
      'aligned text with an empty cell':
        'Costs for the week\n        North  East  South  Supply\nMill        4     6      9      30\nPort        7            5      50\nDemand     25    20     35',
      'a bare grid and lists in another order': { 'c.csv': BARE, ...LISTS },
      'a bare grid with a row per customer': { 'c.csv': TURNED, ...LISTS },
      'lists known only by the names in them': {
        'c.csv': BARE,
        'a.csv': ',0\nSouth,35\nNorth,25\nEast,20',
        'b.csv': 'Port,50\nMill,30',
      },
      'lists that run sideways': {
        'c.csv': BARE,
        'a.csv': 'Mill,Port\n30,50',
        'b.csv': ',North,East,South\nDemand,25,20,35',
      },
      'a grid with supply, and a list of demand': { 'c.csv': GRID.replace(/Demand.*/, ''), 'b.csv': DEMAND },
      'names in another letter case': { 'c.csv': BARE.toUpperCase(), ...LISTS },
    }),
  )('reads %s', async (_, contents) => {
    expect(await bodyOf(contents)).toEqual(PROBLEM);
  });

  it('reads names of several words, and numbers as names', async () => {
    const spaced =
      '           New York  Los Angeles  Supply\nSan Diego       2,5          1,5      10\nSeattle                        2       5\nDemand            3            4';
    expect(await bodyOf(spaced)).toMatchObject({
      depots: [{ id: 'San Diego' }, { id: 'Seattle' }],
      customers: [{ id: 'New York' }, { id: 'Los Angeles' }],
      costs: [
        [2.5, 1.5],
        [null, 2],
      ],
    });
    expect(await bodyOf('Warehouses,1,02,Supply\n1,5,6,9\n2,7,8,9\nDemand,3,4,18')).toMatchObject({
      customers: [{ id: '1' }, { id: '02' }],
      costs: [
        [5, 6],
        [7, 8],
      ],
    });
  });

  it('does not mistake places for headings or marks', async () => {
    const body = await bodyOf(',X,Market,Total,Price,Supply\nM,1,2,3,4,9\nStore,5,6,7,8,9\nDemand,1,1,1,1');
    expect([...body.depots, ...body.customers].map(({ id }) => id)).toEqual([
      'M',
      'Store',
      'X',
      'Market',
      'Total',
      'Price',
    ]);
  });

  it('reads a row per lane, with its limits', async () => {
    const { body, reading } = await readProblem(
      files({
        'c.csv':
          'From,To,Cost per unit,Min qty,Max\nmill,North,4,1,\nPort,South,5,,9\nPort,East,x,,\nTotal,,9,,',
        ...LISTS,
      }),
    );
    expect(body.lanes).toEqual([
      { depot: 'Mill', customer: 'North', cost: 4, min: 1 },
      { depot: 'Port', customer: 'South', cost: 5, max: 9 },
      { depot: 'Port', customer: 'East', cost: null },
    ]);
    expect(reading.closedLanes).toBe(4);
  });

  it('reads lanes that carry the amounts, and lanes that limit a grid', async () => {
    expect(await bodyOf('plant,market,cost,supply,demand\nA,X,1,9,5\nA,Y,2,,4')).toEqual({
      depots: [{ id: 'A', supply: 9 }],
      customers: [
        { id: 'X', demand: 5 },
        { id: 'Y', demand: 4 },
      ],
      lanes: [
        { depot: 'A', customer: 'X', cost: 1 },
        { depot: 'A', customer: 'Y', cost: 2 },
      ],
    });
    const { body, reading } = await readProblem(
      files({ 'a.csv': GRID, 'b.csv': 'depot,customer,cost,max\nMill,North,,3\nMill,East,x,' }),
    );
    expect(body.lanes).toEqual([
      { depot: 'Mill', customer: 'North', max: 3 },
      { depot: 'Mill', customer: 'East', cost: null },
    ]);
    expect(reading.closedLanes).toBe(2);
  });

  it('reads the sheets of a workbook, with a depot merged down its lanes', async () => {
    const content = await workbook({
      About: [['Version', 3], ['Made by planning']],
      Rates: [
        ['Depot', 'Customer', 'Rate'],
        [{ value: 'Mill', rowSpan: 2 }, 'North', 4],
        [null, 'East', 6],
      ],
      Sheet2: [
        ['Plant', 'Supply'],
        ['Mill', 30],
      ],
      Sheet3: [
        ['Name', 'Demand'],
        ['North', 25],
        ['East', 20],
      ],
    });
    const { body, reading } = await readProblem([{ name: 'week.xlsx', content }]);
    expect(body.lanes.map(({ depot }) => depot)).toEqual(['Mill', 'Mill']);
    expect(reading.warnings).toEqual([expect.stringMatching(/^week.xlsx, sheet "About": It was left out/)]);
  });

  it("lets a day's orders and stock replace the standing amounts", async () => {
    const day = {
      'orders.csv': 'customer,qty,priority\nnorth,0.1,\nNorth,0.2,2\nEast,1,',
      'stock.csv': 'depot,qty\nPort,7',
    };
    expect(await bodyOf({ 'c.csv': GRID, ...day })).toMatchObject({
      depots: [{ supply: 30 }, { supply: 7 }],
      customers: [{ demand: 0.3, priority: 2 }, { demand: 1 }, { demand: 0 }],
    });
  });

  it('reads trucks beside a problem', async () => {
    const contents = { 'c.csv': GRID, 't.csv': 'truck,depot,capacity\nT1,mill,24' };
    expect((await bodyOf(contents)).trucks).toEqual([{ id: 'T1', depot: 'Mill', capacity: 24 }]);
  });
});

describe('the crews and tasks of a problem', () => {
  it('are read with their skills and times', async () => {
    const body = await bodyOf(
      {
        'a.csv':
          'Driver,Skills,From,To\nK1,"ADR; crane",2027-03-01 05:00,2027-03-01 09:00\nK1,,2027-03-01 15:00,2027-03-01 20:00\nK2,,,',
        'b.csv': 'Job,Required skills,Headcount,Date,Start,End\nT1,adr,2,2027-03-01,22:00,02:00',
        'c.csv': 'crew,task,cost,pinned\nK1,T1,3,yes\nK2,T1,4,',
      },
      { timeZone: 'UTC' },
    );
    const period = (from, to) => ({ from: `2027-03-${from}:00:00Z`, to: `2027-03-${to}:00:00Z` });
    expect(body).toEqual({
      crews: [
        {
          id: 'K1',
          skills: ['ADR', 'crane'],
          availability: [period('01T05', '01T09'), period('01T15', '01T20')],
        },
        { id: 'K2' },
      ],
      tasks: [{ id: 'T1', requires: ['ADR'], crewsNeeded: 2, window: period('01T22', '02T02') }],
      pairs: [
        { crew: 'K1', task: 'T1', cost: 3, pinned: true },
        { crew: 'K2', task: 'T1', cost: 4 },
      ],
    });
  });

  it('can be a grid alone, with margins or without even names', async () => {
    expect(await bodyOf('Crew,T1,T2,Capacity\nK1,1,2,2')).toEqual({
      crews: [{ id: 'K1', capacity: 2 }],
      tasks: [{ id: 'T1' }, { id: 'T2' }],
      costs: [[1, 2]],
    });
    expect(await bodyOf(',T1,T2\nK1,1,2\nK2,3,4')).toMatchObject({
      crews: [{ id: 'K1' }, { id: 'K2' }],
      costs: [
        [1, 2],
        [3, 4],
      ],
    });
    expect(await bodyOf('4,1,3\n2,x,5\n3,2,2')).toMatchObject({
      tasks: [{ id: '1' }, { id: '2' }, { id: '3' }],
      costs: [
        [4, 1, 3],
        [2, null, 5],
        [3, 2, 2],
      ],
    });
  });
});

describe('a problem that is wrong', () => {
  it.each([
    [
      GRID.replace('Mill,4', 'Mill,four').replace(',20', ','),
      [/^B2: "four" is not a number/, /^C4: Customer "East" has no demand/],
    ],
    [GRID.replace(',5,50', ',#DIV/0!,'), [/^D3: .*#DIV\/0!/, /^E3: Depot "Port" has no supply/]],
    [',,25,20\n,,North,East\nNaN,Mill,4,6\n50,Port,7,8', [/^A3: "NaN" is not a number/]],
    [GRID.replace('East', ''), [/^C1: This customer has no name/]],
    [GRID.replace('East', 'North'), [/^C1: Customer "North" is listed already, in cell B1/]],
    [GRID.replace('Mill,4', 'Mill,1,400'), [/^F2: This row has 6 cells/]],
    [GRID.replace(/Demand.*/, ''), [/No demand was found/]],
    [`Depot${BARE}`, [/No supply or demand was found/]],
    [LISTS, [/No costs were found/]],
    [{ 'c.csv': BARE.replace(',,5', ',5'), ...LISTS }, [/^D3: This row is 1 cost short/]],
    [
      { 'c.csv': BARE.replace('East', 'Est'), ...LISTS },
      [
        /^C1: Customer "Est" is not among the customers in b.csv/,
        /^A4: Customer "East" is not in the cost grid/,
      ],
    ],
    [
      { 'c.csv': GRID, 'a.csv': SUPPLY.replace('50', '55') },
      [/^E3: The supply of depot "Port" is 50 here, but 55 in a.csv, cell B2/],
    ],
    [
      { 'c.csv': 'depot,customer,cost\nMill,North,1\nMILL,North,2\nMine,East,3', ...LISTS },
      [/^A3: .*listed already, in row 2/, /^A4: Depot "Mine" is not among/],
    ],
    [
      { 'c.csv': ',1,2\n1,5,6\n2,7,8', 'a.csv': '1,5\n2,5', 'b.csv': '1,4\n2,4' },
      [/may be supply or demand/],
    ],
    [{ 'c.csv': GRID, 'letter.txt': 'Dear all,\nplease see the plan.' }, [/No table/]],
  ])('is refused with each cause and cell: %j', async (contents, causes) => {
    expect((await faultsIn(contents)).sort()).toEqual(
      expect.arrayContaining(causes.map((cause) => expect.stringMatching(cause))),
    );
    expect(await faultsIn(contents)).toHaveLength(causes.length);
  });

  it('has a later fault traced to its cell, whichever way the grid lies', async () => {
    const { explain } = await readProblem(files({ 'c.csv': TURNED, ...LISTS }));
    const spotOf = (path) => explain(InputError.at(path, 'Wrong.')).faults[0];
    expect(spotOf(['costs', 1, 2])).toMatchObject({
      file: 'c.csv',
      sheet: 'c',
      column: 'C',
      row: 4,
      pointer: '/costs/1/2',
    });
    expect(spotOf(['depots', 0, 'supply'])).toMatchObject({ file: 'a.csv', column: 'B', row: 3 });
    expect(spotOf(['method'])).toEqual({ pointer: '/method', detail: 'Wrong.' });
  });
});

describe('a cost matrix', () => {
  const MATRIX = { depots: ['Mill', 'Port'], customers: ['North', 'East', 'South'], costs: PROBLEM.costs };

  it.each([BARE, GRID, `Customer${TURNED}`, BARE.slice(1)])('is read from %j', async (content) => {
    const { body, reading } = await readCostMatrix(file(content));
    expect([body, reading.closedLanes]).toEqual([MATRIX, 1]);
  });

  it('counts each way to close a lane, and takes 0 for a price', async () => {
    const { body, reading } = await readCostMatrix(file(',A,B,C,D,E,F\nMill,,-,x,.,M,0'));
    expect([body.costs, reading.closedLanes]).toEqual([[[null, null, null, null, null, 0]], 5]);
  });

  it('has its sums left out, and keeps a customer with the name of a heading', async () => {
    const { body } = await readCostMatrix(file(',A,Long,Total\nMill,1,2,3\nPort,4,5,9\nTotal,5,7,12'));
    expect(body).toEqual({
      depots: ['Mill', 'Port'],
      customers: ['A', 'Long'],
      costs: [
        [1, 2],
        [4, 5],
      ],
    });
  });

  it('is refused for a whole row or column of faults, which is not mistaken for notes', async () => {
    expect(await faultsOf(readCostMatrix(file(',A,B\nMill,1,2\nPort,tbc,tbc\nYard,3,4')))).toHaveLength(2);
    expect(await faultsOf(readCostMatrix(file(',A,B\nMill,1,#N/A\nPort,2,#N/A')))).toHaveLength(2);
  });

  it('is read with more columns than a worksheet has', async () => {
    const customers = Array.from({ length: 20_000 }, (_, at) => at);
    const { body, reading } = await readCostMatrix(
      file(`depot,${customers.map((at) => `C${at}`)}\nA,${customers}`),
    );
    expect(body.costs).toEqual([customers]);
    expect(reading.tables[0].fields.at(-1).cells).toBe('B2:ACOG2');
  });
});

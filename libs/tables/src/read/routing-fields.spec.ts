import { faultsOf, file, files, STORED } from '../testing/files';
import { readList } from './read-list';
import { readProblem } from './read-problem';

const read = (kind, content) => readList(kind, file(content), { stored: STORED });
const itemsOf = async (kind, content) => (await read(kind, content)).body.items;
const window = (from, to, ...days) => ({ from, to, ...(days.length > 0 && { days }) });

describe('the routing fields', () => {
  it('of an order', async () => {
    const content =
      'Order no;Customer;Type;Product;Pallets;Weight (t);Volume (l);From;To;Ready;Service time;Requires;Depot;Truck;Splittable;Notes\n' +
      'SO-1;001;Collection;kegs;2;2,3;900;22:00;2:00;6.30;0:15;crane, ADR;gnt;T1;yes;Ring twice';
    expect(await itemsOf('orders', content)).toEqual([
      {
        id: 'SO-1',
        customer: '001',
        type: 'pickup',
        product: 'kegs',
        quantity: 2,
        measures: { kg: 2300, m3: 0.9 },
        windows: [window('22:00', '26:00')],
        readyAt: '06:30',
        serviceMinutes: 15,
        requires: ['crane', 'ADR'],
        depot: 'GNT',
        truck: 'T1',
        splittable: true,
        notes: 'Ring twice',
      },
    ]);
  });

  it.each([
    ['Weight (kg)\n"5,400.5"', 5400.5],
    ['Weight\n1.2 t', 1200],
    ['Weight (lb)\n1000', 453.59237],
    ['Gross weight,Net weight,Weight unit\n2,1.5,TO', 2000],
    ['Weight per pallet (kg)\n250', 1000],
  ])('of weight are in kilograms: %j', async (columns, kg) => {
    const content = `Customer,Pallets,${columns.replace('\n', '\n001,4,')}`;
    expect(await itemsOf('orders', content)).toEqual([{ customer: '001', quantity: 4, measures: { kg } }]);
  });

  it.each([
    [
      'Shift,Break\n22:00-06:00,02:00-02:30',
      { shift: window('22:00', '30:00'), breaks: [{ minutes: 30, ...window('26:00', '26:00') }] },
    ],
    [
      'Start,End,Days\n6:00,24:00,Fri-Mon',
      { shifts: [window('06:00', '24:00', 'mon', 'fri', 'sat', 'sun')] },
    ],
    [
      'Mon,Sat,Sun\n6-14,7-12,off',
      { shifts: [window('06:00', '14:00', 'mon'), window('07:00', '12:00', 'sat')] },
    ],
    [
      'Break (min),Break from,Break to\n45,11:30,13:30',
      { breaks: [{ minutes: 45, ...window('11:30', '13:30') }] },
    ],
    ['Break after (h),Break minutes\n4.5,45', { drivingBreak: { afterMinutes: 270, minutes: 45 } }],
    [
      'Max hours,Max km,Max stops,Returns,Skills\n9:30,400,20,no,crane',
      { maxHours: 9.5, maxKm: 400, maxStops: 20, returns: false, skills: ['crane'] },
    ],
    [
      'Fixed cost,€/km,Cost (EUR/h),Overtime after,Overtime cost\n€120,0.9,35,8,12',
      { fixedCost: 120, costPerKm: 0.9, costPerHour: 35, overtime: { afterHours: 8, costPerHour: 12 } },
    ],
  ])('of a truck: %j', async (columns, fields) => {
    const content = `Truck,Depot,Capacity,${columns.replace('\n', '\nT,GNT,18,')}`;
    expect(await itemsOf('trucks', content)).toEqual([{ id: 'T', depot: 'GNT', capacity: 18, ...fields }]);
  });

  it('of a customer with a row for each part of the week', async () => {
    const content =
      'Customer,Coordinates,Street,Zip,City,Tel,Days,From,To\nA,"51.2093, 3.2247",Kaai 1,8000,Brugge,0000,Mon-Tue,8 am,5 pm\nA,,,,,,Sat,9:00,12:00';
    expect(await itemsOf('customers', content)).toEqual([
      {
        id: 'A',
        lat: 51.2093,
        lon: 3.2247,
        address: 'Kaai 1, 8000 Brugge',
        phone: '0000',
        hours: [window('08:00', '17:00', 'mon', 'tue'), window('09:00', '12:00', 'sat')],
      },
    ]);
  });

  it('of a depot with a row for each product', async () => {
    expect(await itemsOf('depots', 'Depot,Product,Stock,Loading (h)\nGNT,lager,60,0.5\nGNT,cola,5,')).toEqual(
      [{ id: 'GNT', supply: 65, stock: { lager: 60, cola: 5 }, loadMinutes: 30 }],
    );
  });

  it('are left out of a stored list with a warning if they are wrong', async () => {
    const { body, reading } = await read(
      'orders',
      'Customer,Qty,Weight (kg),Depot\n001,1,90,GNT\n005,2,tbc,Main',
    );
    expect(body.items[1]).toEqual({ customer: '005', quantity: 2 });
    expect(reading.warnings).toEqual([
      expect.stringMatching(/^Cell C3: "tbc".*left out/),
      expect.stringMatching(/^Cell D3: .*"Main"/),
    ]);
  });

  it('part the rows that share an id and cannot be one order', async () => {
    const content = 'Order,Customer,Qty,To\nA,001,1,10:00\nA,001,2,\nA,005,3,\nA,001,4,12:00\nA/2,005,5,';
    const { body, reading } = await read('orders', content);
    expect(body.items.map(({ id }) => id)).toEqual(['A', 'A', 'A/3', 'A/4', 'A/2']);
    expect(reading.warnings).toEqual([expect.stringContaining('order "A" differ')]);
  });

  it('bring the customers that have coordinates, each at one place', async () => {
    const content = 'Customer,Name,Lat,Lon,Address,Qty\nN1,New shop,51.05,3.72,Kaai 1,4\nN1,,,,,2\n001,,,,,1';
    expect((await read('orders', content)).body.customers).toEqual([
      { id: 'N1', name: 'New shop', lat: 51.05, lon: 3.72, address: 'Kaai 1' },
    ]);
    expect(await faultsOf(read('orders', `${content}\nN1,,50.10,3.72,,1`))).toEqual([
      expect.stringMatching(/^C5: .*is 50.10 here, but 51.05/),
    ]);
  });
});

describe('lists with coordinates and no costs', () => {
  const DAY = {
    'a.csv': 'Depot,Lat,Lon\nGNT,51.05,3.72',
    'b.csv': 'Customer,Lat,Lon,Requires,Priority\nA,51.2,3.2,Tail Lift,high\nB,51.1,3.3,,',
    'c.csv': 'Truck,Depot,Capacity,Skills\nT,gnt,9,tail lift',
    'd.csv': 'Order,Customer,Product,Quantity\nSO-1,A,Lager,2\nSO-1,A,cola,1\n,a,lager,1',
    'e.csv': 'Depot,Product,Quantity\nGNT,lager,5',
  };
  const problemOf = async (changes, options?) =>
    (await readProblem(files({ ...DAY, ...changes }), options)).body;

  it('are a routing problem, whatever their files are called', async () => {
    expect(await problemOf({})).toEqual({
      depots: [{ id: 'GNT', lat: 51.05, lon: 3.72, stock: { lager: 5 } }],
      customers: [{ id: 'A', lat: 51.2, lon: 3.2, requires: ['tail lift'] }],
      trucks: [{ id: 'T', depot: 'GNT', capacity: 9, skills: ['tail lift'] }],
      orders: [
        {
          id: 'SO-1',
          customer: 'A',
          quantity: 3,
          priority: 1,
          lines: [
            { product: 'lager', quantity: 2 },
            { product: 'cola', quantity: 1 },
          ],
        },
        { id: 'row 4', customer: 'A', product: 'lager', quantity: 1, priority: 1 },
      ],
    });
  });

  it('need no list of customers if the orders have coordinates', async () => {
    const { 'a.csv': depots, 'c.csv': trucks } = DAY;
    const { body } = await readProblem(files({ depots, trucks, orders: 'Customer,GPS,Qty\nN,51.2 3.2,4' }));
    expect(body.customers).toEqual([{ id: 'N', lat: 51.2, lon: 3.2 }]);
  });

  it('take the hours of the date, from the option or from the orders', async () => {
    const weekly = { 'b.csv': 'Customer,Lat,Lon,Hours\nA,51.2,3.2,Mon-Fri 8-17; Sat 9-12' };
    const hoursOf = async (...request) => (await problemOf(...request)).customers[0].hours;
    expect(await hoursOf(weekly, { date: '2027-03-06' })).toEqual([window('09:00', '12:00')]);
    expect(await hoursOf({ ...weekly, 'd.csv': 'Order,Customer,Qty,Date\n1,A,1,2027-03-01' })).toEqual([
      window('08:00', '17:00'),
    ]);
    expect(await faultsOf(problemOf(weekly))).toEqual([expect.stringMatching(/needs a date.*date=/)]);
  });

  it('are refused for each wrong cell, since a route would break its rule', async () => {
    const faults = await faultsOf(
      problemOf({
        'b.csv': 'Customer,Lat,Lon\nA,,',
        'd.csv': 'Order,Customer,Qty,To\n1,A,1,9:00\n2,A,1,9:75\n3,Z,1,',
      }),
    );
    expect(faults.sort()).toEqual(
      [/^B2: .*no latitude/, /^B4: There is no customer "Z"/, /^D3: "9:75"/].map((cause) =>
        expect.stringMatching(cause),
      ),
    );
  });

  it('stay an allocation when the caller works out the costs', async () => {
    const contents = files({
      depots: 'Depot,Lat,Lon,Supply\nGNT,51,3,9',
      trucks: DAY['c.csv'],
      orders: 'Customer,Lat,Lon,Qty\nN,51.2,3.2,4',
    });
    expect((await readProblem(contents, { withoutCosts: true })).body).toEqual({
      depots: [{ id: 'GNT', lat: 51, lon: 3, supply: 9 }],
      customers: [{ id: 'N', lat: 51.2, lon: 3.2, demand: 4 }],
      trucks: [{ id: 'T', depot: 'GNT', capacity: 9 }],
    });
  });
});

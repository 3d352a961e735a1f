import { faultsOf, file, files, STORED, workbook } from '../testing/files';
import { readList } from './read-list';
import { readCostMatrix } from './read-matrix';

const read = (kind, content, options = {}) =>
  kind === 'lanes'
    ? readCostMatrix(file(content), { stored: STORED, ...options })
    : readList(kind, file(content), { stored: STORED, date: '2027-03-01', ...options });
const itemsOf = async (...request) => {
  const { body } = await read(...request);
  return body.items ?? body.lanes;
};
const warningsOf = async (...request) => (await read(...request)).reading.warnings.join('\n');

test('a note is read whole up to the longest that may be stored, and is never cut to fit', async () => {
  const withNote = (length) => `Customer,Quantity,Notes\n001,12,${'x'.repeat(length)}`;
  expect((await itemsOf('orders', withNote(2000)))[0].notes).toHaveLength(2000);
  expect(await itemsOf('orders', withNote(5000))).toEqual([{ customer: '001', quantity: 12 }]);
  expect(await warningsOf('orders', withNote(5000))).toMatch(/2,?000/);
});

describe('a column', () => {
  it.each([
    ['Order,Customer,No. of pallets\n45012,001,12', { id: '45012' }],
    ['Order no,Customer,Plts\n45012,001,12', { id: '45012' }],
    ['Order,Customer,Amount,Colli\nA1,001,€ 1440.00,12', { id: 'A1' }],
    ['Customer,Amount,Pallets\n001,1440.00,12', {}],
    ['ID,Customer account,Quantity\n005,001,12', {}],
    ['ID,Customer,Quantity\n1,001,12', {}],
    ['Customer,Quantity\n001,12 pal', {}],
    ['Customer,Order\n001,12', {}],
    ['Kürzel,Company,Quantity\nBruges,Acme Ltd,12', {}],
    ['Customer,Quantity,Open\n001,12,6', {}],
    ['Customer,Ship to,Quantity\n005,001,12', {}],
    ['Customer,Ship to,Quantity\n001,12 High Street,12', {}],
    ['Customer no,Customer name,Quantity\n77001,Bruges,12', {}],
    [
      'Sales order,Customer account,Name,Item number,Quantity,Unit,Net amount\nSO-1,001,Bruges,M1,12,pal,1440.00',
      { id: 'SO-1', product: 'M1' },
    ],
    [
      'Verkaufsbeleg;Pos.;Auftraggeber;Name;Auftragsmenge;ME;Nettowert\n4500012;10;001;Bruges;12;PAL;1.440,00',
      { id: '4500012' },
    ],
    ['Auftragsnr.;Kundennr.;Kundenname;Menge\nAB-1;001;Bruges;12', { id: 'AB-1' }],
    ['Order no,Customer,Quantity\nOrder no,Customer,Quantity\nA1,001,12', { id: 'A1' }],
  ])('is the customer or the quantity only if its values suit that: %j', async (content, more) => {
    expect(await itemsOf('orders', content)).toEqual([{ customer: '001', quantity: 12, ...more }]);
  });

  it.each([
    ['trucks', 'Truck,Depot,Pallets,Payload kg\nT,GNT,18,9000', { capacity: 18, limits: { kg: 9000 } }],
    ['trucks', 'Truck,Depot,Max load (t),Pallets\nT,GNT,2.3,18', { capacity: 18, limits: { kg: 2300 } }],
    ['trucks', 'Truck,Depot,Capacity,Pallets\nT,GNT,9000,18', { capacity: 18, limits: { kg: 9000 } }],
    ['trucks', 'Truck,Depot,Capacity (t)\nT,GNT,9', { capacity: 9, limits: { kg: 9000 } }],
    ['trucks', 'Kennzeichen;Standort;Stellplätze\nK-AB 12;GNT;33', { id: 'K-AB 12', capacity: 33 }],
    ['depots', 'Depot,Capacity,Current stock\nGNT,5000,60', { supply: 60 }],
    ['depots', 'Depot,Capacity,Stock on hand\nGNT,5000,60', { supply: 60 }],
    ['depots', 'Depot,Capacity,Safety stock\nGNT,5000,60', { supply: 5000 }],
    ['customers', 'No.,Name,Demand\n10001,North shop,14', { id: '10001', name: 'North shop' }],
    ['customers', 'Kürzel,Company,Demand\nNS,North shop,14', { id: 'NS', name: 'North shop' }],
    ['customers', 'Kürzel,Account,Demand\nNS,4711,14', { id: 'NS' }],
    ['customers', 'Contact,Company,Demand\nThe manager,North shop,14', { id: 'North shop' }],
    ['customers', 'No.,Name,Demand\n1,North shop,14', { id: 'North shop' }],
    ['customers', 'No.,Name,Demand\n10001,Total Wine,14', { id: 'Total Wine' }],
    ['lanes', 'Depot,Customer,Pallets,Rate per pallet,Cost\nGNT,001,12,6.10,73.20', { cost: 6.1 }],
    ['lanes', 'depot,customer,quantity,unitCost,cost\nGNT,001,12,6.1,73.2', { cost: 6.1 }],
    ['lanes', 'depot,customer,quantity,unitCost,cost\nGNT,001,1,6.1,6.1', { cost: 6.1 }],
    ['lanes', 'From,To,Km,Pallet rate\nGNT,001,52,6.10', { cost: 6.1 }],
  ])('of %s is told from its rivals in %j', async (kind, content, item) => {
    expect(await itemsOf(kind, content)).toMatchObject([item]);
  });

  it.each([
    ['orders', 'Order,Customer\n45012,001', /needs a column "quantity".*"Order" looks like ids/],
    ['orders', 'Order,Customer,Lots\n17,001,4', /needs a column "quantity".*"Lots"/],
    ['orders', 'Customer,Amount (EUR)\n001,1440', /"Amount \(EUR\)" holds money/],
    ['orders', 'Customer,Quantity\n001,4\n005,3\n005,€ 9', /^B4: "€ 9" is money/],
    ['orders', 'Product,Quantity\nCola,4', /needs a column "customer"/],
    ['orders', 'Customer,Qty,Pallets\n001,120,4', /Both "Qty" and "Pallets"/],
    ['orders', 'Customer,Pallets,Poids,Gewicht\n001,4,900,950', /Both "Poids" and "Gewicht"/],
    ['orders', 'Customer,Quantity,Unit\n001,12,PAL\n001,480,KG', /^C3: .*units: "PAL" and "KG"/],
    ['orders', 'Customer,Qty (pallets)\n001,12\n005,480 kg', /^B3: .*different units/],
    ['orders', 'Customer,Quantity\n1,12', /^A2: .*Did you mean "001"/],
    ['customers', 'Customer,Demand\n5.41235E+12,14', /"5.41235E\+12" is a long id/],
    ['lanes', 'Depot,001,005\n,6.1,7.8', /^A2: This depot has no name/],
    ['lanes', 'Depot,Customer,Pallets,Total cost\nGNT,001,12,73.2', /each line's total/],
    ['lanes', 'Depot,001,005\nGNT,6,on request\nANR,11,15', /^C2: "on request" is not a number/],
  ])('of %s is refused with its cause in %j', async (kind, content, cause) => {
    expect(await faultsOf(read(kind, content))).toEqual([expect.stringMatching(cause)]);
  });

  it.each([
    ['orders', 'Customer,Quantity,Order date\n001,4,2027-02-20', /Not used.*"Order date"/],
    ['orders', 'Customer,Quantity\n001,45012\n002,45013\n005,45014', /looks like a running number/],
    ['orders', 'Customer,Quantity,Backorder\n001,4,2', /Not used.*"Backorder"/],
    ['orders', 'Customer,Branch,Quantity\n001,005,4', /Not used.*"Branch"/],
    ['orders', 'Customer,Quantity,Weight\n001,4,heavy', /"Weight" was not used: it does not hold weights/],
    ['orders', 'Customer,Quantity,Weight\n001,4,900', /"Weight" has no unit, and was read as kg/],
    ['orders', 'Kunde,Menge\n001,1.200\n005,900', /"1.200" was read as 1.2.*decimal=comma/],
    ['trucks', 'Truck,Depot,Capacity,Status\nT,GNT,9,in repair', /Not used.*"Status"/],
    ['depots', 'Depot,Postcode\nGNT,9000', /No column gives the supply/],
    ['depots', 'Depot,Supply\nGNT,\nANR,4', /No supply is given for depot "GNT"/],
    [
      'lanes',
      'From,To,Rate,Minimum (EUR)\nGNT,001,6.10,45',
      /"Minimum \(EUR\)" was not used: it holds money/,
    ],
    ['lanes', 'Depot;001;005\nGNT; 6,10 € ; -   € ', /Cell C2: .* free/],
    ['lanes', 'Customer,Rate,Max\n001,6.1,40\n005,7.2,30', /read as a grid, with "Rate" and "Max"/],
    ['lanes', 'Depot,1,5\nGNT,6,7', /Did you mean "001"/],
  ])('of %s gets a warning in %j', async (kind, content, warning) => {
    expect(await warningsOf(kind, content)).toMatch(warning);
  });

  it('that is only a label gets no warning, and is listed as not used', async () => {
    const { reading } = await read('orders', 'Customer,Region,Quantity\n001,North,4\n005,West,3');
    expect(reading.warnings).toEqual([]);
    expect(reading.tables[0].fields[1]).toEqual({
      field: null,
      heading: 'Region',
      cells: 'B2:B3',
      samples: ['North', 'West'],
    });
    expect(reading.tables[0].choices).toEqual(expect.arrayContaining(['quantity', 'weight', 'from']));
  });

  it('of a workbook is read as its format shows it', async () => {
    const shown = (value, format) => ({ value, type: Number, format });
    const customers = await workbook({
      S: [
        ['Customer', 'Demand'],
        [shown(7, '"K"0000'), shown(14, '0 "pal"')],
        [shown(1005, '00\\-000'), shown(3, '#,##0')],
      ],
    });
    expect(await itemsOf('customers', customers)).toEqual([
      { id: 'K0007', demand: 14 },
      { id: '01-005', demand: 3 },
    ]);
    const orders = await workbook({
      S: [
        ['Customer', 'Amount', 'Colli', 'Weight', 'To'],
        ['001', shown(1440, '#,##0 [$€-407]'), 12, shown(1.5, '0.0 "t"'), shown(1, '[h]:mm')],
      ],
    });
    expect(await itemsOf('orders', orders)).toEqual([
      { customer: '001', quantity: 12, measures: { kg: 1500 }, windows: [{ from: '00:00', to: '24:00' }] },
    ]);
  });

  it('of a grid gets the price that is merged across it', async () => {
    const book = await workbook({
      S: [
        ['Depot', '001', '002', '005'],
        ['GNT', { value: 6.1, columnSpan: 2 }, null, 5.9],
        ['ANR', 11, 14, 12],
      ],
    });
    expect((await read('lanes', book)).body.costs).toEqual([
      [6.1, 6.1, 5.9],
      [11, 14, 12],
    ]);
  });
});

describe('the rules of the user', () => {
  const EXPORT = 'Asiakas,Lavat,Paino,Pakaste,Nosto,Tila,Quantity\n001,4,1.5,2,x,a,99\n005,2,1,0,,b,99';
  const columns = [
    'Asiakas=customer',
    'lavat=quantity',
    'Paino=weight:t',
    'Pakaste=measure:frozen',
    'E=skill:tail lift',
    'Tila=only:A',
    'Quantity=ignore',
  ];
  const ORDER = { customer: '001', quantity: 4, measures: { kg: 1500, frozen: 2 }, requires: ['tail lift'] };

  it('name fields and units, ignore columns and choose rows', async () => {
    const { body, reading } = await read('orders', EXPORT, { columns });
    expect(body.items).toEqual([ORDER]);
    expect(reading.tables[0].leftOut).toEqual([{ reason: 'filter', count: 1, rows: [3] }]);
  });

  it('are used again for the same headings, unless the request says otherwise', async () => {
    const mappings = [{ id: 'erp', ...(await read('orders', EXPORT, { columns })).mapping }];
    const { body, reading } = await read('orders', EXPORT.toUpperCase(), { mappings });
    expect([body.items, reading.tables[0].mapping]).toEqual([[ORDER], 'erp']);
    expect(
      await itemsOf('orders', EXPORT, { mappings, columns: ['Quantity=quantity', 'Tila=only:b'] }),
    ).toMatchObject([{ customer: '005', quantity: 99 }]);
    const longer = EXPORT.replace('\n', ',Uusi\n');
    expect(await faultsOf(read('orders', longer, { mappings }))).toEqual([
      expect.stringContaining('needs a column'),
    ]);
    expect(await itemsOf('orders', longer, { mappings, mapping: 'erp' })).toEqual([ORDER]);
  });

  it('must be chosen from when two mappings differ about the same headings', async () => {
    const mappings = ['A', 'B'].map((id) => ({
      id,
      tables: [{ content: 'orders', headings: ['Customer', 'A', 'B'], columns: [`${id}=quantity`] }],
    }));
    const content = 'Customer,A,B\n001,1,2';
    expect(await faultsOf(read('orders', content, { mappings }))).toEqual([
      expect.stringMatching(/"A" and "B".*mapping=/),
    ]);
    expect(await itemsOf('orders', content, { mappings, mapping: 'B' })).toMatchObject([{ quantity: 2 }]);
  });

  it('can be for one file only', async () => {
    const contents = files({ 'monday.csv': 'Customer,A,B\n001,1,2' });
    const { body } = await readList('orders', contents, { columns: ['monday!B=quantity'] });
    expect(body.items).toMatchObject([{ quantity: 2 }]);
  });

  it.each([
    ['Plts', /is no rule/],
    ['Plts=quantity', /No list has a column "Plts"/],
    ['Note=colour', /no field "colour". The choices are: customer, quantity/],
    ['Note=only:z', /No row has "z".*"a"/],
    ['Note=weight', /"a" is not a number/],
    ['Note=weight:stone', /no unit "stone"/],
  ])('are refused if they cannot be followed: %s', async (rule, cause) => {
    const faults = await faultsOf(read('orders', 'Customer,Quantity,Note\n001,4,a', { columns: [rule] }));
    expect(faults).toContainEqual(expect.stringMatching(cause));
  });

  it('can be written from a refusal, which shows the columns', async () => {
    const { reading } = await read('orders', 'Customer,Lavat\n001,4').catch((error) => error);
    expect(reading.tables[0].fields).toMatchObject([
      { field: 'customer' },
      { field: null, heading: 'Lavat', samples: ['4'] },
    ]);
  });
});

import { edited, faultsOf, file, FIRST_SHEET, STORED, workbook } from '../testing/files';
import { readList } from './read-list';

const read = (content, options = {}, kind = 'orders') =>
  readList(kind, file(content), { stored: STORED, date: '2027-03-01', ...options });

async function expectRead(content, quantities, warning, options?, kind?) {
  const { body, reading } = await read(content, options, kind);
  expect(body.items.map(({ quantity, demand }) => quantity ?? demand)).toEqual(quantities);
  expect(reading.warnings.join('\n')).toMatch(warning);
}

describe('no row is dropped or counted in silence:', () => {
  it.each([
    ['Customer,Quantity\n001,4\nTotal Wine,4\n005,6', [4, 4, 6], /^$/],
    ['Customer,Quantity\n001,4\n005,6\nTotal Wine,10', [4, 6, 10], /^$/],
    [
      'Customer,Item,Quantity\n001,Cola,4\n001,Tonic,3\n001,Subtotal,7\n005,Cola,6\n005,Total,6',
      [4, 3, 6],
      /totals: rows 4, 6/,
    ],
    [
      'Customer,Quantity\n001,4\n001,3\n001 Total,7\n005,2\nTotal 005,2\nGrand Total,9',
      [4, 3, 2],
      /totals: rows 4, 6, 7/,
    ],
    ['Kunde;Menge\n001;14\n005;9\nGesamtergebnis;23', [14, 9], /totals: row 4/],
    ['Customer,Item,Quantity\n001,Cola,4\n001,Tonic,3\n001,,7', [4, 3, 7], /Row 4: It looks like a total/],
    ['Order,Customer,Quantity\nNorth\nA,001,4\n\nPrinted by: stock system', [4], /remarks: rows 2, 5/],
    ['Customer,Quantity,Status\n001,12,Confirmed\n005,30,Cancelled', [12], /^[^\n]*cancelled: row 3.$/],
    ['Customer,Quantity,Cancelled\n001,12,no\n005,30,yes', [12], /cancelled: row 3/],
    [
      'Customer,Quantity,Status\n001,12,Open\n005,30,On hold',
      [12, 30],
      /"On hold" were all counted.*only:Open/,
    ],
    ['Customer,Quantity,Note\n001,12,\n005,30,cancelled', [12, 30], /note says cancelled: row 3/],
    ['Customer,Quantity,Start date\n001,4,2025-06-01\n005,6,2026-01-15', [4, 6], /every row was counted/],
    ['Customer,Quantity,Note\n001,7,5\n005,3', [7, 3], /"7,5" was read as two cells/],
    ['Order,Customer,Quantity\nA,001,4\nA,001,4', [4, 4], /more than once for order "A"/],
  ])('%j', (content, quantities, warning) => expectRead(content, quantities, warning));

  it('a new customer whose name starts with Total', () =>
    expectRead(
      'Customer,Demand\nAsh,4\nTotal Energies,4\nBeech,6',
      [4, 4, 6],
      /Row 3: It looks like a total/,
      {},
      'customers',
    ));

  it('a total that adds up the coordinates too, and a customer called Total that has its own', async () => {
    const places = 'Customer,Lat,Lon,Demand\nAsh,51,3,4\nBeech,50,4,6\n';
    await expectRead(`${places}Total,101,7,10`, [4, 6], /totals: row 4/, {}, 'customers');
    await expectRead(`${places}Total,50.5,3.5,2`, [4, 6, 2], /Row 4: It looks like a total/, {}, 'customers');
  });

  it('a row in which a decimal comma made one more cell', async () => {
    expect(await faultsOf(read('Customer,Quantity,Note\n001,7,5,\n005,3,'))).toEqual([
      expect.stringMatching(/^D2: This row has 4 cells/),
    ]);
  });

  it('rows that are hidden or struck through', async () => {
    const rows = [
      ['Customer', 'Quantity'],
      ['001', 6],
      ['002', 60],
      ['005', { value: 9, textDecoration: { strikethrough: true } }],
    ];
    const book = edited(await workbook({ S: rows }), {
      [FIRST_SHEET]: (xml) => xml.replace('<row r="3"', '<row r="3" hidden="1"'),
    });
    await expectRead(book, [6, 60, 9], /filtered out: row 3.*hiddenRows=skip.*\n.*struck through: row 4/);
    await expectRead(book, [6], /Left out as hidden or struck through: rows 3, 4/, { hiddenRows: 'skip' });
  });
});

describe('the date of an order', () => {
  const dated = (first, second, heading = 'Date') =>
    `Customer;Quantity;${heading}\n001;1;${first}\n001;2;${second}`;

  it.each([
    ['2027-03-01', '2027-03-02'],
    ['01.03.2027', '02.03.2027'],
    ['01/03/2027', '13/03/2027'],
    ['3/1/27', '3/15/27'],
    ['Mon 1 Mar', 'Tue 2 Mar'],
    ['March 1, 2027', '1. Dezember 2027'],
    ['2027-03-01 08:00:00', '2027-02-28 08:00:00'],
    ['20270301', '20270302'],
    ['46447', '46448'],
    ['46447,25', '46448,25'],
    ['Monday', 'Tuesday'],
  ])('keeps %s and leaves out %s', (first, second) =>
    expectRead(dated(first, second), [1], /another date than 2027-03-01: row 3/),
  );

  it('is that of delivery, and not that on which it was placed', async () => {
    await expectRead(
      'Customer,Quantity,Order date,Del. date\n001,1,2027-02-20,2027-03-01\n001,2,2027-03-01,2027-03-02',
      [1],
      /row 3/,
    );
  });

  it('is not what a column of due dates, of numbers, or of the last count of stock holds', async () => {
    await expectRead(dated('2027-03-05', '2027-03-09', 'Due date'), [1, 2], /every row was counted/);
    await expectRead(dated(30, 14, 'Days'), [1, 2], /"30" is not a date/);
    await expectRead('Depot,Quantity,Date\nGNT,5,2027-02-28', [5], /every row was counted/, {}, 'stock');
  });

  it('has its day or its month first as the option says, or as the only reading that fits the day', async () => {
    const content = dated('01/03/2027', '03/01/2027');
    await expectRead(content, [1], /row 3/, { dateOrder: 'day-first' });
    await expectRead(content, [2], /row 2/, { dateOrder: 'month-first' });
    await expectRead(dated('01/03/2027', '01/03/2027'), [1, 2], /"01\/03\/2027" was read as 2027-03-01/);
  });

  it.each([
    [dated('01/03/2027', '03/01/2027'), {}, /day or its month first.*dateOrder=/],
    [dated('2027-03-08', '2027-03-08'), {}, /No row is for 2027-03-01.*"2027-03-08".*Date=ignore/],
    [dated('2027-03-01', 'soon'), {}, /^C3: "soon" is not a date/],
    [dated('2027-03-01', '2027-03-02', 'Wanneer'), {}, /Wanneer=date/],
    [dated('2027-03-01', '2027-03-02'), { date: undefined }, /several days.*date=2027-03-01/],
  ])('is never added up with another: %j', async (content, options, cause) => {
    expect(await faultsOf(read(content, options))).toEqual([expect.stringMatching(cause)]);
  });
});

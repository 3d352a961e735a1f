import iconv from 'iconv-lite';
import { edited, faultsOf, file, files, FIRST_SHEET, workbook } from '../testing/files';
import { readList } from './read-list';

const itemsOf = async (content, options = {}, kind = 'depots') =>
  (await readList(kind, file(content), options)).body.items;
const faultsIn = (content, options = {}, kind = 'depots') => faultsOf(readList(kind, file(content), options));

const CLEAN = 'id,supply\n007,1200.5\nLa Louvière,30\n';
const DEPOTS = [
  { id: '007', supply: 1200.5 },
  { id: 'La Louvière', supply: 30 },
];

describe('a list as people save it', () => {
  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 with no mark': iconv.encode(CLEAN, 'utf-16be'),
      'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'accents as macOS stores them': CLEAN.normalize('NFD'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n'),
      'semicolons and decimal commas': 'id;supply\n007;1200,5\nLa Louvière;30',
      'thousands points': 'id;supply\n007;1.200,5\nLa Louvière;30',
      'thousands commas and currency': 'id,supply\n007,"$1,200.50"\nLa Louvière,$30',
      'a declared separator': 'sep=;\nid;supply\n007;1200,5\nLa Louvière;30',
      'stray spaces and capitals': ' ID , SUPPLY \n 007 , "1200.5" \n La\u00a0 Louvière\u200b , 30 ',
      'synonyms in another order': 'Capacity (t),Warehouse No.\n1200.5,007\n30,La Louvière',
      'empty rows and columns': ',,,\n,id,supply,\n\n,007,1200.5,\n   \n,La Louvière,30,\n,,,\n',
      'a title and export details': `Depots, week 9\nDate:,2027-03-01\nDepot:,all\n\n${CLEAN}`,
      'a row of units': CLEAN.replace('\n', '\n,(pallets)\n'),
      'a totals row and a remark': `${CLEAN}TOTAL,1230.5\n\nSource: stock system`,
      'a total that names its amount': `${CLEAN}Total supply,1230.5\nCounted at six this morning`,
      'a total for each region': 'id,supply\n007,1200.5\nNorth total,1200.5\nLa Louvière,30\nSouth total,30',
      'a row counter': 'No,Depot,Supply\n1,007,1200.5\n2,La Louvière,30\n,Total,1230.5',
      'a totals row with no label': `${CLEAN},1230.5`,
      'subtotals and a repeated header':
        'id,supply\n007,1200.5\nSubtotal,1200.5\nid,supply\nLa Louvière,30\nTotal,30',
      'a column that we do not know':
        'id,postcode,supply,notes\n007,9000,1200.5,"two\nlines, ""quoted"""\nLa Louvière,7100,30,',
      'no header': CLEAN.slice('id,supply\n'.length),
      'headings in another language': CLEAN.replace('id,supply', 'Varasto,Määrä'),
      'the header that pandas writes': CLEAN.replace('id,supply', ',0'),
      'ids guarded from Excel': CLEAN.replace('007', '="007"'),
      'columns aligned with spaces':
        'Stock list\n\nid           supply\n007          1200,5\nLa Louvière      30',
      'a Markdown table in its fence':
        '```\n| id | supply |\n|---|--:|\n| 007 | 1200.5 |\n| La Louvière | 30 |\n```',
    }),
  )('is read the same with %s', async (_, content) => {
    expect(await itemsOf(content)).toEqual(DEPOTS);
  });

  it('reads Chinese headings and names in GBK, and says that the encoding is a guess', async () => {
    const { body, reading } = await readList('depots', file(iconv.encode('仓库,库存\n北京,5\n甲,6', 'gbk')));
    expect(body.items).toEqual([
      { id: '北京', supply: 5 },
      { id: '甲', supply: 6 },
    ]);
    expect(reading.warnings).toEqual([expect.stringMatching(/read as gbk.*仓库/)]);
  });

  it.each([
    ['windows-1251', 'Нижний Новгород'],
    ['cp932', '横浜センター'],
  ])('tells %s from its shape', async (encoding, id) => {
    expect(await itemsOf(iconv.encode(`id,supply\n${id},5`, encoding))).toEqual([{ id, supply: 5 }]);
  });

  it('takes an encoding that it cannot tell, and refuses bytes that do not fit one', async () => {
    const polish = iconv.encode('id,supply\nŁódź,5', 'windows-1250');
    expect(await itemsOf(polish, { encoding: 'Windows-1250' })).toEqual([{ id: 'Łódź', supply: 5 }]);
    expect(await faultsIn(polish, { encoding: 'utf-8' })).toEqual([
      expect.stringMatching(/^2: .*not valid utf-8/),
    ]);
    expect(await faultsIn(polish, { encoding: 'klingon' })).toEqual([
      expect.stringContaining('no encoding "klingon"'),
    ]);
    const stray = Buffer.concat([Buffer.from(`${CLEAN}Li`), Buffer.from([0xe8]), Buffer.from('ge,4')]);
    expect(await faultsIn(stray)).toEqual([expect.stringMatching(/^4: .*not valid utf-8.*encoding=/)]);
  });

  it('keeps a customer who is called Total, and warns of a last row that might be one', async () => {
    expect(await itemsOf('customer,qty\nA,5\nTotal,2\nB,1', {}, 'customers')).toHaveLength(3);
    const { body, reading } = await readList('customers', file('customer,qty\nA,5\nTotal,2'));
    expect(body.items).toEqual([{ id: 'A', demand: 5 }]);
    expect(reading.warnings).toEqual([expect.stringMatching(/^Row 3: .*not the sum/)]);
  });

  it('reads the other fields by their usual headings', async () => {
    const customers =
      'Customer ID;Customer name;Latitude;Longitude;Daily demand kg;Prio\nC1;Quay 4;51,054;3,717 W;12;High';
    expect(await itemsOf(customers, {}, 'customers')).toEqual([
      { id: 'C1', name: 'Quay 4', lat: 51.054, lon: -3.717, demand: 12, priority: 1 },
    ]);
    expect(await itemsOf('Vehicle,Driver,Home depot,Payload,Trips\nT1,Early,A,24,', {}, 'trucks')).toEqual([
      { id: 'T1', depot: 'A', capacity: 24 },
    ]);
    expect(await itemsOf('Order no,Client,Pallets\n1,C1,4\n2,C1,5', {}, 'orders')).toEqual([
      { id: '1', customer: 'C1', quantity: 4 },
      { id: '2', customer: 'C1', quantity: 5 },
    ]);
  });
});

describe('a number such as 1,234', () => {
  const suppliesOf = async (content, options?) =>
    (await itemsOf(content, options)).map(({ supply }) => supply);

  it.each([
    ['id;supply\nA;1,234\nB;2,5', [1.234, 2.5]],
    ['id;supply\nA;1,234\nB;2.5', [1234, 2.5]],
    ['id;supply\nA;1.234\nB;2,5', [1234, 2.5]],
    ['id,supply\nA,"1,234"\nB,"2,5"', [1.234, 2.5]],
    ['id,supply\nA,1.234\nB,7', [1.234, 7]],
    ['id,supply\nA,"1,200"\nB,900', [1200, 900]],
    ['id\tsupply\nA\t$1,234', [1234]],
  ])('is settled by the rest of %j', async (content, supplies) => {
    expect(await suppliesOf(content)).toEqual(supplies);
  });

  it.each([
    'id,supply\nA,"1,234"\nB,7',
    'id;supply\nA;1,234\nB;7',
    'id;supply\nA;1.234',
    'id\tsupply\nA\t1,234\nB\t1,5\nC\t1.5',
  ])('is refused in %j, with the option that settles it', async (content) => {
    expect(await faultsIn(content)).toEqual([
      expect.stringMatching(/^B2: .*ambiguous.*decimal=point.*decimal=comma/),
    ]);
  });

  it('follows the option, and refuses what contradicts it', async () => {
    expect(await suppliesOf('id;supply\nA;1,234', { decimal: 'point' })).toEqual([1234]);
    expect(await faultsIn('id;supply\nA;2,5', { decimal: 'point' })).toEqual([
      'B2: "2,5" is not a number with decimal=point.',
    ]);
  });

  it('is refused when its comma has split the cell', async () => {
    expect(await faultsIn('id,supply\nA,1,200\nB,7')).toEqual([
      expect.stringMatching(/^C2: This row has 3 cells/),
    ]);
    expect(await faultsIn('id,supply,notes\nA,1,200,\nB,7,')).toEqual([
      expect.stringMatching(/^D2: This row has 4 cells/),
    ]);
  });
});

describe('a list that is wrong', () => {
  it('has all its faults named at once, by cell', async () => {
    expect(await faultsIn('Depots\n\nid,supply\nA,lots\n,4\nB,\nA,1')).toEqual([
      'B4: "lots" is not a number.',
      'A5: This depot has no name.',
      'A7: Depot "A" is listed already, in cell A4.',
    ]);
  });

  it.each([
    ['', /empty/],
    ['id,supply\n', /no depots under the header/],
    ['depot,stock,inventory\nA,1,2', /Both "stock" and "inventory"/],
    ['id,supply\n"A,1\nB,2', /^2: The quotes/],
    ['customer,qty\nC,1', /needs a column "depot".*"customer", "qty"/],
    ['id,demand\nC,1', /No list of depots.*customers/],
    ['truck,depot,capacity\nT,A,1', /No list of depots.*trucks/],
    ['Depot,X,Supply\nA,1,5\nDemand,5,5', /No list of depots.*costs/],
    ['<html><table></table></html>', /web page/],
    ['%PDF-1.7', /PDF/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls /],
    [Buffer.from(Array.from({ length: 256 }, (_, at) => at)), /not a table/],
  ])('is refused with its cause: %j', async (content, cause) => {
    expect(await faultsIn(content)).toEqual([expect.stringMatching(cause)]);
  });

  it('is refused rather than half read when two files hold it', async () => {
    expect(await faultsOf(readList('depots', files({ 'a.csv': CLEAN, 'b.csv': CLEAN })))).toEqual([
      expect.stringContaining('so does a.csv'),
    ]);
  });
});

describe('a list in a workbook', () => {
  const rows = (supply) => [
    ['id', 'supply'],
    ['A', supply],
  ];
  const withSupplyCell = async (cell) =>
    edited(await workbook({ S: rows(5) }), {
      [FIRST_SHEET]: (xml) => xml.replace(/<c r="B2".*?<\/c>/, cell),
    });

  it('has its cells read as they are shown', async () => {
    const book = await workbook({
      S: [
        ['id', 'supply'],
        [{ value: 7, type: Number, format: '000' }, 0.1 + 0.2],
        ['R&D 🚚', '1.200,5'],
      ],
    });
    expect(await itemsOf(book)).toEqual([
      { id: '007', supply: 0.3 },
      { id: 'R&D 🚚', supply: 1200.5 },
    ]);
    expect(await itemsOf(await withSupplyCell('<c r="B2"><f>2*3</f><v>6</v></c>'))).toEqual([
      { id: 'A', supply: 6 },
    ]);
    expect(
      await itemsOf(await withSupplyCell('<c t="inlineStr"><is><r><t>1</t></r><r><t>&#50;</t></r></is></c>')),
    ).toEqual([{ id: 'A', supply: 12 }]);
  });

  it('has its errors, unworked formulas and dates refused, not taken for empty cells or numbers', async () => {
    const dated = await workbook({ S: rows({ value: new Date('2027-05-01'), type: Date, format: 'd-mmm' }) });
    expect(await faultsIn(await withSupplyCell('<c r="B2" t="e"><v>#N/A</v></c>'))).toEqual([
      expect.stringMatching(/^B2: .*error #N\/A/),
    ]);
    expect(await faultsIn(await withSupplyCell('<c r="B2"><f>2*3</f><v/></c>'))).toEqual([
      expect.stringMatching(/^B2: .*no stored result/),
    ]);
    expect(await faultsIn(dated)).toEqual([expect.stringMatching(/^B2: The date "2027-05-01"/)]);
  });

  it('is found among notes, and must be chosen from among its like', async () => {
    const book = await workbook({ Notes: [['Ask the yard first']], Monday: rows(1), Tuesday: rows(2) });
    expect(await faultsIn(book)).toEqual([expect.stringContaining('sheet="Monday"')]);
    expect(await itemsOf(book, { sheet: ['tuesday'] })).toEqual([{ id: 'A', supply: 2 }]);
    expect(await faultsIn(book, { sheet: ['Friday'] })).toEqual([
      expect.stringMatching(/no sheet "Friday".*"Monday"/),
    ]);
    const hidden = edited(book, {
      'xl/workbook.xml': (xml) => xml.replace('name="Monday"', 'name="Monday" state="hidden"'),
    });
    expect(await itemsOf(hidden)).toEqual([{ id: 'A', supply: 2 }]);
  });

  it('is refused when the workbook is cut short', async () => {
    expect(await faultsIn((await workbook({ S: rows(1) })).subarray(0, 900))).toEqual([
      expect.stringContaining('damaged'),
    ]);
  });
});

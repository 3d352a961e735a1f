import { zipSync } from 'fflate';
import { diceOf } from './dice';
import { changedUpload } from './tables';
import { afterSome, damagedBytes, edited, NUMBERS, oddText, withOneChanged } from './texts';

const FORMATS = ['000', '"K"0000', '0.0 "kg"', '[$€-x] #,##0.00;(0)', '[h]:mm', 'dd/mm/yyyy hh:mm', '0%'];
const STYLES = [0, 14, 20, 44, ...FORMATS.map((_, at) => 164 + at)];
const VALUES = [
  '',
  'A0',
  'A1',
  'B2',
  'XFD1',
  'ZZZ9999999',
  'A1:A9999999',
  'A1:XFD2',
  'C3:A1',
  's',
  'b',
  'e',
  'd',
  'str',
  'hidden',
  '../x',
];
const MARKUP = [
  ...[
    '<',
    '>',
    '"',
    '&',
    '&#x110000;',
    '&#0;',
    '&#xD800;',
    '_x0000_',
    '_xD800_',
    '<![CDATA[',
    '<!--',
    '<?',
    '<!DOCTYPE a [<!ENTITY a "a">]>',
  ],
  ...[
    '<row>',
    '</row>',
    '<row/>',
    '<c>',
    '</c>',
    '<c><v>1</v></c>',
    '<f>A1</f>',
    '<rPh><t>a</t></rPh>',
    '<si/>',
    '<strike/>',
    '<xf/>',
  ],
  ...[' hidden="1"', ' state="hidden"', ' a="1"', '<mergeCell ref="A1:A4"/>', '<sheet name="x" r:id="s0"/>'],
];

const escaped = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const each = (items, write) => items.map(write).join('');
const reference = (row, column) => String.fromCharCode(65 + (column % 26)) + (row + 1);

function sheetXml(dice, { rows, isVictim }, strings) {
  function cellXml(text, row, column) {
    const style = isVictim && dice.oneIn(12) ? dice.below(STYLES.length + 1) : 0;
    const start = `<c r="${reference(row, column)}" s="${style}"`;
    if (text === '') return `${start}/>`;
    if (!Number.isNaN(Number(text))) return `${start}><v>${text}</v></c>`;
    return dice.oneIn(4)
      ? `${start} t="inlineStr"><is><r><t>${escaped(text)}</t></r></is></c>`
      : `${start} t="s"><v>${strings.push(text) - 1}</v></c>`;
  }
  const corner = () => reference(dice.below(4), dice.below(4));
  const merged =
    isVictim && dice.oneIn(3) ? dice.some(3, () => `<mergeCell ref="${corner()}:${corner()}"/>`) : [];
  const rowXml = (cells, row) =>
    `<row r="${row + 1}"${isVictim && dice.oneIn(20) ? ' hidden="1"' : ''}>${each(cells, (text, column) => cellXml(text, row, column))}</row>`;
  return `<worksheet><sheetData>${each(rows, rowXml)}</sheetData><mergeCells>${merged.join('')}</mergeCells></worksheet>`;
}

/** Written by hand, since no writer makes all that the reader must expect. */
function partsOf(dice, sheets) {
  const strings = [];
  const formats = FORMATS.map((code) => (dice.oneIn(10) ? edited(dice, code) : code));
  return {
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/sheet${at}.xml`, sheetXml(dice, sheet, strings)])),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${dice.below(2)}"/><sheets>${each(sheets, ({ name }, at) => `<sheet name="${escaped(name)}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, (_, at) => `<Relationship Id="s${at}" Type="worksheet" Target="sheet${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${escaped(text)}</t></si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`)}</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>${each(STYLES, (id) => `<xf numFmtId="${id}" fontId="0"/>`)}<xf fontId="1"/></cellXfs></styleSheet>`,
  };
}

function changedXml(dice, sound) {
  const value = () => dice.pick([dice.pick(VALUES), dice.pick(NUMBERS), escaped(oddText(dice))]);
  return afterSome(
    dice,
    sound,
    (xml) => withOneChanged(dice, xml, /(?<==")[^"]*/g, value),
    (xml) => withOneChanged(dice, xml, /(?<=<row r=")[^"]*|(?<=<v>)[^<]*/g, value),
    (xml) =>
      withOneChanged(dice, xml, /<[^<>]*>/g, (tag) => dice.pick(['', tag + tag, tag + dice.pick(MARKUP)])),
    (xml) =>
      withOneChanged(dice, xml, /<(\w+)[^<>]*>[^<]*<\/\1>/g, (whole) =>
        nested(dice.pick([1, 1, 3, 20_000]), dice.pick(['t', 'v', 'c', 'si', 'row', 'rPh']), whole),
      ),
    (xml) => edited(dice, xml, () => dice.pick(MARKUP)),
  );
}

function zipped(parts, level) {
  const entries = Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: '2027-03-01' }));
}

/** A workbook of one sheet, from its XML and that of its shared strings. */
export const workbookOf = (sheet, strings = '') =>
  zipped(
    {
      ...partsOf(diceOf(''), [{ name: 'Sheet', rows: [] }]),
      'xl/sheet0.xml': `<worksheet>${sheet}</worksheet>`,
      'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    },
    0,
  );

export const nested = (depth, element, inner) =>
  `<${element}>`.repeat(depth) + inner + `</${element}>`.repeat(depth);

export const workbookUpload = (dice) =>
  changedUpload(dice, (sheets) => {
    const parts = partsOf(dice, sheets);
    const path = dice.oneIn(2) ? 'xl/sheet0.xml' : dice.pick(Object.keys(parts));
    if (dice.oneIn(40)) delete parts[path];
    else if (dice.oneIn(2)) parts[path] = changedXml(dice, parts[path]);
    const zip = zipped(parts, dice.below(2));
    return [{ name: 'book.xlsx', content: dice.oneIn(8) ? damagedBytes(dice, zip) : zip }];
  });

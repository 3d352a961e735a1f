import { type Cell, textOf } from '../sheets/sheet';
import { parseNumeral } from './numeral';

export type Dimension = 'count' | 'weight' | 'volume' | 'money' | 'time' | 'distance';

export interface Unit {
  name: string;
  dimension: Dimension;
  /** How many kilograms, cubic metres, minutes or kilometres it is. */
  size: number;
}

/** Each unit's spellings, with its name first. An English plural need not be listed. */
const SPELLINGS: Record<Dimension, Record<string, number>> = {
  count: {
    'pallet pal plt pall palette paletten palet palletten epal europallet stellplatze 托盘': 1,
    'unit piece pc pce ea each stk stuck st stuk 件': 1,
    'case cs': 1,
    'box boxes doos dozen': 1,
    'carton ctn karton': 1,
    'crate krat kratten kiste kisten': 1,
    'colli coli collo kolli parcel package pkg bulto': 1,
    'keg barrel drum': 1,
    'cage rollcage rollcontainer': 1,
    bag: 1,
    bottle: 1,
    tote: 1,
  },
  weight: {
    'kg kilo kilogram kilogramme 公斤': 1,
    't ton tonne tonnen mt 吨': 1000,
    'g gram': 0.001,
    'lb lbs': 0.45359237,
  },
  volume: {
    'm3 cbm': 1,
    'l litre liter ltr': 0.001,
    'hl hectolitre': 0.1,
    'ft3 cuft cbf': 0.028316846592,
  },
  money: { 'money eur euro usd gbp chf dollar pln sek nok dkk czk cny rmb jpy inr cad aud': 1 },
  time: { 'min minute minuten': 1, 'h hr hour std stunden uur heure': 60, 'sec second': 1 / 60 },
  distance: { 'km kilometre kilometer': 1, 'mile mi': 1.609344 },
};

const UNITS = new Map(
  Object.entries(SPELLINGS).flatMap(([dimension, units]) =>
    Object.entries(units).flatMap(([spellings, size]) => {
      const words = spellings.split(' ');
      const unit = { name: words[0], dimension: dimension as Dimension, size };
      return words.map((word) => [word, unit] as const);
    }),
  ),
);

/** The unit that this word is, such as `Pallets`, `m³` or `€`. */
export function unitNamed(word: string): Unit | undefined {
  if (/\p{Sc}/u.test(word)) return UNITS.get('money');
  const plain = word
    .normalize('NFKD')
    .replace(/[\p{M}. ]/gu, '')
    .toLowerCase();
  return UNITS.get(plain) ?? (plain.length > 2 ? UNITS.get(plain.replace(/s$/, '')) : undefined);
}

/** The unit that a heading such as `Payload (t)` states. In `Stock in kg per pallet` it is the kilogram. */
export function unitIn(text: string): Unit | undefined {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const inBrackets = /[([（](.*)[)\]）]/.exec(spaced)?.[1] ?? '';
  for (const part of [inBrackets, spaced]) {
    const words = part.split(/\bper\b|\//i)[0].match(/\p{Sc}|[\p{L}\p{N}]+/gu) ?? [];
    const units = words.flatMap((word) => unitNamed(word) ?? []);
    const unit = units.find(({ dimension }) => dimension === 'money') ?? units.at(-1);
    if (unit) return unit;
  }
  return undefined;
}

export interface Measured {
  number: Cell;
  unit?: Unit;
}

const WITH_UNIT = /^([^\p{L}]*\d\.?) ?(\p{L}[\p{L}3³]{0,14})\.?$/u;

/** Parts `12 pal` into its number and its unit. Any other cell is returned as its number. */
export function splitUnit(cell: Cell): Measured {
  if (typeof cell !== 'string' || /^[\d.,]*$/.test(cell)) return { number: cell };
  const text = textOf(cell);
  if (parseNumeral(cell))
    return { number: cell, unit: /\p{Sc}|\p{L}{2}|[元円]/u.test(text) ? UNITS.get('money') : undefined };
  const [, number, word = ''] = WITH_UNIT.exec(text) ?? [];
  const unit = unitNamed(word);
  return unit ? { number, unit } : { number: cell };
}

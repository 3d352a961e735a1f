import { type Cell, textOf } from '../sheets/sheet';
import { MEASURES, OTHERS, PARTIES, QUALIFIERS, UNITS } from './vocabulary';

type Party = keyof typeof PARTIES;

/** What a heading says its column holds. */
export type Concept = Party | `${Party}${'Id' | 'Name'}` | keyof typeof MEASURES | keyof typeof OTHERS;

const LONGEST_HEADING = 80;

function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase();
  return (plain.match(/[\p{L}\d]+/gu) ?? []).map((word) =>
    word.replace(/(?<=..)ies$/, 'y').replace(/(?<=..[^s])s$/, ''),
  );
}

const keysOf = (phrases: string) => phrases.split(',').map((phrase) => wordsOf(phrase).join(''));

const CONCEPTS = new Map(
  Object.entries({ ...PARTIES, ...MEASURES, ...OTHERS }).flatMap(([concept, phrases]) =>
    keysOf(phrases).map((key) => [key, concept as Concept] as const),
  ),
);
const UNIT_WORDS = new Set(keysOf(UNITS));
const QUALIFIER_WORDS = new Set(keysOf(QUALIFIERS));

const isParty = (concept: Concept | undefined): concept is Party =>
  concept !== undefined && concept in PARTIES;

/** Who a column names: the depot, whether by its id or by its name. */
export function partyOf(concept: Concept | undefined): Party | undefined {
  const party = concept?.replace(/(Id|Name)$/, '') as Concept | undefined;
  return isParty(party) ? party : undefined;
}

const areUnits = (words: string[]) =>
  /^(per|in)$/.test(words[0]) || words.every((word) => UNIT_WORDS.has(word));

function conceptOfWords(words: string[]): Concept | undefined {
  const whole = CONCEPTS.get(words.join(''));
  if (whole ?? words.length < 2) return whole;
  for (let length = words.length - 1; length > 0; length--) {
    const head = CONCEPTS.get(words.slice(0, length).join(''));
    if (head && head in MEASURES && areUnits(words.slice(length))) return head;
  }
  const first = CONCEPTS.get(words[0]);
  const limitsLane = first === 'min' || first === 'max';
  if (!isParty(first) && !limitsLane && !QUALIFIER_WORDS.has(words[0])) return undefined;
  const rest = conceptOfWords(words.slice(1));
  if (limitsLane) return rest === 'quantity' ? first : first === 'max' ? rest : undefined;
  if (!isParty(first)) return rest;
  if (rest === 'id' || rest === 'number') return `${first}Id`;
  if (partyOf(rest) === first) return rest;
  return rest === 'name' ? `${first}Name` : partyOf(rest) ? undefined : rest;
}

export function conceptOf(heading: Cell): Concept | undefined {
  const text = textOf(heading);
  if (text === '' || text.length > LONGEST_HEADING) return undefined;
  const words = wordsOf(text.replace(/(?<=.)[([（].*[)\]）]/, ''));
  // "Pallets" alone names a quantity, but a lone letter is more likely a customer.
  return (
    conceptOfWords(words) ??
    (/^(pallet|unit|ton|tonne|kg|case|litre|liter)$/.test(words.join(' ')) ? 'quantity' : undefined)
  );
}

/** A cell of the row of units that some tables have under their header: `kg`, `(t)`, `€/pallet`. */
export function isUnit(cell: Cell): boolean {
  const text = textOf(cell);
  return /^[([].*[)\]]$/.test(text) || wordsOf(text).every((word) => word === 'per' || UNIT_WORDS.has(word));
}

/** Every concept that a file's or a sheet's name mentions. */
export function conceptsIn(name: string): Concept[] {
  return wordsOf(name.replace(/\d+/g, ' ')).flatMap((word) =>
    word === 'fleet' ? 'truck' : word === 'matrix' || word === 'lane' ? 'cost' : (CONCEPTS.get(word) ?? []),
  );
}

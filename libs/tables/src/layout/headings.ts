import { type Cell, textOf } from '../sheets/sheet';
import { type Dimension, unitIn, unitNamed } from '../values/units';
import { DIMENSION_WORDS, MEASURES, OTHERS, PARTIES, QUALIFIERS, UNITS } from './vocabulary';

type Party = keyof typeof PARTIES;

/** What a heading says its column holds. A likely one has only a word of the heading, and values that fit. */
export type Concept =
  | Party
  | `${Party}${'Id' | 'Name'}`
  | keyof typeof MEASURES
  | keyof typeof OTHERS
  | 'likelyDate'
  | 'likelyStock';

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

const isUnitWord = (word: string) => UNIT_WORDS.has(word) || unitNamed(word) !== undefined;
const areUnits = (words: string[]) => /^(per|in)$/.test(words[0]) || words.every(isUnitWord);

/** A lone letter is more likely a customer than a unit. */
function countsGoods(word: string): boolean {
  return word.length > 1 && /count|weight|volume/.test(unitNamed(word)?.dimension ?? '');
}

/** A measure with its unit, as in "Demand kg", "Pallets ordered" and "No. of pallets". */
function measureIn(words: string[]): Concept | undefined {
  const isPerUnit = (at: number) => words[at] === 'per' && countsGoods(words[at + 1] ?? '');
  if (/^(weight|kg)$/.test(words[0]) && isPerUnit(1)) return 'unitWeight';
  for (let length = words.length - 1; length > 0; length--) {
    const head = CONCEPTS.get(words.slice(0, length).join(''));
    if (head && head in MEASURES && areUnits(words.slice(length)))
      return head === 'cost' && isPerUnit(length) ? 'unitCost' : head;
  }
  const goods = words.join(' ').replace(/^(no|nr|number|qty|quantity) (of )?| (count|qty|quantity)$/, '');
  if (countsGoods(goods)) return 'count';
  if (!countsGoods(words[0]) && !/^(weight|volume|load)$/.test(words[0])) return undefined;
  const rest = CONCEPTS.get(words.slice(1).join(''));
  return /^(capacity|max|ordered|demand|supply)$/.test(rest ?? '') ? rest : undefined;
}

/** "Customer no." and "Ship-to name" say who, and "Customer phone" says what. */
function aboutParty(words: string[]): Concept | undefined {
  const length = [2, 1].find((each) => isParty(CONCEPTS.get(words.slice(0, each).join(''))));
  if (!length) return undefined;
  const party = CONCEPTS.get(words.slice(0, length).join('')) as Party;
  if (words[length] === 'party') return party;
  const rest = conceptOfWords(words.slice(length));
  if (rest === 'id' || rest === 'number') return `${party}Id`;
  if (partyOf(rest) === party) return rest;
  return rest === 'name' ? `${party}Name` : partyOf(rest) ? undefined : rest;
}

function conceptOfWords(words: string[]): Concept | undefined {
  if (words.length === 0) return undefined;
  const whole = CONCEPTS.get(words.join('')) ?? measureIn(words);
  if (whole ?? words.length < 2) return whole;
  const first = CONCEPTS.get(words[0]);
  const limitsLane = first === 'min' || first === 'max';
  if (!limitsLane && !QUALIFIER_WORDS.has(words[0])) return aboutParty(words);
  const rest = conceptOfWords(words.slice(1));
  if (!limitsLane) return rest;
  return rest === 'quantity' || rest === 'count' ? first : first === 'max' ? rest : undefined;
}

export function conceptOf(heading: Cell): Concept | undefined {
  const text = textOf(heading);
  if (text === '' || text.length > LONGEST_HEADING) return undefined;
  const spelled = text.replace(/\p{Sc} ?\//u, 'cost/').replace(/(?<=\p{L}) ?#$/u, ' no');
  const words = wordsOf(spelled.replace(/(?<=.)[([（].*[)\]）]/, ''));
  if (/^(pallet|unit|ton|tonne|kg|case|litre|liter)$/.test(words.join(' '))) return 'quantity';
  const concept = conceptOfWords(words);
  if (concept !== 'cost') return concept;
  // "Cost (€/km)" says in its brackets what kind of cost it is.
  const per = /(?:\/|\bper )(\p{L}+)/iu.exec(text)?.[1];
  return (per && conceptOfWords(['cost', 'per', ...wordsOf(per)])) || concept;
}

export function dimensionOf(heading: string): Dimension | undefined {
  const byWord = (['weight', 'volume'] as const).find((each) => DIMENSION_WORDS[each].test(heading));
  const stated = unitIn(heading);
  // In "Unit weight", the unit is not what is measured.
  return (stated?.name === 'unit' ? byWord : undefined) ?? stated?.dimension ?? byWord;
}

/** A cell of the row of units that some tables have under their header: `kg`, `(t)`, `€/pallet`. */
export function isUnit(cell: Cell): boolean {
  const text = textOf(cell);
  return /^[([].*[)\]]$/.test(text) || wordsOf(text).every((word) => word === 'per' || isUnitWord(word));
}

/** Every concept that a file's or a sheet's name mentions. */
export function conceptsIn(name: string): Concept[] {
  return wordsOf(name.replace(/\d+/g, ' ')).flatMap((word) =>
    word === 'fleet' ? 'truck' : word === 'matrix' || word === 'lane' ? 'cost' : (CONCEPTS.get(word) ?? []),
  );
}

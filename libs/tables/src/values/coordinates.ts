import { type Cell, textOf } from '../sheets/sheet';

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NESW]?) ?([-+−]?)${PART} ?[°º]? ?(?:(?<=[°º ])${PART} ?['′’]? ?(?:(?<=['′’ ])${PART} ?(?:["″”]|''|′′)?)?)? ?([NESW]?)$`,
  'i',
);

interface Angle {
  degrees: number;
  /** What its compass letter says that it is. */
  axis?: 'lat' | 'lon';
}

/** Reads `51.2093`, `51,2093 N`, `51°12.558'N` and `N 51 12 33.5`. */
export function parseAngle(cell: Cell): Angle | undefined {
  if (typeof cell === 'number') return { degrees: cell };
  const match = ANGLE.exec(textOf(cell));
  if (!match) return undefined;
  const [, before, sign, ...rest] = match;
  const side = (before + rest[3]).toUpperCase();
  const parts = rest
    .slice(0, 3)
    .filter(Boolean)
    .map((part) => Number(part.replace(',', '.')));
  const [whole, minutes = 0, seconds = 0] = parts;
  if (side.length > 1 || minutes >= 60 || seconds >= 60 || !parts.slice(0, -1).every(Number.isInteger))
    return undefined;
  const size = parts.length === 1 ? whole : Number((whole + minutes / 60 + seconds / 3600).toFixed(7));
  return {
    degrees: /[-−]/.test(sign) || /[SW]/.test(side) ? 0 - size : size,
    ...(side && { axis: /[NS]/.test(side) ? 'lat' : 'lon' }),
  };
}

/** Where two angles may meet, the surest first. */
const JOINTS = [/ ?[;/|] ?/, /, /, /,/, /(?<=[NESW]) ?(?=\d)/i, / (?=[NESW] ?\d)/i, / /];

/** Reads both angles from one cell. The latitude is first, unless compass letters or `POINT` say otherwise. */
export function parsePoint(cell: Cell, isLonFirst = false): { lat: number; lon: number } | undefined {
  const text = textOf(cell);
  const inner = text.replace(/^(?:point ?)?[([] ?(.*?) ?[)\]]$/i, '$1');
  // "51,2093" is one number with a decimal comma.
  if (/^-?\d+,\d+$/.test(inner)) return undefined;
  for (const joint of JOINTS) {
    const [first, second, ...more] = inner.split(joint, 3).map(parseAngle);
    if (!first || !second || more.length > 0 || (first.axis && first.axis === second.axis)) continue;
    const isTurned = first.axis ? first.axis === 'lon' : isLonFirst || /^point/i.test(text);
    const [lat, lon] = (isTurned ? [second, first] : [first, second]).map(({ degrees }) => degrees);
    return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
  }
  return undefined;
}

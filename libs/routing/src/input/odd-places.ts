import type { Place } from '../problem';
import { named } from '../wording';

const KM_PER_DEGREE = 111.2;
/** A place is far if it is past both of these: kilometres, and times the usual distance. */
const FAR_KM = 200;
const FAR_TIMES = 10;
/** How much nearer the others a swap must bring a place. */
const SWAP_GAIN = 5;

type Point = Required<Pick<Place, 'id' | 'lat' | 'lon'>>;
type Oddity = 'zero' | 'swapped' | 'far';

const isLocated = (place: Place): place is Point => place.lat !== undefined && place.lon !== undefined;
const isZero = ({ lat, lon }: Point) => lat === 0 && lon === 0;
const median = (values: number[]) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** On a flat map, which is enough to tell near from far. */
function kmToNearest({ lat, lon }: Omit<Point, 'id'>, others: Omit<Point, 'id'>[]): number {
  const shrink = Math.cos((lat * Math.PI) / 180);
  let least = Infinity;
  for (const other of others)
    least = Math.min(least, (other.lat - lat) ** 2 + ((((other.lon - lon + 540) % 360) - 180) * shrink) ** 2);
  return KM_PER_DEGREE * Math.sqrt(least);
}

function oddityOf(place: Point, others: Omit<Point, 'id'>[], usualKm: number): Oddity | undefined {
  if (isZero(place)) return 'zero';
  const km = kmToNearest(place, others);
  if (km <= FAR_KM || others.length === 0) return undefined;
  if (Math.abs(place.lon) <= 90 && kmToNearest({ lat: place.lon, lon: place.lat }, others) * SWAP_GAIN < km)
    return 'swapped';
  return km > FAR_TIMES * usualKm ? 'far' : undefined;
}

const SENTENCES: Record<Oddity, (who: string) => string> = {
  zero: (who) => `The coordinates of ${who} are 0, 0, which is in the ocean. They may be missing.`,
  swapped: (who) => `The latitude and longitude of ${who} look swapped.`,
  far: (who) => `The coordinates of ${who} lie far from all the other places. Check them.`,
};

/** Depots are judged against the customers, and then customers against the depots that look right. */
export function oddPlaceWarnings(allDepots: Place[], allCustomers: Place[]): string[] {
  const depots = allDepots.filter(isLocated);
  const customers = allCustomers.filter(isLocated);
  const real = customers.filter((customer) => !isZero(customer));
  const centre =
    real.length > 1
      ? [{ lat: median(real.map(({ lat }) => lat)), lon: median(real.map(({ lon }) => lon)) }]
      : [];
  const spread = median(real.map((customer) => kmToNearest(customer, centre)));
  const oddDepots = depots.map((depot) => oddityOf(depot, centre.length > 0 ? real : [], spread));
  const sound = depots.filter((_, at) => !oddDepots[at]);
  const references = sound.length > 0 ? sound : centre;
  const usualKm = median(real.map((customer) => kmToNearest(customer, references)));
  const oddCustomers = customers.map((customer) => oddityOf(customer, references, usualKm));
  return (['zero', 'swapped', 'far'] as const).flatMap((oddity) => {
    const who = (noun: string, places: Point[], odd: (Oddity | undefined)[]) => {
      const ids = places.filter((_, at) => odd[at] === oddity).map(({ id }) => id);
      return ids.length > 0 ? [SENTENCES[oddity](named(noun, ids))] : [];
    };
    return [...who('depot', depots, oddDepots), ...who('customer', customers, oddCustomers)];
  });
}

import { type LegCache, type LegsFrom, measureLegs, type Routing } from '@haulplan/planning';
import { type Coordinates, type Distances, type Leg, LEGS, Osrm } from '@haulplan/travel';
import { type Random, seeded } from './solver/problems';

const DEPOTS = 10;
const ORDERS = 10_000;
const TOWNS = 60;
const SOME_LEG = { metres: 1, seconds: 1 };

const anywhere = (random: Random): Coordinates => ({ lat: 49.5 + 2.7 * random(), lon: 2.5 + 4.2 * random() });

function inTowns(random: Random): () => Coordinates {
  const towns = Array.from({ length: TOWNS }, () => anywhere(random));
  return () => {
    const { lat, lon } = towns[Math.floor(TOWNS * random() ** 2)];
    return { lat: lat + 0.06 * (random() - random()), lon: lon + 0.09 * (random() - random()) };
  };
}

function memoryCache(): LegCache {
  const kept = new Map<number, LegsFrom>();
  return {
    read: () => Promise.resolve(kept),
    add(measured) {
      for (const [source, legs] of measured)
        kept.set(source, new Map([...(kept.get(source) ?? []), ...legs]));
      return Promise.resolve();
    },
  };
}

/** Counts what a server with the default table size would be asked. */
async function askedFor(day: Routing, cache: LegCache) {
  const asked = { pairs: 0, requests: 0 };
  const client = new Osrm({ url: '', tableSize: 100, timeoutSeconds: 1 }, LEGS, AbortSignal.abort());
  const { mostCells, mostPlaces, concurrency } = client;
  const measure: Distances<Leg>['measure'] = ({ sources, destinations }) => {
    asked.pairs += sources.length * destinations.length;
    asked.requests++;
    return Promise.resolve(sources.map(() => destinations.map(() => SOME_LEG)));
  };
  const { metres } = await measureLegs(day, { mostCells, mostPlaces, concurrency, measure }, cache);
  return { 'legs used': metres.length, ...asked };
}

async function measureDays(spot: () => Coordinates): Promise<void> {
  const depots = Array.from({ length: DEPOTS }, (_, at) => ({ id: `D${at}`, ...spot() }));
  const places = Array.from({ length: 2 * ORDERS }, (_, at) => ({ id: `C${at}`, ...spot() }));
  const dayFrom = (first: number): Routing => {
    const customers = places.slice(first, first + ORDERS);
    return {
      kind: 'routing',
      depots,
      customers,
      trucks: depots.map(({ id }) => ({ id, depot: id, capacity: 1 })),
      orders: customers.map(({ id }) => ({ id, customer: id, quantity: 1 })),
      travel: { from: 'osrm' },
    };
  };
  const cache = memoryCache();
  console.table({
    'first day': await askedFor(dayFrom(0), cache),
    'same places': await askedFor(dayFrom(0), cache),
    '20 places replaced': await askedFor(dayFrom(20), cache),
    '500 more replaced': await askedFor(dayFrom(520), cache),
  });
}

export async function benchRoads(): Promise<void> {
  const random = seeded(1);
  console.log(`Pairs asked of OSRM for ${ORDERS} places and ${DEPOTS} depots, spread evenly`);
  await measureDays(() => anywhere(random));
  console.log(`The same, in ${TOWNS} towns`);
  await measureDays(inTowns(random));
}

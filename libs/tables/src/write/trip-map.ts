import { count, groupBy, type TripRow } from '@haulplan/planning';
import { type Coordinates, coordinatesOf, cut, type Position, type Shapes } from '@haulplan/travel';
import { byId, type MapPlace } from './geojson';

type MappedTrip = TripRow & { brokeDown?: boolean };

export interface TripMap {
  trips: MappedTrip[];
  depots: MapPlace[];
  customers: MapPlace[];
}

interface Line {
  positions?: Position[];
  followsRoads: boolean;
  warning?: string;
}

const positionOf = ({ lat, lon }: Coordinates): Position => [lon, lat];

/** A routed trip that returns is longer than the legs to its stops. An allocation's trip always returns. */
function returnsToDepot({ brokeDown, km, stops }: MappedTrip): boolean {
  if (brokeDown) return false;
  const outbound = stops.reduce((sum, stop) => sum + (stop.km ?? NaN), 0);
  return km === undefined || Number.isNaN(outbound) || Math.round(1000 * (km - outbound)) > 0;
}

async function lineThrough(places: (MapPlace | undefined)[], roads: Shapes | undefined): Promise<Line> {
  const located = places.flatMap((place) => coordinatesOf(place ?? {}) ?? []);
  if (located.length < places.length)
    return { followsRoads: false, warning: 'A depot or a stop has no coordinates.' };
  const shape = await roads?.through(located);
  if (shape && 'positions' in shape) return { ...shape, followsRoads: true };
  return { positions: located.map(positionOf), followsRoads: false, warning: shape?.fault };
}

function tripFeature({ stops, breaks, ...trip }: MappedTrip, { positions, ...line }: Line, depot?: MapPlace) {
  return {
    type: 'Feature',
    geometry: positions ? { type: 'LineString', coordinates: positions } : null,
    properties: { kind: 'trip', ...trip, depotName: depot?.name ?? null, stopCount: stops.length, ...line },
  };
}

function stopFeatures({ truck, depot, trip, stops }: MappedTrip, customers: Map<string, MapPlace>) {
  return stops.map((stop, at) => {
    const customer = customers.get(stop.customer);
    const place = coordinatesOf(customer ?? {});
    const customerName = customer?.name ?? null;
    return {
      type: 'Feature',
      geometry: place && { type: 'Point', coordinates: positionOf(place) },
      properties: { kind: 'stop', truck, depot, trip, stop: at + 1, ...stop, customerName },
    };
  });
}

/**
 * The text of a GeoJSON file with a line for each trip, and then a point for each of its stops. It comes a trip at a
 * time, since the roads of a large day have millions of positions. Its last member has each warning once.
 */
export async function* tripMapText(
  map: TripMap,
  roads: Shapes | undefined,
  onWarning?: (warning: string) => void,
): AsyncGenerator<string> {
  const depots = byId(map.depots);
  const customers = byId(map.customers);
  const lineOf = async (trip: MappedTrip): Promise<Line> => {
    if (trip.stops.length === 0) return { followsRoads: false };
    const depot = depots.get(trip.depot);
    const stops = trip.stops.map(({ customer }) => customers.get(customer));
    return lineThrough([depot, ...stops, ...(returnsToDepot(trip) ? [depot] : [])], roads);
  };
  const faults: string[] = [];
  let separator = '';
  yield '{"type":"FeatureCollection","features":[';
  for (const trips of cut(map.trips, roads?.concurrency ?? 1)) {
    const lines = await Promise.all(trips.map(lineOf));
    faults.push(...lines.flatMap(({ warning }) => warning ?? []));
    for (const [at, trip] of trips.entries()) {
      const features = [
        tripFeature(trip, lines[at], depots.get(trip.depot)),
        ...stopFeatures(trip, customers),
      ];
      yield separator + features.map((feature) => `\n${JSON.stringify(feature)}`).join();
      separator = ',';
    }
  }
  const warnings = [...groupBy(faults, (fault) => fault)].map(
    ([fault, { length }]) => `The map lacks the roads of ${count(length, 'trip')}. ${fault}`,
  );
  for (const warning of warnings) onWarning?.(warning);
  yield `\n],"warnings":${JSON.stringify(warnings)}}\n`;
}

import { useContext, useMemo } from 'preact/hooks';
import { get } from '../api/client';
import { useLoad } from '../api/hooks';
import { isPlaced, type Line, type Mark, type Sketch, type Subject } from '../map/sketch';
import { StreetMap } from '../map/street-map';
import { placeIn } from '../plan/rows';
import { ServerSettings } from '../session';
import { count, nameOf } from '../ui/format';
import type { Place } from '../api/types';
import type { Board, TimedTrip, TruckDay } from './board';

const DEPOT = '#39414f';
const UNSERVED = '#c4262e';

interface TripFeatures {
  features: { geometry: { type: string; coordinates: number[][] } | null; properties: { truck: string } }[];
}

const markAt = (place: Place, rest: Omit<Mark, 'lat' | 'lon' | 'label'>): Mark[] =>
  isPlaced(place) ? [{ lat: place.lat, lon: place.lon, label: nameOf(place), ...rest }] : [];

function marksOf({ trucks, depots, customers, shortfalls }: Board): Mark[] {
  const stopsOf = ({ id: truck, colour }: TruckDay, { stops }: TimedTrip) =>
    stops.flatMap(({ customer, orders }, at) =>
      markAt(placeIn(customers, customer), {
        shape: 'stop',
        colour,
        truck,
        order: orders[0].id,
        stop: at + 1,
      }),
    );
  return [
    ...[...trucks.values()].flatMap((truck) => truck.trips.flatMap((trip) => stopsOf(truck, trip))),
    ...shortfalls.flatMap(({ customer = '', order }) =>
      markAt(placeIn(customers, customer), { shape: 'unserved', colour: UNSERVED, order }),
    ),
    ...[...depots.values()].flatMap((depot) => markAt(depot, { shape: 'depot', colour: DEPOT })),
  ];
}

function straightLines({ trucks, depots, customers }: Board): Line[] {
  return [...trucks.values()].flatMap(({ id: truck, colour, trips, returns = true }) =>
    trips.map(({ depot, stops, brokeDown }, at) => {
      const home = placeIn(depots, depot);
      const comesBack = !brokeDown && (returns || at < trips.length - 1);
      const places = [
        home,
        ...stops.map(({ customer }) => placeIn(customers, customer)),
        ...(comesBack ? [home] : []),
      ];
      return { truck, colour, positions: places.filter(isPlaced).map(({ lon, lat }) => [lon, lat]) };
    }),
  );
}

/** Roads are asked for one truck at a time, since those of a whole day can take minutes. */
async function roadsOf(
  planId: string,
  { id: truck, colour }: TruckDay,
  signal: AbortSignal,
): Promise<Line[]> {
  const { features } = await get<TripFeatures>(`plans/${planId}/trips`, {
    query: { format: 'geojson', truck },
    signal,
  });
  return features.flatMap(({ geometry }) =>
    geometry?.type === 'LineString' ? { truck, colour, positions: geometry.coordinates } : [],
  );
}

export function TripMap({
  board,
  chosen,
  onChoose,
}: {
  board: Board;
  chosen: Subject;
  onChoose: (subject: Subject) => void;
}) {
  const truck = useContext(ServerSettings).roads ? board.trucks.get(chosen.truck ?? '') : undefined;
  const { data: roads } = useLoad(
    async (signal) => truck && roadsOf(board.plan.id, truck, signal),
    [board.plan.id, truck?.id],
  );
  const sketch = useMemo((): Sketch => {
    const straight = straightLines(board).filter(
      (line) => line.positions.length > 1 && line.truck !== roads?.at(0)?.truck,
    );
    return { marks: marksOf(board), lines: [...straight, ...(roads ?? [])] };
  }, [board, roads]);
  const customer = board.customers.get(board.orders.get(chosen.order ?? '')?.customer ?? '');

  if (sketch.marks.length === 0)
    return <p class="notice">For a map, give the depots and customers a latitude and longitude.</p>;
  return (
    <StreetMap
      label={`Map of ${count(sketch.lines.length, 'trip')}`}
      sketch={sketch}
      truck={chosen.truck}
      pin={customer && isPlaced(customer) ? customer : undefined}
      onPick={onChoose}
    />
  );
}

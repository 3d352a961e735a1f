import type { ShipmentRow } from '@haulplan/planning';

export interface MapPlace {
  id: string;
  name: string | null;
  lat: number | null;
  lon: number | null;
}

export const byId = (places: MapPlace[]) => new Map(places.map((place) => [place.id, place]));

/** RFC 7946 features: a line from depot to customer, or no geometry if either lacks coordinates. */
export function* shipmentFeatures(
  shipments: ShipmentRow[],
  depots: MapPlace[],
  customers: MapPlace[],
): Generator<object> {
  const depotById = byId(depots);
  const customerById = byId(customers);
  for (const shipment of shipments) {
    const ends = [depotById.get(shipment.depot), customerById.get(shipment.customer)];
    const coordinates = ends.map((end) => [end?.lon ?? null, end?.lat ?? null]);
    yield {
      type: 'Feature',
      geometry: coordinates.flat().includes(null) ? null : { type: 'LineString', coordinates },
      properties: { ...shipment, depotName: ends[0]?.name ?? null, customerName: ends[1]?.name ?? null },
    };
  }
}

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

export interface Coordinates {
  lat: number;
  lon: number;
}

export function coordinatesOf({
  lat,
  lon,
}: {
  lat?: number | null;
  lon?: number | null;
}): Coordinates | null {
  return typeof lat === 'number' && typeof lon === 'number' ? { lat, lon } : null;
}

/** Kilometres east and north of `origin`, on a flat map that is good enough for a day's drive. */
export function offsetKm(origin: Coordinates, place: Coordinates): { x: number; y: number } {
  const degreesEast = ((place.lon - origin.lon + 540) % 360) - 180;
  return {
    x: degreesEast * RADIANS * EARTH_RADIUS_KM * Math.cos(origin.lat * RADIANS),
    y: (place.lat - origin.lat) * RADIANS * EARTH_RADIUS_KM,
  };
}

/** By the haversine formula, which stays accurate for places close together. */
export function greatCircleKm(from: Coordinates, to: Coordinates): number {
  const north = Math.sin(((to.lat - from.lat) * RADIANS) / 2);
  const east = Math.sin(((to.lon - from.lon) * RADIANS) / 2);
  const haversine = north ** 2 + Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS) * east ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

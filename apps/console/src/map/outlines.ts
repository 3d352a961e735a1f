// Loaded apart from the rest of the console, since the outlines are heavy.
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-50m.json';

/** A country that straddles the date line stays in one piece, on its eastern side. */
function unbroken(ring: number[][]): number[][] {
  const straddles = ring.some(([lon], at) => at > 0 && Math.abs(lon - ring[at - 1][0]) > 180);
  return straddles ? ring.map(([lon, lat]) => [lon < 0 ? lon + 360 : lon, lat]) : ring;
}

/** The coast or border of each piece of each country, as longitudes and latitudes. */
export const OUTLINES = feature(world, world.objects.countries)
  .features.flatMap(({ geometry }) => {
    if (geometry.type === 'Polygon') return geometry.coordinates.slice(0, 1);
    return geometry.type === 'MultiPolygon' ? geometry.coordinates.map(([outer]) => outer) : [];
  })
  .map(unbroken);

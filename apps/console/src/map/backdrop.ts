import Feature from 'ol/Feature';
import { Polygon } from 'ol/geom';
import TileLayer from 'ol/layer/Tile';
import VectorImageLayer from 'ol/layer/VectorImage';
import { fromLonLat } from 'ol/proj';
import VectorSource from 'ol/source/Vector';
import XYZ from 'ol/source/XYZ';
import { Fill, Stroke, Style } from 'ol/style';

/** Closer than this, the outlines are too rough, and would put a port in the sea. */
const CLOSEST_OUTLINES = 10;

export const streets = (url: string) =>
  new TileLayer({ source: new XYZ({ url, maxZoom: 19 }), className: 'streets' });

export function countries(colourOf: (name: string) => string) {
  const source = new VectorSource();
  import('./outlines').then(
    ({ OUTLINES }) =>
      source.addFeatures(
        OUTLINES.map((ring) => new Feature(new Polygon([ring.map((at) => fromLonLat(at))]))),
      ),
    // The map is still of use without them.
    () => undefined,
  );
  return new VectorImageLayer({
    source,
    maxZoom: CLOSEST_OUTLINES,
    background: colourOf('--sea'),
    className: 'countries',
    style: new Style({
      fill: new Fill({ color: colourOf('--land') }),
      stroke: new Stroke({ color: colourOf('--border') }),
    }),
  });
}

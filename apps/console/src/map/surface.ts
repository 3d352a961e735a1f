// With its helpers, the only part of the console that knows OpenLayers. It is loaded when a map is first shown.
import { boundingExtent, containsCoordinate } from 'ol/extent';
import Feature, { type FeatureLike } from 'ol/Feature';
import { LineString, Point } from 'ol/geom';
import { defaults } from 'ol/interaction/defaults';
import Translate from 'ol/interaction/Translate';
import VectorLayer from 'ol/layer/Vector';
import VectorImageLayer from 'ol/layer/VectorImage';
import OpenMap from 'ol/Map';
import { fromLonLat, toLonLat } from 'ol/proj';
import VectorSource from 'ol/source/Vector';
import View from 'ol/View';
import { countries, streets } from './backdrop';
import { chosenStyle, labelStyle, PIN, plainStyle, RING, shownBy } from './mark-styles';
import type { Line, Mark, Position, Sketch, Subject } from './sketch';

const MOST_LABELS = 40;
const CROWD = 600;
const PIN_ZOOM = 14;

const pointOf = ({ lon, lat }: Position) => fromLonLat([lon, lat]);

const featureOf = (shown: Mark | Line) =>
  new Feature({
    shown,
    geometry:
      'shape' in shown
        ? new Point(pointOf(shown))
        : new LineString(shown.positions.map((at) => fromLonLat(at))),
  });

export interface Listeners {
  onPick?: (subject: Subject) => void;
  onPin?: (position: Position) => void;
}

export class Surface {
  listeners: Listeners = {};
  private sketch: Sketch = { marks: [], lines: [] };
  private readonly view = new View({ center: [0, 0], zoom: 1, maxZoom: 19, enableRotation: false });
  private readonly everything = new VectorSource<Feature>();
  private readonly chosen = new VectorSource<Feature>();
  private readonly labels = new VectorSource<Feature>();
  private readonly marker = new VectorSource<Feature>();
  // As an image it is moved and scaled during a gesture, and drawn again only afterwards.
  private readonly base = new VectorImageLayer({ source: this.everything, className: 'plan' });
  private readonly map: OpenMap;

  constructor(target: HTMLElement, tileUrl: string | undefined) {
    const colourOf = (name: string) => getComputedStyle(target).getPropertyValue(name);
    const markerLayer = new VectorLayer({
      source: this.marker,
      className: 'marker',
      style: () => (this.listeners.onPin ? PIN : RING),
    });
    this.map = new OpenMap({
      target,
      view: this.view,
      controls: [],
      // Until the map has the focus, the wheel scrolls the page.
      interactions: defaults({ onFocusOnly: false, mouseWheelZoom: false }).extend(
        defaults({
          onFocusOnly: true,
          dragPan: false,
          pinchZoom: false,
          keyboard: false,
          doubleClickZoom: false,
          shiftDragZoom: false,
        }).getArray(),
      ),
      layers: [
        tileUrl ? streets(tileUrl) : countries(colourOf),
        this.base,
        new VectorLayer({
          source: this.labels,
          declutter: true,
          style: (feature) => labelStyle(shownBy(feature) as Mark),
        }),
        new VectorLayer({ source: this.chosen, style: (feature) => chosenStyle(shownBy(feature)) }),
        markerLayer,
      ],
    });
    const drag = new Translate({
      layers: [markerLayer],
      hitTolerance: 8,
      condition: () => this.listeners.onPin !== undefined,
    });
    drag.on('translateend', ({ features }) =>
      this.movePin((features.item(0).getGeometry() as Point).getCoordinates()),
    );
    this.map.addInteraction(drag);
    this.map.on('moveend', () => this.label());
    this.map.on('click', ({ coordinate }) => {
      this.movePin(coordinate);
      this.listeners.onPick?.(this.subjectAt(coordinate));
    });
  }

  draw(sketch: Sketch): void {
    const isFirst = this.sketch.marks.length === 0;
    const radius = sketch.marks.length > CROWD ? 2.5 : 5;
    this.sketch = sketch;
    this.base.setStyle((feature) => plainStyle(shownBy(feature), radius));
    this.everything.clear(true);
    this.everything.addFeatures([...sketch.lines, ...sketch.marks].map(featureOf));
    if (isFirst) this.showAll();
    this.label();
  }

  /** Fades all but one truck's trips, and brings them into view. */
  highlight(truck: string | undefined): void {
    const { lines, marks } = this.sketch;
    const own = truck === undefined ? [] : [...lines, ...marks].filter((shown) => shown.truck === truck);
    this.chosen.clear(true);
    this.chosen.addFeatures(own.map(featureOf));
    this.base.setOpacity(own.length > 0 ? 0.25 : 1);
    const extent = this.chosen.getExtent();
    if (extent && own.length > 0) {
      this.fit(extent);
      this.chosen.addFeatures(marks.filter(({ shape }) => shape === 'depot').map(featureOf));
    }
    this.label();
  }

  mark(position: Position | undefined): void {
    this.marker.clear();
    if (!position) return;
    const point = pointOf(position);
    this.marker.addFeature(new Feature(new Point(point)));
    if (!containsCoordinate(this.view.calculateExtent(), point)) this.view.setCenter(point);
  }

  closeInOn(position: Position): void {
    this.view.setCenter(pointOf(position));
    this.view.setZoom(PIN_ZOOM);
  }

  showAll(): void {
    if (this.sketch.marks.length > 0) this.fit(boundingExtent(this.sketch.marks.map(pointOf)));
  }

  zoomBy(levels: number): void {
    this.view.adjustZoom(levels);
  }

  dispose(): void {
    this.map.dispose();
  }

  private fit(extent: number[]): void {
    this.view.fit(extent, { padding: [68, 44, 30, 44], maxZoom: 15 });
  }

  private movePin(coordinate: number[]): void {
    const [lon, lat] = toLonLat(coordinate);
    this.listeners.onPin?.({ lat, lon });
  }

  /** A stop that is near the pointer wins over the line that leads to it. */
  private subjectAt(coordinate: number[]): Subject {
    const reach = 12 * (this.view.getResolution() ?? 1);
    const isNear = (feature: Feature) => {
      const [x, y] = feature.getGeometry()?.getClosestPoint(coordinate) ?? [];
      return Math.hypot(x - coordinate[0], y - coordinate[1]) <= reach;
    };
    for (const field of ['order', 'truck']) {
      const nearest = this.everything.getClosestFeatureToCoordinate(
        coordinate,
        (feature) => field in shownBy(feature),
      );
      if (nearest && isNear(nearest)) return shownBy(nearest);
    }
    return {};
  }

  /** Depots always have their names. Customers get theirs when few are in view. */
  private label(): void {
    const marksIn = (source: VectorSource<Feature>) =>
      source
        .getFeaturesInExtent(this.view.calculateExtent())
        .map((feature: FeatureLike) => shownBy(feature))
        .filter((shown) => 'shape' in shown);
    const all = marksIn(this.everything);
    const named = this.chosen.isEmpty() ? all : marksIn(this.chosen);
    this.labels.clear(true);
    this.labels.addFeatures(
      [...all.filter(({ shape }) => shape === 'depot'), ...(named.length <= MOST_LABELS ? named : [])].map(
        featureOf,
      ),
    );
  }
}

import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Point, Scene } from './scene';

const MARGIN = 44;
const SMALLEST_SPAN_KM = 2;
const MOST_PIXELS_PER_KM = 4000;

/** What part of the scene a canvas shows. The mouse, the wheel and fingers move it. */
export class Camera {
  width = 0;
  height = 0;
  /** `k` is pixels per kilometre. */
  transform = zoomIdentity;
  private readonly zoom = zoom<HTMLCanvasElement, unknown>().clickDistance(4);
  private readonly target;
  private isMoved = false;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly scene: Scene,
    onMove: () => void,
  ) {
    // The wheel scrolls the page past the map, until the map is clicked.
    const isForMap = (event: MouseEvent) =>
      event.type === 'wheel' ? event.ctrlKey || document.activeElement === canvas : !event.button;
    this.zoom
      .filter(isForMap)
      .duration(0)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        this.transform = transform;
        this.isMoved = true;
        onMove();
      });
    this.target = select(canvas).call(this.zoom);
  }

  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    if (!this.isMoved) this.fit();
  }

  fit(): void {
    const scaleFor = (pixels: number, km: number) =>
      Math.max(pixels - 2 * MARGIN, MARGIN) / Math.max(km, SMALLEST_SPAN_KM);
    const k = Math.min(scaleFor(this.width, this.scene.width), scaleFor(this.height, this.scene.height));
    this.zoom.scaleExtent([k / 4, MOST_PIXELS_PER_KM]);
    this.zoom.transform(this.target, zoomIdentity.translate(this.width / 2, this.height / 2).scale(k));
    this.isMoved = false;
  }

  zoomBy(factor: number): void {
    this.zoom.scaleBy(this.target, factor);
  }

  panBy(right: number, down: number): void {
    this.zoom.translateBy(this.target, -right / this.transform.k, -down / this.transform.k);
  }

  reveal(point: Point): void {
    if (!this.sees(point, -MARGIN / 2)) this.zoom.translateTo(this.target, point.x, point.y);
  }

  x = ({ x }: Point): number => this.transform.applyX(x);
  y = ({ y }: Point): number => this.transform.applyY(y);

  sees(point: Point, margin: number): boolean {
    const isWithin = (at: number, size: number) => at > -margin && at < size + margin;
    return isWithin(this.x(point), this.width) && isWithin(this.y(point), this.height);
  }

  /** The mark nearest to a pixel, if one is within reach. */
  nearest<Mark extends Point>(marks: Mark[], x: number, y: number, reach: number): Mark | undefined {
    let best = undefined;
    let least = reach ** 2;
    for (const mark of marks) {
      const distance = (this.x(mark) - x) ** 2 + (this.y(mark) - y) ** 2;
      if (distance < least) {
        best = mark;
        least = distance;
      }
    }
    return best;
  }
}

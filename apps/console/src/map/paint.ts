import type { Camera } from './camera';
import type { Outline } from './countries';
import { DotLayer } from './dot-layer';
import { Labels } from './labels';
import type { CustomerMark, Line, Scene } from './scene';

/** With more customers than these in view, each kind of detail is clutter, and slow. */
const MOST_WITH_NAMES = 150;
const MOST_WITH_LINES = 1200;
const MOST_WITH_LARGE_DOTS = 12_000;
/** Closer than this, in pixels per kilometre, the coarse coast would put ports in the sea. */
const CLOSEST_WITH_COAST = 14;
const FADED = 0.16;
const TURN = 2 * Math.PI;

const dots = new DotLayer();

export interface Picture {
  scene: Scene;
  countries: Outline[];
  lines: Line[];
  /** Everything that this depot does not serve is faded. */
  depotId: string | undefined;
  chosen: CustomerMark | undefined;
}

/** One frame of the map. */
export class Painter {
  private readonly theme: Record<'sea' | 'land' | 'border' | 'ink' | 'muted' | 'bad', string>;
  private readonly labels: Labels;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly camera: Camera,
    private readonly picture: Picture,
  ) {
    const style = getComputedStyle(context.canvas);
    const [sea, land, border, ink, muted, bad] = ['sea', 'land', 'border', 'ink', 'muted', 'bad'].map(
      (name) => style.getPropertyValue(`--${name}`),
    );
    this.theme = { sea, land, border, ink, muted, bad };
    this.labels = new Labels(context, camera, style.fontFamily, land);
  }

  paint(): void {
    const { scene, chosen } = this.picture;
    const visible = scene.customers.filter((mark) => this.camera.sees(mark, 12));
    const largest = Math.max(3, Math.min(11, this.camera.width / 65, 110 / Math.sqrt(visible.length)));
    const radiusOf = ({ size }: CustomerMark) => largest * (0.3 + 0.7 * Math.sqrt(size));

    this.background();
    if (visible.length <= MOST_WITH_LINES) {
      this.lines(visible.length <= MOST_WITH_NAMES ? 1.5 : 0.6);
      for (const mark of visible) this.customer(mark, radiusOf(mark));
    } else {
      this.customerDots(visible);
    }
    this.depots();
    this.labels.scaleBar(this.theme.muted);
    if (chosen) this.highlight(chosen, radiusOf(chosen) + 4);
    this.names(visible.length <= MOST_WITH_NAMES ? visible : [], radiusOf);
  }

  private background(): void {
    const { context, camera, theme, picture } = this;
    const { x, y, k } = camera.transform;
    const countries = k < CLOSEST_WITH_COAST ? picture.countries : [];
    context.fillStyle = countries.length > 0 ? theme.sea : theme.land;
    context.fillRect(0, 0, camera.width, camera.height);

    const [left, top] = camera.transform.invert([0, 0]);
    const [right, bottom] = camera.transform.invert([camera.width, camera.height]);
    const near = countries.filter(
      (it) => it.right > left && it.left < right && it.bottom > top && it.top < bottom,
    );
    context.save();
    context.transform(k, 0, 0, k, x, y);
    Object.assign(context, { fillStyle: theme.land, strokeStyle: theme.border, lineWidth: 1 / k });
    for (const { path } of near) context.fill(path);
    for (const { path } of near) context.stroke(path);
    context.restore();
  }

  private opacityOf(depotId: string | undefined): number {
    return this.picture.depotId === undefined || this.picture.depotId === depotId ? 1 : FADED;
  }

  private lines(width: number): void {
    const { context, camera } = this;
    context.lineWidth = width;
    for (const { depot, points } of this.picture.lines) {
      if (!points.some((point, at) => at > 0 && camera.sees(point, 60))) continue;
      context.globalAlpha = 0.6 * this.opacityOf(depot.id);
      context.strokeStyle = depot.colour;
      context.beginPath();
      for (const point of points) context.lineTo(camera.x(point), camera.y(point));
      context.stroke();
    }
  }

  /** A pie of who serves it. What it lacks is left empty, inside a red ring. */
  private customer(mark: CustomerMark, radius: number): void {
    const { context, theme } = this;
    const { customer, shares } = mark;
    const x = this.camera.x(mark);
    const y = this.camera.y(mark);
    const slice = (colour: string, size: number, from = 0, to = 1) => {
      context.fillStyle = colour;
      context.beginPath();
      context.moveTo(x, y);
      context.arc(x, y, size, (from - 0.25) * TURN, (to - 0.25) * TURN);
      context.fill();
    };

    context.globalAlpha = 1;
    if (customer.unmet > 0) slice(theme.bad, radius + 3);
    slice(customer.demand > 0 ? theme.land : theme.border, radius + 1);
    let done = 0;
    for (const { depot, quantity } of shares) {
      context.globalAlpha = this.opacityOf(depot.id);
      slice(depot.colour, radius, done, (done += quantity / customer.demand));
    }
  }

  private customerDots(marks: CustomerMark[]): void {
    const { camera, theme } = this;
    const side = marks.length > MOST_WITH_LARGE_DOTS ? 2 : 3;
    let last: string | undefined;
    dots.clear(camera.width, camera.height);
    for (const mark of marks) {
      const depot = mark.shares.at(0)?.depot;
      const colour = mark.customer.unmet > 0 ? theme.bad : (depot?.colour ?? theme.border);
      if (colour !== last) dots.use(colour, colour === theme.bad ? 1 : this.opacityOf(depot?.id));
      last = colour;
      dots.dot(camera.x(mark), camera.y(mark), side);
    }
    dots.drawOn(this.context);
  }

  private depots(): void {
    const { context, camera, picture, theme } = this;
    const half = picture.scene.depots.length > 30 ? 5 : 8;
    for (const mark of picture.scene.depots) {
      context.globalAlpha = Math.max(0.4, this.opacityOf(mark.depot.id));
      context.beginPath();
      context.roundRect(camera.x(mark) - half, camera.y(mark) - half, 2 * half, 2 * half, half / 3);
      Object.assign(context, { fillStyle: mark.depot.colour, strokeStyle: theme.ink, lineWidth: half / 4 });
      context.fill();
      context.stroke();
      this.labels.avoid(mark, half);
    }
    context.globalAlpha = 1;
  }

  private highlight(mark: CustomerMark, radius: number): void {
    const { context, camera, theme } = this;
    context.beginPath();
    context.arc(camera.x(mark), camera.y(mark), Math.max(radius, 8), 0, TURN);
    Object.assign(context, { strokeStyle: theme.ink, lineWidth: 2.5 });
    context.stroke();
    this.labels.write(mark, mark.customer, Math.max(radius, 8), theme.ink, 'strong');
  }

  /** The names that matter most claim their room first. */
  private names(customers: CustomerMark[], radiusOf: (mark: CustomerMark) => number): void {
    const { labels, theme, picture } = this;
    for (const mark of customers) labels.avoid(mark, radiusOf(mark));
    const depots = picture.scene.depots.filter((mark) => this.camera.sees(mark, 0));
    for (const mark of depots) {
      if (depots.length <= 40 || mark.depot.id === picture.depotId)
        labels.write(mark, mark.depot, 9, theme.ink, 'strong');
    }
    const rank = ({ customer, size }: CustomerMark) => size + (customer.unmet > 0 ? 1 : 0);
    for (const mark of customers.toSorted((a, b) => rank(b) - rank(a))) {
      const isShort = mark.customer.unmet > 0;
      const isLit =
        isShort || !picture.depotId || mark.shares.some(({ depot }) => depot.id === picture.depotId);
      if (isLit && mark !== picture.chosen)
        labels.write(
          mark,
          mark.customer,
          radiusOf(mark) + (isShort ? 3 : 0),
          isShort ? theme.bad : theme.muted,
        );
    }
  }
}

import { tickStep } from 'd3-array';
import type { Place } from '../api/types';
import { amount, nameOf } from '../ui/format';
import type { Camera } from './camera';
import type { Point } from './scene';

const LONGEST_NAME = 24;
const LINE = 14;
const GAP = 3;

type Box = [left: number, top: number, width: number, height: number];

const overlap = (a: Box, b: Box) =>
  a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];

/** Writes names beside their marks, where they cover nothing. */
export class Labels {
  private readonly taken: Box[] = [];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly camera: Camera,
    private readonly font: string,
    private readonly halo: string,
  ) {}

  avoid(point: Point, radius: number): void {
    this.taken.push([this.camera.x(point) - radius, this.camera.y(point) - radius, 2 * radius, 2 * radius]);
  }

  /** A strong name is written even if there is no room for it. */
  write(point: Point, place: Place, radius: number, colour: string, weight?: 'strong'): void {
    const { context, camera } = this;
    const name = nameOf(place);
    const text = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    context.font = `${weight ? '700 13px' : '11.5px'} ${this.font}`;
    const { width } = context.measureText(text);
    const x = camera.x(point);
    const y = camera.y(point);
    const away = radius + GAP;
    const sides: Box[] = [
      [x + away, y - LINE / 2, width, LINE],
      [x - away - width, y - LINE / 2, width, LINE],
      [x - width / 2, y - away - LINE, width, LINE],
      [x - width / 2, y + away, width, LINE],
    ];
    const fits = (side: Box) =>
      side[0] > 0 && side[0] + width < camera.width && !this.taken.some((box) => overlap(box, side));
    const box = sides.find(fits) ?? (weight && sides[0]);
    if (!box) return;
    this.taken.push(box);
    this.text(text, box[0], box[1] + LINE / 2, colour);
  }

  scaleBar(colour: string): void {
    const { context, camera } = this;
    const km = tickStep(0, 80 / camera.transform.k, 1);
    const left = 14;
    const y = camera.height - 16;
    const length = km * camera.transform.k;
    context.font = `11.5px ${this.font}`;
    this.text(km < 1 ? `${amount(km * 1000)} m` : `${amount(km)} km`, left + length + 6, y, colour);
    context.fillRect(left, y - 1, length, 2);
    this.taken.push([left, y - LINE / 2, length + 50, LINE]);
  }

  private text(text: string, x: number, y: number, colour: string): void {
    const { context } = this;
    Object.assign(context, {
      textBaseline: 'middle',
      fillStyle: colour,
      strokeStyle: this.halo,
      lineWidth: 3,
    });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

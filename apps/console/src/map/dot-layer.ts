/** Dots written straight into pixels. With thousands in view, a canvas call for each takes most of a frame. */
export class DotLayer {
  private readonly canvas = new OffscreenCanvas(1, 1);
  private readonly context = this.canvas.getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  private readonly inks = new Map<string, number>();
  private image = new ImageData(1, 1);
  private pixels = new Uint32Array(1);
  private ink = 0;
  private width = 1;
  private height = 1;

  clear(width: number, height: number): void {
    if (width !== this.width || height !== this.height) {
      this.canvas.width = this.width = width;
      this.canvas.height = this.height = height;
      this.image = new ImageData(width, height);
      this.pixels = new Uint32Array(this.image.data.buffer);
    }
    this.pixels.fill(0);
  }

  /** The canvas turns any CSS colour into a pixel's four bytes. */
  use(colour: string, opacity: number): void {
    const { context, inks } = this;
    const name = `${colour} ${opacity}`;
    if (!inks.has(name)) {
      Object.assign(context, { fillStyle: colour, globalAlpha: opacity });
      context.clearRect(0, 0, 1, 1);
      context.fillRect(0, 0, 1, 1);
      inks.set(name, new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0]);
    }
    this.ink = inks.get(name) ?? 0;
  }

  dot(x: number, y: number, side: number): void {
    const { width, height } = this;
    const left = Math.round(x - side / 2);
    const top = Math.round(y - side / 2);
    if (left < 0 || top < 0 || left + side > width || top + side > height) return;
    for (let row = top; row < top + side; row++) {
      for (let column = left; column < left + side; column++) this.pixels[row * width + column] = this.ink;
    }
  }

  drawOn(target: CanvasRenderingContext2D): void {
    this.context.putImageData(this.image, 0, 0);
    target.imageSmoothingEnabled = false;
    target.drawImage(this.canvas, 0, 0);
  }
}

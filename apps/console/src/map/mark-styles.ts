import type { FeatureLike } from 'ol/Feature';
import { textHeights } from 'ol/render/canvas';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style';
import type { Line, Mark } from './sketch';

const WHITE = new Fill({ color: '#fff' });
const INK = '#171c26';

const FONTS = { plain: '11px sans-serif', bold: '600 12px sans-serif' };
// OpenLayers would measure a font's height with markup, which the content security policy forbids.
for (const font of Object.values(FONTS)) textHeights[font] = 14;

const styles = new Map<string, Style>();

/** Thousands of features share a few styles. */
function shared(key: string, make: () => Style): Style {
  const style = styles.get(key) ?? make();
  styles.set(key, style);
  return style;
}

export const shownBy = (feature: FeatureLike) => feature.get('shown') as Mark | Line;

function imageOf({ shape, colour }: Mark, radius: number) {
  const fill = new Fill({ color: colour });
  if (shape === 'depot')
    return new RegularShape({
      points: 4,
      radius: 9,
      angle: Math.PI / 4,
      fill,
      stroke: new Stroke({ color: '#fff', width: 2 }),
    });
  return shape === 'unserved'
    ? new Circle({ radius: radius + 1, fill: WHITE, stroke: new Stroke({ color: colour, width: 2.5 }) })
    : new Circle({ radius, fill, stroke: new Stroke({ color: '#fff', width: radius / 4 }) });
}

const LEVELS = { stop: 1, unserved: 2, depot: 3 };

export function plainStyle(shown: Mark | Line, radius: number): Style {
  const { colour } = shown;
  return 'shape' in shown
    ? shared(
        `${shown.shape} ${colour} ${radius}`,
        () => new Style({ image: imageOf(shown, radius), zIndex: LEVELS[shown.shape] }),
      )
    : // Round joins take several times as long to draw.
      shared(
        `line ${colour} ${radius}`,
        () =>
          new Style({
            stroke: new Stroke({ color: colour, width: radius / 2.5, lineJoin: 'bevel', lineCap: 'butt' }),
          }),
      );
}

export function chosenStyle(shown: Mark | Line): Style {
  if (!('shape' in shown)) return plainStyle(shown, 8);
  const { colour, stop } = shown;
  if (stop === undefined) return plainStyle(shown, 7);
  return new Style({
    image: new Circle({ radius: 9, fill: WHITE, stroke: new Stroke({ color: colour, width: 2.5 }) }),
    text: new Text({ text: String(stop), font: FONTS.bold, fill: new Fill({ color: INK }) }),
    zIndex: 1000 - stop,
  });
}

export function labelStyle({ label, shape }: Mark): Style {
  return new Style({
    text: new Text({
      text: label,
      font: shape === 'depot' ? FONTS.bold : FONTS.plain,
      offsetY: -17,
      padding: [3, 6, 3, 6],
      fill: new Fill({ color: INK }),
      stroke: new Stroke({ color: '#fff', width: 3 }),
    }),
    zIndex: shape === 'depot' ? 0 : 1,
  });
}

export const RING = new Style({
  image: new Circle({
    radius: 14,
    stroke: new Stroke({ color: '#1f5fd6', width: 3 }),
    fill: new Fill({ color: '#1f5fd633' }),
  }),
});

export const PIN = new Style({
  image: new Circle({
    radius: 10,
    stroke: new Stroke({ color: '#fff', width: 3 }),
    fill: new Fill({ color: '#c4262e' }),
  }),
});

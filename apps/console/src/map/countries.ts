// Loaded apart from the rest of the console, since the outlines are most of its weight.
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-50m.json';
import type { Project } from './scene';

export interface Outline {
  path: Path2D;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const rings = feature(world, world.objects.countries).features.flatMap(({ geometry }) => {
  if (geometry.type === 'Polygon') return geometry.coordinates.slice(0, 1);
  return geometry.type === 'MultiPolygon' ? geometry.coordinates.map(([outer]) => outer) : [];
});

function outlineOf(ring: number[][], project: Project): Outline {
  const outline = { path: new Path2D(), left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  // A country that straddles the date line stays in one piece, on its eastern side.
  const straddles = ring.some(([lon], at) => at > 0 && Math.abs(lon - ring[at - 1][0]) > 180);
  for (const [lon, lat] of ring) {
    const { x, y } = project(straddles && lon < 0 ? lon + 360 : lon, lat);
    outline.path.lineTo(x, y);
    outline.left = Math.min(outline.left, x);
    outline.right = Math.max(outline.right, x);
    outline.top = Math.min(outline.top, y);
    outline.bottom = Math.max(outline.bottom, y);
  }
  return outline;
}

export const outlinesOf = (project: Project): Outline[] => rings.map((ring) => outlineOf(ring, project));

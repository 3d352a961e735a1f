// Loaded apart from the rest of the console, since the outlines are most of its weight.
import { OUTLINES } from './outlines';
import type { Project } from './scene';

export interface Outline {
  path: Path2D;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function outlineOf(ring: number[][], project: Project): Outline {
  const outline = { path: new Path2D(), left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [lon, lat] of ring) {
    const { x, y } = project(lon, lat);
    outline.path.lineTo(x, y);
    outline.left = Math.min(outline.left, x);
    outline.right = Math.max(outline.right, x);
    outline.top = Math.min(outline.top, y);
    outline.bottom = Math.max(outline.bottom, y);
  }
  return outline;
}

export const outlinesOf = (project: Project): Outline[] => OUTLINES.map((ring) => outlineOf(ring, project));

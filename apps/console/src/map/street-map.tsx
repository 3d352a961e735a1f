import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useLoad } from '../api/hooks';
import { ServerSettings } from '../session';
import { Failure } from '../ui/load-states';
import type { Position, Sketch } from './sketch';
import type { Listeners, Surface } from './surface';

interface Props extends Listeners {
  label: string;
  sketch: Sketch;
  truck?: string;
  /** With `onPin`, the user can move it. */
  pin?: Position;
}

export function StreetMap({ label, sketch, truck, pin, onPick, onPin }: Props) {
  const { tiles } = useContext(ServerSettings);
  const target = useRef<HTMLDivElement>(null);
  const library = useLoad(() => import('./surface'), []);
  const [surface, setSurface] = useState<Surface>();

  useLayoutEffect(() => {
    if (!library.data || !target.current) return;
    const made = new library.data.Surface(target.current, tiles?.url);
    setSurface(made);
    return () => made.dispose();
  }, [library.data]);
  useLayoutEffect(() => {
    if (surface) surface.listeners = { onPick, onPin };
  });
  useEffect(() => surface?.draw(sketch), [surface, sketch]);
  useEffect(() => surface?.highlight(truck), [surface, sketch, truck]);
  useEffect(() => pin && onPin && surface?.closeInOn(pin), [surface]);
  useEffect(() => surface?.mark(pin), [surface, pin?.lat, pin?.lon]);

  return (
    <div class="card map street-map">
      <div
        ref={target}
        class="surface"
        tabIndex={0}
        role="application"
        aria-label={`${label}. Arrow keys move it, and plus and minus zoom.`}
      />
      <div class="joined zoom">
        <button type="button" aria-label="Zoom in" onClick={() => surface?.zoomBy(1)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => surface?.zoomBy(-1)}>
          −
        </button>
        <button type="button" aria-label="Show all" onClick={() => surface?.showAll()}>
          All
        </button>
      </div>
      {tiles && <p class="legend">{tiles.credit}</p>}
      <Failure error={library.error} retry={() => location.reload()} />
    </div>
  );
}

import { useMemo } from 'preact/hooks';
import type { Draft } from '../forms/draft';
import { isPlaced, type Position, type Sketch } from '../map/sketch';
import { StreetMap } from '../map/street-map';
import { nameOf } from '../ui/format';
import type { Network } from './network';

const OTHERS = '#8a93a3';

interface Props {
  network: Network;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

/** The place that is being edited, among the others. */
export function PinMap({ network: { depots, customers }, draft, onChange }: Props) {
  const sketch = useMemo((): Sketch => {
    const marksOf = (places: Network['depots' | 'customers'], shape: 'depot' | 'stop') =>
      [...places]
        .filter(isPlaced)
        .map(({ lat, lon, ...place }) => ({ lat, lon, shape, colour: OTHERS, label: nameOf(place) }));
    return { lines: [], marks: [...marksOf(customers, 'stop'), ...marksOf(depots, 'depot')] };
  }, [depots, customers]);
  const [lat, lon] = [draft.lat, draft.lon].map((typed) => (typed === '' ? NaN : Number(typed)));
  // Five decimals are about a metre.
  const move = (to: Position) => onChange({ ...draft, lat: to.lat.toFixed(5), lon: to.lon.toFixed(5) });
  return (
    <div>
      <StreetMap
        label="Map of the place"
        sketch={sketch}
        pin={Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined}
        onPin={move}
      />
      <p class="hint">Drag the pin, or click where the place is.</p>
    </div>
  );
}

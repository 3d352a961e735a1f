import { useEffect, useMemo, useState } from 'preact/hooks';
import { useLoad } from '../api/hooks';
import { amount, count, fullNameOf, nameOf } from '../ui/format';
import { Swatch } from '../ui/indicators';
import type { Camera } from './camera';
import type { Outline } from './countries';
import type { CustomerMark, DepotMark, Scene } from './scene';
import { useCanvas } from './use-canvas';

const PAN = 80;
const ZOOM = 1.6;
const NO_COUNTRIES: Outline[] = [];

const MOVES: Partial<Record<string, (camera: Camera) => void>> = {
  ArrowLeft: (camera) => camera.panBy(-PAN, 0),
  ArrowRight: (camera) => camera.panBy(PAN, 0),
  ArrowUp: (camera) => camera.panBy(0, -PAN),
  ArrowDown: (camera) => camera.panBy(0, PAN),
  '+': (camera) => camera.zoomBy(ZOOM),
  '=': (camera) => camera.zoomBy(ZOOM),
  '-': (camera) => camera.zoomBy(1 / ZOOM),
  '0': (camera) => camera.fit(),
};

interface Props {
  scene: Scene;
  depotId: string | undefined;
  customerId: string | undefined;
  onDepot: (id: string | undefined) => void;
  onCustomer: (id: string | undefined) => void;
}

export function PlanMap({ scene, depotId, customerId, onDepot, onCustomer }: Props) {
  const [shown, setShown] = useState<'lanes' | 'trips'>('lanes');
  const [hovered, setHovered] = useState<CustomerMark | DepotMark>();
  const chosen = useMemo(
    () => scene.customers.find(({ customer }) => customer.id === customerId),
    [customerId],
  );
  // The plan is drawn first, and is still of use if the outlines never come.
  const { data: countries = NO_COUNTRIES } = useLoad(
    async () => (await import('./countries')).outlinesOf(scene.project),
    [],
  );
  const { canvas, camera } = useCanvas({ scene, countries, lines: scene[shown], depotId, chosen }, () =>
    setHovered(undefined),
  );
  useEffect(() => chosen && camera?.reveal(chosen), [chosen, camera]);

  const markAt = ({ offsetX: x, offsetY: y }: MouseEvent) =>
    camera?.nearest(scene.depots, x, y, 9) ?? camera?.nearest(scene.customers, x, y, 18);

  function choose(mark?: CustomerMark | DepotMark): void {
    if (mark && 'depot' in mark) onDepot(mark.depot.id === depotId ? undefined : mark.depot.id);
    else onCustomer(mark?.customer.id);
    if (!mark) onDepot(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move || !camera || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(camera);
  }

  const control = (key: string, label: string, sign: string) => (
    <button aria-label={label} title={`${label} (${key})`} onClick={() => camera && MOVES[key]?.(camera)}>
      {sign}
    </button>
  );

  return (
    <div class="card map">
      <canvas
        ref={canvas}
        class={hovered && 'pointing'}
        tabIndex={0}
        role="application"
        aria-label={`Map of ${count(scene.depots.length, 'depot')} and ${count(scene.customers.length, 'customer')}. Arrow keys move it, plus and minus zoom, and 0 shows all.`}
        onKeyDown={onKeyDown}
        onClick={(event) => choose(markAt(event))}
        onPointerMove={(event) => event.buttons === 0 && setHovered(markAt(event))}
        onPointerLeave={() => setHovered(undefined)}
      />
      {scene.trips.length > 0 && (
        <div class="joined layers">
          {(['lanes', 'trips'] as const).map((layer) => (
            <button aria-pressed={layer === shown} onClick={() => setShown(layer)}>
              {layer === 'lanes' ? 'Lanes' : 'Trips'}
            </button>
          ))}
        </div>
      )}
      <div class="joined zoom">
        {control('+', 'Zoom in', '+')}
        {control('-', 'Zoom out', '−')}
        {control('0', 'Show all', 'All')}
      </div>
      <p class="legend">
        <span class="depot">Depot</span>
        <span>Customer</span>
        {scene.customers.some(({ customer }) => customer.unmet > 0) && <span class="lacking">Short</span>}
        {scene.unplaced > 0 && <b>{count(scene.unplaced, 'place')} without coordinates</b>}
      </p>
      {hovered && camera && <Tooltip mark={hovered} camera={camera} />}
    </div>
  );
}

function Tooltip({ mark, camera }: { mark: CustomerMark | DepotMark; camera: Camera }) {
  const x = camera.x(mark);
  const y = camera.y(mark);
  const inward = (at: number, size: number) => (at < size / 2 ? '14px' : 'calc(-100% - 14px)');
  const translate = `${inward(x, camera.width)} ${inward(y, camera.height)}`;
  return (
    <div class="card tooltip" role="tooltip" style={{ left: `${x}px`, top: `${y}px`, translate }}>
      <b>{fullNameOf('depot' in mark ? mark.depot : mark.customer)}</b>
      {'depot' in mark ? (
        <p>
          Ships {amount(mark.depot.shipped)} of {amount(mark.depot.supply)}
        </p>
      ) : (
        <>
          {mark.shares.map(({ depot, quantity }) => (
            <p>
              <Swatch colour={depot.colour} />
              {amount(quantity)} from {nameOf(depot)}
            </p>
          ))}
          {mark.customer.unmet > 0 && <p class="short">Lacks {amount(mark.customer.unmet)}</p>}
          {mark.customer.demand === 0 && <p class="hint">No demand</p>}
        </>
      )}
    </div>
  );
}

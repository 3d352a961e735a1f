import { useMemo } from 'preact/hooks';
import { amount, cost, fullNameOf, nameOf } from '../ui/format';
import { Swatch } from '../ui/indicators';
import { usePages } from '../ui/pager';
import { type Depot, placeIn, type Places } from './rows';

const PAGE_DEPOTS = 100;
const LIMITS = { stock: 'all its stock', fleet: 'trucks full' };

export function DepotName({ depots, id }: { depots: Places<Depot>; id: string }) {
  return (
    <>
      <Swatch colour={depots.get(id)?.colour ?? ''} />
      {nameOf(placeIn(depots, id))}
    </>
  );
}

interface Props {
  depots: Places<Depot>;
  hasPrices: boolean;
  chosen: string | undefined;
  onChoose: (id: string | undefined) => void;
}

export function Depots({ depots, hasPrices, chosen, onChoose }: Props) {
  const all = useMemo(() => [...depots.values()], [depots]);
  const { shown, pager } = usePages(all, PAGE_DEPOTS);
  return (
    <section class="depots" aria-label="Depots">
      <h2>Depots</h2>
      <div class="list">
        {shown.map((depot) => {
          const { id, colour, shipped, supply, limitedBy, price } = depot;
          return (
            <button
              key={id}
              title={fullNameOf(depot)}
              aria-pressed={id === chosen}
              onClick={() => onChoose(id === chosen ? undefined : id)}
            >
              <b>
                <DepotName depots={depots} id={id} />
              </b>
              <span>
                {amount(shipped)} <span class="hint">of {amount(supply)}</span>
              </span>
              <span class="meter">
                <span
                  style={{ width: `${supply > 0 ? (100 * shipped) / supply : 0}%`, background: colour }}
                />
              </span>
              <span class="hint">
                Cost {cost(depot.cost)}
                {limitedBy && ` · ${LIMITS[limitedBy]}`}
              </span>
              {hasPrices && <span class={price === 0 ? 'hint' : ''}>Price {cost(price)}</span>}
            </button>
          );
        })}
      </div>
      {pager}
      {hasPrices && (
        <p class="hint">
          A depot's price is what one more unit of supply there would do to the cost of these deliveries.
        </p>
      )}
    </section>
  );
}

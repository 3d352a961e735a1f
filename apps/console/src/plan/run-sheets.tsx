import { group } from 'd3-array';
import { useMemo } from 'preact/hooks';
import { useLoad } from '../api/hooks';
import type { Plan, Trip } from '../api/types';
import { href, type Query } from '../route';
import { SheetFooter } from '../sheets/sheet-footer';
import { SheetList } from '../sheets/sheet-list';
import { amount, day, fullNameOf } from '../ui/format';
import { Empty, Failure } from '../ui/load-states';
import { loadCrews } from './crews';
import { DepotName } from './depots';
import { type DispatchRows, placeIn } from './rows';

export function RunSheets({ plan, rows, query }: { plan: Plan; rows: DispatchRows; query: Query }) {
  const crews = useLoad((signal) => loadCrews(plan.id, signal), [plan.id]);
  const trucks = useMemo(
    () =>
      Array.from(
        group(rows.trips, (trip) => trip.truck),
        ([id, trips]) => ({ id, depot: trips[0].depot, trips }),
      ),
    [rows],
  );

  if (rows.trips.length === 0) {
    return (
      <Empty title="This plan has no trips">
        <a href={href('network/trucks')}>Add trucks</a>, and each dispatch run loads its shipments onto them.
      </Empty>
    );
  }
  return (
    <>
      <Failure error={crews.error} retry={crews.reload} />
      <SheetList trucks={trucks} query={query} nameOfDepot={(id) => fullNameOf(placeIn(rows.sources, id))}>
        {({ id, trips }) => (
          <RunSheet key={id} plan={plan} rows={rows} trips={trips} crews={crews.data?.get(id)} />
        )}
      </SheetList>
    </>
  );
}

function RunSheet(props: { plan: Plan; rows: DispatchRows; trips: Trip[]; crews?: string }) {
  const { plan, rows, trips, crews } = props;
  const [{ truck, depot }] = trips;
  return (
    <article class="card run-sheet" aria-label={`Run sheet of ${truck}`}>
      <header class="spread">
        <h2>{truck}</h2>
        <p class="facts">
          <span>
            <DepotName depots={rows.sources} id={depot} />
          </span>
          {crews && <span>{crews}</span>}
          {plan.date && <b class="on-paper">{day(plan.date, { dateStyle: 'full' })}</b>}
        </p>
      </header>
      {trips.map(({ trip, load, capacity, stops }) => (
        <table key={trip}>
          <caption>
            <b>Trip {trip}</b> · load {amount(load)} of {amount(capacity)}
          </caption>
          <thead>
            <tr>
              <th class="stop">Stop</th>
              <th>Customer</th>
              <th class="number">Unload</th>
              <th class="on-paper">Time</th>
              <th class="on-paper">Received by</th>
            </tr>
          </thead>
          <tbody>
            {stops.map(({ customer, quantity }, at) => (
              <tr>
                <td class="stop hint">{at + 1}</td>
                <td>{fullNameOf(placeIn(rows.targets, customer))}</td>
                <td class="number">{amount(quantity)}</td>
                <td class="on-paper" />
                <td class="on-paper" />
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      <SheetFooter plan={plan} />
    </article>
  );
}

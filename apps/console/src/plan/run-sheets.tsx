import { group } from 'd3-array';
import { useMemo } from 'preact/hooks';
import { useLoad } from '../api/hooks';
import type { Plan, Trip } from '../api/types';
import { changeQuery, href, type Query } from '../route';
import { SheetFooter } from '../sheets/sheet-footer';
import { allOr, Select } from '../ui/fields';
import { amount, count, day, fullNameOf } from '../ui/format';
import { Empty, Failure } from '../ui/load-states';
import { usePages } from '../ui/pager';
import { loadCrews } from './crews';
import { DepotName } from './depots';
import { type DispatchRows, placeIn } from './rows';

const PAGE_SHEETS = 50;

export function RunSheets({ plan, rows, query }: { plan: Plan; rows: DispatchRows; query: Query }) {
  const { depot, truck } = query;
  const crews = useLoad((signal) => loadCrews(plan.id, signal), [plan.id]);
  const atDepot = useMemo(() => rows.trips.filter((trip) => !depot || trip.depot === depot), [rows, depot]);
  const sheets = useMemo(
    () => [...group(atDepot, (trip) => trip.truck)].filter(([id]) => !truck || id === truck),
    [atDepot, truck],
  );
  const { shown, pager } = usePages(sheets, PAGE_SHEETS);

  if (rows.trips.length === 0) {
    return (
      <Empty title="This plan has no trips">
        <a href={href('network/trucks')}>Add trucks</a>, and each dispatch run loads its shipments onto them.
      </Empty>
    );
  }
  return (
    <div class="run-sheets">
      <div class="toolbar filters">
        <Select
          label="Depot"
          options={allOr(
            rows.trips.map((trip) => trip.depot),
            (id) => fullNameOf(placeIn(rows.sources, id)),
          )}
          value={depot}
          onChange={(id) => changeQuery({ depot: id, truck: undefined })}
        />
        <Select
          label="Truck"
          options={allOr(atDepot.map((trip) => trip.truck))}
          value={truck}
          onChange={(id) => changeQuery({ truck: id })}
        />
        <button class="primary" onClick={() => print()}>
          Print {count(shown.length, 'sheet')}
        </button>
        {pager}
      </div>
      <Failure error={crews.error} retry={crews.reload} />
      <div class="sheets">
        {shown.map(([id, trips]) => (
          <RunSheet key={id} plan={plan} rows={rows} trips={trips} crews={crews.data?.get(id)} />
        ))}
      </div>
    </div>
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

import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { changeQuery, type Query } from '../route';
import { allOr, Select } from '../ui/fields';
import { count, fullNameOf } from '../ui/format';
import { Empty } from '../ui/load-states';
import { usePages } from '../ui/pager';

const PAGE_SHEETS = 50;

interface Props<Truck> {
  trucks: Truck[];
  query: Query;
  nameOfDepot: (id: string) => string;
  children: (truck: Truck) => ComponentChildren;
}

/** A sheet for each truck, to filter and to print. */
export function SheetList<Truck extends { id: string; name?: string | null; depot: string }>(
  props: Props<Truck>,
) {
  const {
    trucks,
    query: { depot, truck },
    nameOfDepot,
    children: sheetOf,
  } = props;
  const atDepot = useMemo(() => trucks.filter((each) => !depot || each.depot === depot), [trucks, depot]);
  const sheets = useMemo(() => atDepot.filter(({ id }) => !truck || id === truck), [atDepot, truck]);
  const { shown, pager } = usePages(sheets, PAGE_SHEETS);
  return (
    <div class={`run-sheets ${truck ? 'of-one-truck' : ''}`}>
      <div class="toolbar filters">
        <Select
          label="Depot"
          options={allOr(
            trucks.map((each) => each.depot),
            nameOfDepot,
          )}
          value={depot}
          onChange={(id) => changeQuery({ depot: id, truck: undefined })}
        />
        <Select
          label="Truck"
          options={[['', 'All'], ...atDepot.map((each): [string, string] => [each.id, fullNameOf(each)])]}
          value={truck}
          onChange={(id) => changeQuery({ truck: id })}
        />
        <button class="primary" onClick={() => print()}>
          Print {count(shown.length, 'sheet')}
        </button>
        {pager}
      </div>
      {sheets.length === 0 && <Empty title={`${truck ?? 'This plan'} has no trips`} />}
      <div class="sheets">{shown.map(sheetOf)}</div>
    </div>
  );
}

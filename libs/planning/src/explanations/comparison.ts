import { formatDecimal } from '@haulplan/solver';
import { COST_DECIMALS, difference, parseCost, sumOf } from '../model/amounts';
import { laneKey } from '../model/problem';
import type { ShipmentRow } from '../model/solved-plan';

type LaneUse = Pick<ShipmentRow, 'quantity' | 'unitCost' | 'cost'>;

export interface LaneChange {
  depot: string;
  customer: string;
  change: 'added' | 'dropped' | 'changed';
  before: LaneUse | null;
  after: LaneUse | null;
  quantityDifference: number;
  costDifference: string;
}

/** Every difference is the later figure less the earlier. */
export interface Comparison {
  costDifference: string;
  servedDifference: number;
  added: number;
  dropped: number;
  changed: number;
  unchanged: number;
  /** The greatest effect on the cost first. */
  lanes: LaneChange[];
}

const useOf = (row?: ShipmentRow): LaneUse | null =>
  row ? { quantity: row.quantity, unitCost: row.unitCost, cost: row.cost } : null;

const magnitude = (value: bigint) => (value < 0n ? -value : value);

function changeOf({ depot, customer }: ShipmentRow, before?: ShipmentRow, after?: ShipmentRow) {
  const cost = parseCost(after?.cost ?? '0') - parseCost(before?.cost ?? '0');
  const lane: LaneChange = {
    depot,
    customer,
    change: before && after ? 'changed' : after ? 'added' : 'dropped',
    before: useOf(before),
    after: useOf(after),
    quantityDifference: difference(after?.quantity ?? 0, before?.quantity ?? 0),
    costDifference: formatDecimal(cost, COST_DECIMALS),
  };
  return { lane, cost };
}

export function compareShipments(before: ShipmentRow[], after: ShipmentRow[]): Comparison {
  const byLane = (rows: ShipmentRow[]) => new Map(rows.map((row) => [laneKey(row), row]));
  const earlier = byLane(before);
  const later = byLane(after);
  const everyLane = [...new Map([...earlier, ...later])];

  const changes = everyLane
    .map(([key, row]) => changeOf(row, earlier.get(key), later.get(key)))
    .filter(
      ({ lane }) =>
        lane.quantityDifference !== 0 ||
        lane.costDifference !== '0' ||
        lane.before?.unitCost !== lane.after?.unitCost,
    )
    .sort((a, b) => Number(magnitude(b.cost) - magnitude(a.cost)));
  const lanes = changes.map(({ lane }) => lane);
  const countOf = (kind: LaneChange['change']) => lanes.filter(({ change }) => change === kind).length;

  return {
    costDifference: formatDecimal(
      changes.reduce((sum, { cost }) => sum + cost, 0n),
      COST_DECIMALS,
    ),
    servedDifference: sumOf(lanes.map(({ quantityDifference }) => quantityDifference)),
    added: countOf('added'),
    dropped: countOf('dropped'),
    changed: countOf('changed'),
    unchanged: everyLane.length - lanes.length,
    lanes,
  };
}

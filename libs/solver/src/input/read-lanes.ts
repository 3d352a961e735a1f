import { repeatedLanes } from '../model/sort-lanes';
import { isCount, isFiniteNumber, isList, isObject, type Issues } from './issues';
import { COST_MESSAGE, type Shape } from './read-matrix';
import { AMOUNT, noSuch } from './read-numbers';

/** The listed lanes as parallel arrays, in the caller's order and the caller's units. */
export interface LaneList {
  readonly depot: Int32Array;
  readonly customer: Int32Array;
  /** `Infinity` if closed; `NaN` if the matrix has it. */
  readonly cost: Float64Array;
  /** The positions of the lanes that have a minimum or a maximum, and those bounds. */
  readonly bounded: readonly number[];
  readonly min: Float64Array;
  readonly max: Float64Array;
}

interface Context extends Shape {
  readonly hasMatrix: boolean;
}

export function readLanes(given: unknown, context: Context, issues: Issues): LaneList {
  const { fields, lane: noun } = context.kind;
  if (!isList(given)) issues.add([fields.lanes], `This must be a list of ${noun}s.`);
  const entries = isList(given) ? given : [];
  const reader = new LaneReader(entries.length, context, issues);
  for (let k = 0; (k = copyPlainLanes(entries, k, reader.lanes, context)) < entries.length; k++)
    reader.read(entries[k], k);
  reader.findRepeats();
  const { bounded, min, max } = reader.bounds;
  return { ...reader.lanes, bounded, min: Float64Array.from(min), max: Float64Array.from(max) };
}

type Columns = Pick<LaneList, 'depot' | 'customer' | 'cost'>;

/** Most lanes are sound, and have a cost and no bounds. Returns the position of the first that is otherwise. */
function copyPlainLanes(entries: ArrayLike<unknown>, from: number, lanes: Columns, shape: Shape): number {
  const { depots, customers } = shape;
  let k = from;
  for (; k < entries.length; k++) {
    const lane = entries[k];
    if (!isObject(lane)) break;
    const { depot, customer, cost, min = 0, max = Infinity } = lane;
    const hasEnds = isCount(depot) && depot < depots && isCount(customer) && customer < customers;
    if (!hasEnds || !isFiniteNumber(cost) || min !== 0 || max !== Infinity) break;
    lanes.depot[k] = depot;
    lanes.customer[k] = customer;
    lanes.cost[k] = cost;
  }
  return k;
}

class LaneReader {
  readonly lanes: Columns;
  readonly bounds = { bounded: [] as number[], min: [] as number[], max: [] as number[] };
  private allPlaced = true;

  constructor(
    count: number,
    private readonly context: Context,
    private readonly issues: Issues,
  ) {
    this.lanes = {
      depot: new Int32Array(count),
      customer: new Int32Array(count),
      cost: new Float64Array(count),
    };
  }

  read(lane: unknown, k: number): void {
    const { lanes } = this;
    const { depots, customers, kind } = this.context;
    if (!isObject(lane)) {
      this.allPlaced = false;
      this.issues.add([kind.fields.lanes, k], `A ${kind.lane} must be an object.`);
      return;
    }
    lanes.depot[k] = this.readEnd(lane.depot, depots, k, 'depot');
    lanes.customer[k] = this.readEnd(lane.customer, customers, k, 'customer');
    lanes.cost[k] = this.readCost(lane.cost, k);
    const min = this.readBound(lane.min, 0, k, 'min');
    const max = this.readBound(lane.max, Infinity, k, 'max');
    if (min === 0 && max === Infinity) return;
    this.bounds.bounded.push(k);
    this.bounds.min.push(min);
    this.bounds.max.push(max);
  }

  findRepeats(): void {
    if (!this.allPlaced) return;
    const { depot, customer } = this.lanes;
    const { depots, customers, kind } = this.context;
    for (const lane of repeatedLanes(depot, depots, customer, customers))
      this.issues.add([kind.fields.lanes, lane], `This ${kind.lane} is listed twice. Keep one entry.`);
  }

  private readEnd(index: unknown, count: number, k: number, end: 'depot' | 'customer'): number {
    if (isCount(index) && index < count) return index;
    const { kind } = this.context;
    this.allPlaced = false;
    return this.fault(k, kind.fields[end], noSuch(kind[end], count));
  }

  private readCost(cost: unknown, k: number): number {
    if (isFiniteNumber(cost)) return cost;
    if (cost === null || cost === Infinity) return Infinity;
    if (cost !== undefined) return this.fault(k, 'cost', COST_MESSAGE);
    if (this.context.hasMatrix) return NaN;
    return this.fault(k, 'cost', `Without a cost matrix, each ${this.context.kind.lane} needs a cost.`);
  }

  private readBound(bound: unknown, absent: number, k: number, field: 'min' | 'max'): number {
    if (bound === undefined || bound === absent) return absent;
    return isFiniteNumber(bound) && bound >= 0 ? bound : this.fault(k, field, AMOUNT.message);
  }

  private fault(k: number, field: string, message: string): number {
    this.issues.add([this.context.kind.fields.lanes, k, field], message);
    return 0;
  }
}

import { checkAssignment } from '../assignment';
import { filled, TWO_BY_TWO } from '../testing/examples';
import { expectRefusal, issuesOf } from '../testing/refusal';
import { checkTransportation, solveTransportation } from '../transportation';

type Fault = [name: string, change: object, pointer: string, message: RegExp];

const lane = (fields: object) => ({ lanes: [{ depot: 0, customer: 0, ...fields }] });
const pin = (row: number, column: number) => ({ row, column, pinned: true });

describe('a transportation problem is refused for', () => {
  // prettier-ignore
  it.each<Fault>([
    ['no supply', { supply: undefined }, '/supply', /list of numbers/],
    ['a negative supply', { supply: [-1, 50] }, '/supply/0', /zero or more/],
    ['an infinite demand', { demand: [25, Infinity] }, '/demand/1', /finite/],
    ['text for a demand', { demand: ['25', 35] }, '/demand/0', /number/],
    ['no costs', { costs: undefined }, '/costs', /cost matrix, or a list of lanes/],
    ['text for the costs', { costs: 'cheap' }, '/costs', /list of rows/],
    ['a missing row', { costs: [[4, 6]] }, '/costs', /expected 2, found 1/],
    ['a short row', { costs: [[4, 6], [7]] }, '/costs/1', /expected 2, found 1/],
    ['a row that is no list', { costs: [[4, 6], 7] }, '/costs/1', /list of costs/],
    ['text in a cell', { costs: [[4, 6], ['n/a', 8]] }, '/costs/1/0', /finite number, or null/],
    ['an undefined cell', { costs: [[4, undefined], [7, 8]] }, '/costs/0/1', /finite number, or null/],
    ['NaN in a flat array', { costs: Float64Array.of(4, 6, 7, NaN) }, '/costs/1/1', /finite/],
    ['-Infinity in a flat array', { costs: Float64Array.of(4, -Infinity, 7, 8) }, '/costs/0/1', /finite/],
    ['a flat array of the wrong length', { costs: new Float64Array(3) }, '/costs', /expected 4, found 3/],
    ['too few priorities', { priority: [1] }, '/priority', /expected 2, found 1/],
    ['NaN for a priority', { priority: [1, NaN] }, '/priority/1', /finite/],
    ['an unknown objective', { objective: 'min' }, '/objective', /minimize, maximize/],
    ['an unknown method', { method: 'vogel' }, '/method', /auto, table/],
    ['lanes that are no list', { lanes: 3 }, '/lanes', /list of lanes/],
    ['a lane that is no object', { lanes: [null] }, '/lanes/0', /object/],
    ['an unknown depot', lane({ depot: 2 }), '/lanes/0/depot', /no such depot/],
    ['an unknown customer', lane({ customer: 0.5 }), '/lanes/0/customer', /no such customer/],
    ['a lane listed twice', { lanes: [...lane({}).lanes, ...lane({}).lanes] }, '/lanes/1', /twice/],
    ['text for the cost of a lane', lane({ cost: '3' }), '/lanes/0/cost', /finite/],
    ['a lane with no cost anywhere', { ...lane({}), costs: undefined }, '/lanes/0/cost', /needs a cost/],
    ['a negative maximum', lane({ max: -1 }), '/lanes/0/max', /zero or more/],
    ['a minimum above the maximum', lane({ min: 3, max: 2 }), '/lanes/0/min', /above the maximum/],
    ['a minimum on a closed lane', lane({ min: 1, cost: null }), '/lanes/0/min', /closed lane/],
    ['minimums above a demand', lane({ min: 26 }), '/lanes/0/min', /more than its demand/],
    ['minimums above a supply', lane({ customer: 1, min: 31 }), '/lanes/0/min', /more than its supply/],
    ['demands past exact arithmetic', { demand: [2 ** 52, 1] }, '/demand', /larger unit/],
    ['decimals on huge demands', { demand: [1e12, 0.000001] }, '/demand', /fewer decimals/],
    ['a huge cost that must be used', { costs: [[1e17, 0.5], [1e17, 1]] }, '/costs/0/0', /write null/],
    ['a huge negative cost', lane({ cost: -1e17 }), '/lanes/0/cost', /too large for exact/],
  ])('%s', (_, change, pointer, message) => {
    expectRefusal(() => checkTransportation({ ...TWO_BY_TWO, ...change }), pointer, message);
  });

  it('being no object', () => {
    expectRefusal(() => checkTransportation(null as never), '/', /must be an object/);
  });

  it('all its faults at once, up to fifty', () => {
    const faults = (count: number) =>
      issuesOf(() => checkTransportation({ supply: filled(count, -1), demand: [], lanes: [] }));
    expect([faults(3).length, faults(80).length]).toEqual([3, 50]);
  });
});

describe('an assignment problem is refused for', () => {
  // prettier-ignore
  it.each<Fault>([
    ['a flat array with no shape', { costs: new Float64Array(4), rows: 2 }, '/columns', /number of columns/],
    ['a fraction of a row', { rows: 1.5 }, '/rows', /whole number/],
    ['an absurd number of rows', { rows: 1e12 }, '/rows', /at most/],
    ['too few capacities', { capacity: [1] }, '/capacity', /expected 2, found 1/],
    ['a fraction of a crew', { needed: [1, 0.5] }, '/needed/1', /whole number/],
    ['an unknown crew', { pairs: [pin(2, 0)] }, '/pairs/0/row', /no such crew/],
    ['a pin that is no boolean', { pairs: [{ row: 0, column: 0, pinned: 1 }] }, '/pairs/0/pinned', /true or false/],
    ['a pin on a closed pair', { pairs: [{ ...pin(0, 0), cost: null }] }, '/pairs/0/pinned', /closed pair/],
    ['a crew pinned twice', { pairs: [pin(0, 0), pin(0, 1)] }, '/pairs/1/pinned', /more tasks than it can take/],
    ['a task pinned twice', { pairs: [pin(0, 0), pin(1, 0)] }, '/pairs/1/pinned', /more crews pinned/],
  ])('%s', (_, change, pointer, message) => {
    expectRefusal(() => checkAssignment({ costs: TWO_BY_TWO.costs, ...change }), pointer, message);
  });
});

describe('options are refused for', () => {
  it.each<Fault>([
    ['too few start prices', { startPrices: [0] }, '/startPrices', /expected 2, found 1/],
    ['NaN for a start price', { startPrices: [0, NaN] }, '/startPrices/1', /finite/],
    ['a negative trace limit', { traceLimit: -1 }, '/traceLimit', /whole number/],
  ])('%s', (_, options, pointer, message) => {
    expectRefusal(() => solveTransportation(TWO_BY_TWO, options), pointer, message);
  });
});

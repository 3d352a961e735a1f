import { ProofError } from '../errors';
import type { TransportationProblem } from '../problem';
import { TWO_BY_TWO } from '../testing/examples';
import type { Claim } from './claim';
import { provePlan } from './prove-plan';

type Row = [depot: number, customer: number, quantity: number, unitCost: number];

interface Attempt extends Partial<Pick<Claim, 'totalCost' | 'served' | 'outcome'>> {
  problem: TransportationProblem;
  rows: Row[];
  prices: [depots: number[], customers: number[]];
  exhaustedAt?: number[];
}

/** The summary follows from the rows unless the attempt says otherwise, so that one fault is tested at a time. */
function prove({ problem, rows, prices, exhaustedAt, ...summary }: Attempt): void {
  const served = rows.reduce((total, row) => total + row[2], 0);
  const unmet = Array.from(problem.demand).reduce((a, b) => a + b) - served;
  const claim: Claim = {
    outcome: unmet > 0 ? 'short' : 'complete',
    totalCost: String(rows.reduce((total, row) => total + row[2] * row[3], 0)),
    served,
    unmet,
    shipments: rows.map(([depot, customer, quantity, unitCost]) => ({ depot, customer, quantity, unitCost })),
    depotPrices: Float64Array.from(prices[0]),
    customerPrices: Float64Array.from(prices[1]),
    ...summary,
  };
  exhaustedAt ??= prices[0].map(() => -Infinity);
  provePlan(problem, Infinity, claim, { costDecimals: 0, quantityDecimals: 0, exhaustedAt });
}

function expectRejection(attempt: Attempt, fault: RegExp): void {
  expect(() => prove(attempt)).toThrow(ProofError);
  expect(() => prove(attempt)).toThrow(fault);
}

describe('a complete plan', () => {
  // prettier-ignore
  const best: Attempt = { problem: TWO_BY_TWO, rows: [[0, 0, 25, 4], [0, 1, 5, 6], [1, 1, 30, 8]], prices: [[-2, 0], [6, 8]] };
  const changed = (change: object) => ({ problem: { ...TWO_BY_TWO, ...change } });
  const lane = (depot: number, customer: number, fields: object) =>
    changed({ lanes: [{ depot, customer, ...fields }] });

  it('passes when it is optimal', () => {
    expect(() => prove(best)).not.toThrow();
  });

  // prettier-ignore
  it.each<[string, Partial<Attempt>, RegExp]>([
    ['overdraws a depot', changed({ supply: [30, 29] }), /ships more than it has/],
    ['overfills a customer', changed({ demand: [24, 35] }), /more than it asked for/],
    ['uses a closed lane', lane(0, 0, { cost: null }), /closed/],
    ['exceeds a maximum', lane(0, 0, { max: 24 }), /too much or too little/],
    ['misses a minimum', lane(1, 0, { min: 1 }), /too much or too little/],
    ['overlooks a cheaper cell', changed({ costs: [[4, 6], [5, 8]] }), /negative reduced cost/],
    ['overlooks a cheaper cell of a flat array', changed({ costs: Float64Array.of(4, 6, 5, 8) }), /negative reduced cost/],
    ['overlooks a cheaper listed lane', lane(1, 0, { cost: 5 }), /negative reduced cost/],
    ['minimises when asked to maximise', changed({ objective: 'maximize' }), /negative reduced cost/],
    ['ships on a dear lane', { rows: [[0, 1, 30, 6], [1, 0, 25, 7], [1, 1, 5, 8]] }, /positive reduced cost/],
    ['leaves stock at a depot with a price', changed({ supply: [31, 50] }), /primal and dual/],
    ['has a depot price above zero', { prices: [[-1, 1], [5, 7]] }, /wrong sign/],
    ['lacks a price', { prices: [[-2, 0], [6]] }, /price is missing/],
    ['has NaN for a price', { prices: [[-2, NaN], [6, 8]] }, /failed its proof/],
    ['misstates a unit cost', { rows: best.rows.with(0, [0, 0, 25, 3]) }, /its lane's cost/],
    ['lists a lane twice', { rows: [[0, 0, 20, 4], ...best.rows.with(0, [0, 0, 5, 4])] }, /out of order/],
    ['ships from no depot', { rows: [...best.rows, [2, 0, 1, 1]] }, /has no depot/],
    ['lists an empty shipment', { rows: best.rows.toSpliced(2, 0, [1, 0, 0, 7]) }, /empty/],
    ['was solved with too few decimals', changed({ demand: [25.4, 35] }), /more decimals/],
    ['misstates the total', { totalCost: '369' }, /total is not/],
    ['misstates what is served', { served: 59 }, /summary/],
    ['misstates the outcome', { outcome: 'short' }, /summary/],
  ])('is rejected when it %s', (_, change, fault) => {
    expectRejection({ ...best, ...change }, fault);
  });

  it.each([3, 4, 7, 8, 13])('is rejected when it overlooks any one cell in a row of %d', (customers) => {
    const ones = new Array<number>(customers).fill(1);
    const rows = ones.map((_, customer): Row => [0, customer, 1, 1]);
    for (let cheaper = 0; cheaper < customers; cheaper++) {
      const problem = { supply: [customers, 1], demand: ones, costs: [ones, ones.with(cheaper, 0)] };
      expectRejection({ problem, rows, prices: [[0, 0], ones] }, /negative reduced cost/);
    }
  });

  it.each([0, 4095, 4096, 8192])('is rejected when it overlooks cell %d of a long row', (cheaper) => {
    const prices = Array.from({ length: 8193 }, (_, customer) => 1 + (customer % 7));
    const costs = Float64Array.from([...prices, ...prices.with(cheaper, prices[cheaper] - 1)]);
    const problem = { supply: [8193, 1], demand: prices.map(() => 1), costs };
    const rows = prices.map((price, customer): Row => [0, customer, 1, price]);
    expectRejection({ problem, rows, prices: [[0, 0], prices] }, /negative reduced cost/);
  });
});

describe('a plan on listed lanes alone', () => {
  const lanes = [4, 6, 7, 8].map((cost, k) => ({ depot: k >> 1, customer: k & 1, cost }));
  const problem = { supply: [30, 50], demand: [25, 35], lanes };
  // prettier-ignore
  const best: Attempt = { problem, rows: [[0, 0, 25, 4], [0, 1, 5, 6], [1, 1, 30, 8]], prices: [[-2, 0], [6, 8]] };
  const unused = (fields: object) => ({
    problem: { ...problem, lanes: lanes.with(2, { ...lanes[2], ...fields }) },
  });

  it('passes when it is optimal', () => {
    expect(() => prove(best)).not.toThrow();
  });

  // prettier-ignore
  it.each<[string, Partial<Attempt>, RegExp]>([
    ['overlooks a cheaper lane', unused({ cost: 5 }), /negative reduced cost/],
    ['misses the minimum of a dear lane', unused({ min: 1 }), /too much or too little/],
    ['ships on a dear lane', { rows: [[0, 1, 30, 6], [1, 0, 25, 7], [1, 1, 5, 8]] }, /too much or too little/],
    ['leaves stock that a dear lane could deliver', { problem: { ...problem, lanes: lanes.slice(0, 3), supply: [25, 50] }, rows: [[0, 0, 25, 4]], prices: [[0, 0], [4, 6]], exhaustedAt: [0, -Infinity] }, /more demand could be served/],
  ])('is rejected when it %s', (_, change, fault) => {
    expectRejection({ ...best, ...change }, fault);
  });
});

describe('a short plan', () => {
  const problem = { supply: [4], demand: [4, 4], costs: [[1, 5]] };
  const best: Attempt = { problem, rows: [[0, 0, 4, 1]], prices: [[0], [1, 5]], exhaustedAt: [0] };
  const ranked = { ...problem, priority: [0, 1] };

  it('passes when it is optimal', () => {
    expect(() => prove(best)).not.toThrow();
  });

  // prettier-ignore
  it.each<[string, Partial<Attempt>, RegExp]>([
    ['leaves stock that could be delivered', { rows: [[0, 0, 3, 1]], exhaustedAt: [-Infinity] }, /more demand could be served/],
    ['hides that stock in its certificate', { rows: [[0, 0, 3, 1]] }, /said to be exhausted/],
    ['serves the lower priority', { problem: ranked, exhaustedAt: [1] }, /goes to a lower one/],
    ['hides that priority in its certificate', { problem: ranked }, /more demand could be served/],
    ['serves the dearer of two equals', { rows: [[0, 1, 4, 5]] }, /cheaper to serve/],
  ])('is rejected when it %s', (_, change, fault) => {
    expectRejection({ ...best, ...change }, fault);
  });

  // prettier-ignore
  it.each([[-Infinity, -Infinity], [0, -Infinity], [0, 0]])(
    'is rejected when rerouting would serve more, with certificate [%d, %d]',
    (...exhaustedAt) => {
      const problem = { supply: [5, 5], demand: [5, 5], costs: [[1, 900], [700, null]] };
      const attempt: Attempt = { problem, rows: [[0, 0, 5, 1]], prices: [[0, 0], [1, 900]], exhaustedAt };
      expectRejection(attempt, /could be served|said to be exhausted/);
    },
  );
});

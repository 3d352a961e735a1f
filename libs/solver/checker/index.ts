/**
 * The checker's arithmetic, in AssemblyScript. It is a module of its own, and shares nothing with the engines.
 * `src/proof` hands it the caller's numbers as they are, and it works in whole units, with costs as if minimising.
 */
import { addProduct, confirm, inUnits, Total, totals } from './arithmetic';
import { nextUndercutting } from './cells';
import { block } from './host';

export { totals } from './arithmetic';
export { CELL_ROOM, cells } from './cells';

const MAX_PRICE: f64 = 4503599627370496;

const NOTHING = changetype<StaticArray<f64>>(0);
/** The caller fills in these five. */
export let supply = NOTHING;
export let demand = NOTHING;
export let depotPrices = NOTHING;
export let customerPrices = NOTHING;
export let exhaustedAt = NOTHING;
export let shipped = NOTHING;
export let received = NOTHING;
/** For each customer, the highest `exhaustedAt` among depots that could take a delivery back. */
export let drawsOn = NOTHING;
/** 1 for a customer who gets more than the minimum on some lane. */
export let reducible = NOTHING;
export let served: f64 = 0;
export let unmet: f64 = 0;

let costFactor: f64 = 1;
let quantityFactor: f64 = 1;
let listsBlocked = false;

export function start(depots: i32, customers: i32, forCosts: f64, forQuantities: f64, isShort: bool): void {
  heap.reset();
  memory.fill(totals, 0, 16);
  costFactor = forCosts;
  quantityFactor = forQuantities;
  listsBlocked = isShort;
  supply = new StaticArray<f64>(depots);
  depotPrices = new StaticArray<f64>(depots);
  exhaustedAt = new StaticArray<f64>(depots);
  shipped = new StaticArray<f64>(depots);
  demand = new StaticArray<f64>(customers);
  customerPrices = new StaticArray<f64>(customers);
  received = new StaticArray<f64>(customers);
  reducible = new StaticArray<f64>(customers);
  drawsOn = new StaticArray<f64>(customers).fill(-Infinity);
  // So that a vector may reach past the last price.
  heap.alloc(64);
}

/** Puts them into units, where they are. */
export function readPrices(prices: StaticArray<f64>): void {
  for (let k = 0; k < prices.length; k++) {
    prices[k] = inUnits(prices[k], costFactor);
    confirm(abs(prices[k]) <= MAX_PRICE, 'a price is too large to check exactly');
  }
}

/** `cells` holds the costs from the depot to `count` customers from `first` on. Positions count from there. */
export function nextDoubtful(depot: i32, first: i32, count: i32, from: i32): i32 {
  return nextUndercutting(
    from,
    count,
    costFactor,
    depotPrices[depot],
    changetype<usize>(customerPrices) + 8 * first,
  );
}

/**
 * Checks a lane's bounds and its reduced cost, and adds up what it moves. A closed lane costs `Infinity`. `shownCost` is
 * what its shipment shows, if it has one.
 */
export function auditLane(
  depot: i32,
  customer: i32,
  givenCost: f64,
  givenMin: f64,
  givenMax: f64,
  carried: f64,
  shownCost: f64,
): void {
  const quantity = inUnits(carried, quantityFactor);
  const least = inUnits(givenMin, quantityFactor);
  let most = givenCost === Infinity ? 0 : givenMax;
  if (most !== Infinity) most = inUnits(most, quantityFactor);
  confirm(quantity >= least && quantity <= most, 'a lane is closed, or carries too much or too little');
  if (listsBlocked && quantity === most) block(depot, customer);
  if (most === 0 && carried === 0) return;

  const cost = inUnits(givenCost, costFactor);
  const reducedCost = cost - (depotPrices[depot] + customerPrices[customer]);
  confirm(reducedCost >= 0 || quantity === most, 'a lane with room has a negative reduced cost');
  confirm(reducedCost <= 0 || quantity === least, 'a lane in use has a positive reduced cost');
  if (carried === 0) return;
  confirm(quantity > 0, 'a shipment is empty');
  confirm(cost === inUnits(shownCost, costFactor), "a shipment does not show its lane's cost");

  shipped[depot] += quantity;
  received[customer] += quantity;
  addProduct(Total.Primal, quantity, cost);
  // A lane that is held at a bound has a share in the dual objective.
  addProduct(Total.Dual, reducedCost < 0 ? most : least, reducedCost);
  if (quantity === least) return;
  reducible[customer] = 1;
  drawsOn[customer] = max(drawsOn[customer], exhaustedAt[depot]);
}

/** After all the lanes. Leaves `supply` in units. */
export function auditDepots(): void {
  for (let depot = 0; depot < supply.length; depot++) {
    supply[depot] = inUnits(supply[depot], quantityFactor);
    confirm(shipped[depot] <= supply[depot], 'a depot ships more than it has');
    confirm(depotPrices[depot] <= 0, "a depot's price has the wrong sign");
    if (depotPrices[depot] < 0) addProduct(Total.Dual, supply[depot], depotPrices[depot]);
  }
}

/** Likewise for `demand`. A customer's share of the dual objective is for the amount that it is served. */
export function auditCustomers(): void {
  served = 0;
  unmet = 0;
  for (let customer = 0; customer < demand.length; customer++) {
    demand[customer] = inUnits(demand[customer], quantityFactor);
    confirm(received[customer] <= demand[customer], 'a customer gets more than it asked for');
    served += received[customer];
    unmet += demand[customer] - received[customer];
    addProduct(Total.Dual, received[customer], customerPrices[customer]);
  }
}

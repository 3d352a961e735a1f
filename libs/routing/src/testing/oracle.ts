// The best plan of a tiny random day, by trying every plan and every timing of it, tick by tick.
import { secondsOf } from '../clock';
import { TICK_MINUTES } from './random-days';

const TICKS_PER_HOUR = 60 / TICK_MINUTES;
const tickOf = (time) => secondsOf(time) / 60 / TICK_MINUTES;
const ticks = (minutes = 0) => minutes / TICK_MINUTES;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const isOpen = (windows, tick) =>
  !windows || windows.some(({ from, to }) => tickOf(from) <= tick && tick <= tickOf(to));
const isPickup = ({ type }) => type === 'pickup';

/** Every way to cut these orders into trips, and the trips into stops. */
function* daysOf(left, trips = []) {
  if (left.length === 0) yield trips;
  for (const order of left) {
    const rest = left.filter((other) => other !== order);
    const stops = trips.at(-1);
    yield* daysOf(rest, [...trips, [[order]]]);
    if (!stops) continue;
    yield* daysOf(rest, trips.with(-1, [...stops, [order]]));
    if (stops.at(-1)[0].customer === order.customer)
      yield* daysOf(rest, trips.with(-1, stops.with(-1, [...stops.at(-1), order])));
  }
}

function fits(truck, stops) {
  const limits = [
    [truck.capacity, ({ quantity }) => quantity],
    [truck.limits?.kg ?? Infinity, ({ measures }) => measures?.kg ?? 0],
  ];
  return [...Array(stops.length + 1).keys()].every((done) => {
    const aboard = stops.flatMap((stop, at) => stop.filter((order) => isPickup(order) === at < done));
    return limits.every(([most, sizeOf]) => sum(aboard.map(sizeOf)) <= most);
  });
}

/** The day as steps that each take a fixed time, or null if it breaks a rule that is not about time. */
function stepsOf({ depots, customers, travel }, truck, trips) {
  const places = [...depots, ...customers];
  const depot = depots.find(({ id }) => id === truck.depot);
  const isOpenEnded = truck.returns === false;
  if (trips.length > (truck.tripsPerDay ?? 1) || trips.flat().length > (truck.maxStops ?? Infinity))
    return null;
  if (!trips.every((stops) => fits(truck, stops)) || (isOpenEnded && trips.at(-1).flat().some(isPickup)))
    return null;
  const steps = [];
  let metres = 0;
  let here = places.indexOf(depot);
  const driveTo = (place) => {
    const there = places.indexOf(place);
    metres += travel.metres[here][there] ?? Infinity;
    for (let left = ticks(travel.seconds[here][there] / 60); left > 0; left--)
      steps.push({ takes: 1, drives: 1, mayStart: () => true });
    here = there;
  };
  for (const stops of trips) {
    const ready = Math.max(...stops.flat().map(({ readyAt = '00:00' }) => tickOf(readyAt)));
    steps.push({
      takes: ticks(depot.loadMinutes),
      mayStart: (tick) => tick >= ready && isOpen(depot.hours, tick),
    });
    for (const stop of stops) {
      const customer = customers.find(({ id }) => id === stop[0].customer);
      driveTo(customer);
      steps.push({
        takes: sum([customer, ...stop].map(({ serviceMinutes }) => ticks(serviceMinutes))),
        mayStart: (tick) =>
          [customer.hours, ...stop.map(({ windows }) => windows)].every((each) => isOpen(each, tick)),
      });
    }
    if (!isOpenEnded || stops !== trips.at(-1)) driveTo(depot);
  }
  return metres / 1000 <= (truck.maxKm ?? 1e6) ? { steps, km: metres / 1000 } : null;
}

/** In ticks. Infinity if no timing keeps the rules. */
function shortestDay({ shift, maxHours = Infinity, breaks = [], drivingBreak }, steps) {
  if (!shift) return sum(steps.map(({ takes }) => takes));
  const limit = drivingBreak ? ticks(drivingBreak.afterMinutes) : Infinity;
  const rest = ticks(drivingBreak?.minutes);
  const due = breaks.map(({ from, to, minutes }) => ({
    opens: tickOf(from),
    closes: tickOf(to),
    takes: ticks(minutes),
  }));
  let shortest = Infinity;
  for (let start = tickOf(shift.to); start >= tickOf(shift.from); start--) {
    const last = Math.min(tickOf(shift.to), start + maxHours * TICKS_PER_HOUR);
    const seen = new Set();
    const go = (done, now, driven, taken) => {
      const state = ((done * 64 + now) * 64 + driven) * 4 + taken;
      const hasMissed = due.some(({ closes }, at) => !((taken >> at) & 1) && start < closes && closes < now);
      if (now > last || now - start >= shortest || driven > limit || hasMissed || seen.has(state)) return;
      seen.add(state);
      if (done === steps.length) shortest = now - start;
      if (done === steps.length) return;
      const { takes, drives = 0, mayStart } = steps[done];
      if (mayStart(now)) go(done + 1, now + takes, drivingBreak ? driven + drives : 0, taken);
      if (done === 0) return;
      go(done, now + 1, driven, taken);
      go(done, now + rest, 0, taken);
      due.forEach(({ opens, closes, takes }, at) => {
        if (now < opens || now > closes) return;
        go(done, now + takes, driven, taken | (1 << at));
        go(done, now + Math.max(takes, rest), 0, taken | (1 << at));
      });
    };
    go(0, start, 0, 0);
  }
  return shortest;
}

function cheapestDay(problem, truck, orders) {
  const { fixedCost = 0, costPerKm = 1, costPerHour = 0, overtime, skills = [] } = truck;
  const mayTake = ({ customer, requires = [], depot = truck.depot, truck: only = truck.id }) =>
    depot === truck.depot &&
    only === truck.id &&
    [...requires, ...(problem.customers.find(({ id }) => id === customer).requires ?? [])].every((skill) =>
      skills.includes(skill),
    );
  const costOf = (km, hours) =>
    fixedCost +
    costPerKm * km +
    costPerHour * hours +
    (overtime ? overtime.costPerHour * Math.max(0, hours - overtime.afterHours) : 0);
  if (orders.length === 0) return 0;
  if (!orders.every(mayTake)) return Infinity;
  const days = [...daysOf(orders)]
    .flatMap((trips) => stepsOf(problem, truck, trips) ?? [])
    .sort((a, b) => a.km - b.km);
  let least = Infinity;
  for (const { steps, km } of days) {
    if (costOf(km, sum(steps.map(({ takes }) => takes)) / TICKS_PER_HOUR) >= least) continue;
    const length = shortestDay(truck, steps);
    if (length < Infinity) least = Math.min(least, costOf(km, length / TICKS_PER_HOUR));
  }
  return least;
}

function hasStock({ supply = Infinity, stock }, orders) {
  const sent = (some) => sum(some.filter((order) => !isPickup(order)).map(({ quantity }) => quantity));
  return (
    sent(orders) <= supply &&
    Object.entries(stock ?? {}).every(
      ([name, held]) => sent(orders.filter(({ product }) => product === name)) <= held,
    )
  );
}

/** What is unmet of each priority, from the highest. */
export const unmetByPriority = (orders, unmetOf) =>
  [2, 1, 0, -1].map((level) => sum(orders.filter(({ priority = 0 }) => priority === level).map(unmetOf)));

export const compareScores = (a, b) =>
  a.map((value, at) => value - b[at]).find((difference) => difference !== 0) ?? 0;

export function bestOf(problem) {
  const { depots, trucks, orders } = problem;
  const known = new Map();
  let best = [Infinity];
  for (let choice = 0; choice < (trucks.length + 1) ** orders.length; choice++) {
    const truckOf = (order) =>
      trucks[Math.floor(choice / (trucks.length + 1) ** orders.indexOf(order)) % (trucks.length + 1)];
    if (
      !depots.every((depot) =>
        hasStock(
          depot,
          orders.filter((order) => truckOf(order)?.depot === depot.id),
        ),
      )
    )
      continue;
    const costs = trucks.map((truck) => {
      const own = orders.filter((order) => truckOf(order) === truck);
      const key = [truck, ...own].map(({ id }) => id).join();
      if (!known.has(key)) known.set(key, cheapestDay(problem, truck, own));
      return known.get(key);
    });
    const score = [...unmetByPriority(orders, (order) => (truckOf(order) ? 0 : order.quantity)), sum(costs)];
    if (sum(costs) < Infinity && compareScores(score, best) < 0) best = score;
  }
  return { unmet: best.slice(0, -1), cost: best.at(-1) };
}

import { timeOf } from '../clock';
import { Random } from '../search/random';

/** Every time and duration of a random day is a multiple of this, so that an oracle can try them all. */
export const TICK_MINUTES = 30;

export const range = (length, make) => Array.from({ length }, (_, at) => make(at));

/** A day that mixes every rule. Its legs are not symmetric, and a detour may be shorter than the direct leg. */
export function randomDay(seed, { orders = 4, trucks = 2, splits = false } = {}) {
  const random = new Random(seed);
  const between = (least, most) => least + random.below(most - least + 1);
  const sometimes = (percent, make) => (random.below(100) < percent ? make() : undefined);
  const minutes = (least, most) => TICK_MINUTES * between(least, most);
  const time = (tick) => timeOf(60 * TICK_MINUTES * tick);
  const window = (first, last, longest) => {
    const from = between(first, last);
    return { from: time(from), to: time(from + between(0, longest)) };
  };
  const windows = () => [window(10, 22, 8), ...(sometimes(50, () => [window(24, 32, 6)]) ?? [])];
  const skills = () => [random.pick(['lift', 'cold'])];
  // Whole groups of rules are left out of some days, since the search then takes shortcuts.
  const timed = sometimes(80, () => 1) ?? 0;
  const paused = timed * (sometimes(60, () => 1) ?? 0);

  const depots = range(between(1, 2), (at) => ({
    id: `D${at}`,
    supply: sometimes(20, () => between(3, 4 * orders)),
    stock: sometimes(25, () => ({ ale: between(0, 3 * orders), stout: between(0, 3 * orders) })),
    hours: sometimes(30 * timed, windows),
    loadMinutes: sometimes(50, () => minutes(0, 1)),
  }));
  const customers = range(between(Math.ceil(orders / 2), orders), (at) => ({
    id: `C${at}`,
    hours: sometimes(40 * timed, windows),
    serviceMinutes: sometimes(50, () => minutes(0, 1)),
    requires: sometimes(8, skills),
  }));
  const fleet = range(between(Math.ceil(trucks / 2), trucks), (at) => ({
    id: `T${at}`,
    depot: random.pick(depots).id,
    capacity: between(5, 14),
    limits: sometimes(40, () => ({ kg: 100 * between(5, 12) })),
    tripsPerDay: sometimes(60, () => between(1, 3)),
    returns: sometimes(20, () => false),
    shift: timed ? { from: time(between(8, 16)), to: time(between(30, 44)) } : undefined,
    maxHours: sometimes(25 * timed, () => minutes(8, 20) / 60),
    maxKm: sometimes(20, () => between(60, 250)),
    maxStops: sometimes(15, () => between(1, 4)),
    skills: sometimes(70, () => sometimes(50, skills) ?? ['lift', 'cold']),
    breaks: sometimes(60 * paused, () => [
      { ...window(16, 20, 4), minutes: minutes(1, 2) },
      ...(sometimes(40, () => [{ ...window(26, 30, 3), minutes: minutes(1, 2) }]) ?? []),
    ]),
    drivingBreak: sometimes(60 * paused, () => ({ afterMinutes: minutes(2, 6), minutes: minutes(1, 2) })),
    fixedCost: sometimes(50, () => between(0, 100)),
    costPerKm: sometimes(50, () => between(1, 8) / 4),
    costPerHour: sometimes(60 * timed, () => between(5, 40)),
    overtime: sometimes(30 * timed, () => ({ afterHours: between(2, 6), costPerHour: between(5, 30) })),
  }));
  const size = depots.length + customers.length;
  const metres = range(size, (from) =>
    range(size, (to) => (from === to ? 0 : random.below(100) < 6 ? null : between(5000, 50_000))),
  );
  return JSON.parse(
    JSON.stringify({
      depots,
      customers,
      trucks: fleet,
      orders: range(orders, (at) => ({
        id: `O${at}`,
        customer: random.pick(customers).id,
        quantity: between(1, splits ? 16 : 5),
        type: sometimes(20, () => 'pickup'),
        product: sometimes(60, () => random.pick(['ale', 'stout'])),
        measures: sometimes(60, () => ({ kg: 100 * between(1, 5) })),
        windows: sometimes(25 * timed, windows),
        readyAt: sometimes(15 * timed, () => time(between(12, 24))),
        serviceMinutes: sometimes(20, () => minutes(0, 1)),
        requires: sometimes(8, skills),
        depot: sometimes(6, () => random.pick(depots).id),
        truck: sometimes(6, () => random.pick(fleet).id),
        priority: sometimes(40, () => between(-1, 2)),
        splittable: sometimes(splits ? 40 : 0, () => true),
      })),
      travel: {
        metres,
        seconds: metres.map((row, from) => row.map((_, to) => (from === to ? 0 : 60 * minutes(1, 4)))),
      },
    }),
  );
}

import type { Stop, Trip } from '../plan';
import type { Depot, Place, Truck } from '../problem';
import { type Case, duration, exceeds, outside, seconds, shared, type Span, spanOf, sum } from './case';
import { checkBreaks, type Timeline } from './check-breaks';
import { checkLoad } from './check-loads';

/** Follows one truck through its trips. */
class DayCheck {
  metres = 0;
  readonly timeline: Timeline;
  private readonly breaks: Span[];
  private at: Place;
  private leaves = 0;

  constructor(
    private readonly the: Case,
    private readonly truck: Truck,
    private readonly depot: Depot,
    trips: Trip[],
  ) {
    this.timeline = {
      day: [seconds(trips[0].start), seconds(trips[trips.length - 1].end)],
      busy: [],
      drives: [],
    };
    this.breaks = trips.flatMap((trip) => trip.breaks.map(spanOf));
    this.at = depot;
  }

  follow(trip: Trip, isOpen: boolean): void {
    const { the, truck, depot } = this;
    const where = { truck: truck.id, trip: trip.trip };
    const start = seconds(trip.start);
    const metresBefore = this.metres;
    const isLoaded = the.isPast(trip.start);
    if (trip.depot !== depot.id || (trip.stops.length === 0 && !trip.missed))
      this.contradict(trip, 'is empty, or from another depot');
    if (!isLoaded && (trip.missed || trip.brokeDown)) this.contradict(trip, 'goes wrong before it has begun');
    this.at = depot;
    the.reportSeconds(
      'depot-hours',
      where,
      isLoaded ? 0 : outside(depot.hours, start),
      (by) =>
        `Trip ${trip.trip} of truck "${truck.id}" is loaded ${by} outside the hours of depot "${depot.id}".`,
    );
    this.occupy(trip, [start, start + duration(depot.loadMinutes)], this.leaves, trip.departure);
    for (const stop of trip.stops) this.serve(trip, stop, isOpen);
    const back = Math.round(1000 * (trip.km - sum(trip.stops.map(({ km }) => km))));
    if (trip.brokeDown || the.isPast(trip.end)) this.driveAsStated(back, seconds(trip.end));
    else this.drive(trip, isOpen ? this.at : depot, back, seconds(trip.end));
    this.leaves = seconds(trip.end);
    if (Math.round(1000 * trip.km) !== this.metres - metresBefore)
      this.contradict(trip, `is not ${trip.km} km long`);
    if (!trip.brokeDown && seconds(trip.end) >= (the.now ?? 0) + Number(isLoaded))
      checkLoad(the, truck, trip);
  }

  private serve(trip: Trip, stop: Stop, isOpen: boolean): void {
    const { the, truck } = this;
    const customer = the.customers.get(stop.customer);
    const orders = stop.orders
      .flatMap(({ id }) => the.orders.get(id) ?? [])
      .filter((order) => order.customer === stop.customer);
    const quantity = sum(stop.orders.map((part) => part.quantity));
    if (
      !customer ||
      orders.length === 0 ||
      new Set(orders).size !== stop.orders.length ||
      exceeds(Math.abs(quantity - stop.quantity) + quantity, quantity)
    ) {
      this.contradict(trip, `has the wrong orders at "${stop.customer}"`);
      return;
    }
    const start = seconds(stop.start);
    if (the.isPast(stop.start)) {
      this.driveAsStated(Math.round(1000 * stop.km), seconds(stop.arrival));
      this.at = customer;
      this.occupy(trip, [start, start], seconds(stop.arrival), stop.departure);
      return;
    }
    this.drive(trip, customer, Math.round(1000 * stop.km), seconds(stop.arrival));
    const service = sum([customer, ...orders].map(({ serviceMinutes }) => duration(serviceMinutes)));
    this.occupy(trip, [start, start + service], seconds(stop.arrival), stop.departure);
    for (const order of orders) {
      const where = { truck: truck.id, trip: trip.trip, order: order.id };
      if (customer.closed)
        the.report('window', where, `Order "${order.id}" is served while its customer is closed.`);
      if (order.cancelled || truck.outOfService)
        this.contradict(trip, `serves order "${order.id}", and must not`);
      const off = Math.max(outside(customer.hours, start), outside(order.windows, start));
      the.reportSeconds(
        'window',
        where,
        off,
        (by) => `Order "${order.id}" is served at ${stop.start}, which is ${by} outside its hours.`,
      );
      the.reportSeconds(
        'ready',
        where,
        the.isPast(trip.start) ? 0 : seconds(order.readyAt ?? '00:00') - seconds(trip.start),
        (by) => `Order "${order.id}" is loaded ${by} before it is ready.`,
      );
      for (const { rule, needs } of the.mismatchesOf(truck, order))
        the.report(rule, where, `Order "${order.id}" needs ${needs}, and is on truck "${truck.id}".`);
      if (isOpen && order.type === 'pickup')
        the.report('pickup', where, `Order "${order.id}" is picked up on a trip that does not return.`);
    }
  }

  private occupy(trip: Trip, busy: Span, notBefore: number, departure: string): void {
    this.timeline.busy.push(busy);
    this.leaves = seconds(departure);
    if (!(busy[0] >= notBefore && this.leaves >= busy[1]))
      this.contradict(trip, `leaves too little time at "${this.at.id}"`);
  }

  private driveAsStated(metres: number, arrival: number): void {
    const paused = sum(this.breaks.map((span) => shared(span, [this.leaves, arrival])));
    this.timeline.drives.push({ leaves: this.leaves, takes: arrival - this.leaves - paused });
    this.metres += metres;
  }

  private drive(trip: Trip, to: Place, claimedMetres: number, arrival: number): void {
    const { leaves, truck } = this;
    const leg = this.the.leg(this.at, to, claimedMetres);
    if (!leg)
      this.the.report(
        'closed-leg',
        { truck: truck.id, trip: trip.trip },
        `Truck "${truck.id}" drives the closed leg from "${this.at.id}" to "${to.id}".`,
      );
    const paused = sum(this.breaks.map((span) => shared(span, [leaves, arrival])));
    if (leg && leg.metres !== claimedMetres) this.contradict(trip, `has the wrong distance to "${to.id}"`);
    if (!(arrival - leaves - paused >= (leg?.seconds ?? 0)))
      this.contradict(trip, `reaches "${to.id}" too soon`);
    this.timeline.drives.push({ leaves, takes: leg?.seconds ?? 0 });
    this.metres += leg?.metres ?? claimedMetres;
    this.at = to;
  }

  private contradict({ truck, trip }: Trip, what: string): void {
    this.the.report('figures', { truck, trip }, `Trip ${trip} of truck "${truck}" ${what}.`);
  }
}

function checkCost(the: Case, truck: Truck, trips: Trip[], km: number, hours: number): void {
  const { fixedCost = 0, costPerKm = 1, costPerHour = 0, overtime } = truck;
  const pastTime = overtime ? Math.max(0, hours - duration(60 * overtime.afterHours) / 3600) : 0;
  const cost = fixedCost + costPerKm * km + costPerHour * hours + (overtime?.costPerHour ?? 0) * pastTime;
  const stated = sum(trips.map((trip) => Number(trip.cost)));
  // Half a cent, and what rounding the rates to six decimals can change.
  if (!(Math.abs(stated - cost) <= 0.005 + 1e-6 * (1 + km + 2 * hours) + 1e-12 * cost))
    the.report(
      'figures',
      { truck: truck.id },
      `Truck "${truck.id}" costs ${cost}, and its trips say ${stated}.`,
    );
}

/** The trips are all of this truck's, in order. */
export function checkDay(the: Case, truck: Truck, depot: Depot, trips: Trip[]): void {
  const day = new DayCheck(the, truck, depot, trips);
  // A truck may have turned back for a later trip that a replan has since taken from it.
  const turnsBack = (trip: Trip) =>
    the.now !== undefined && exceeds(trip.km, sum(trip.stops.map(({ km }) => km)));
  trips.forEach((trip, at) =>
    day.follow(trip, truck.returns === false && at === trips.length - 1 && !turnsBack(trip)),
  );
  const where = { truck: truck.id };
  const who = `Truck "${truck.id}"`;
  const [first, last] = day.timeline.day;
  const shift = truck.shift && [truck.shift];
  the.reportSeconds(
    'shift',
    where,
    outside(shift, first) + outside(shift, last),
    (by) => `${who} works ${by} outside its shift.`,
  );
  the.reportSeconds(
    'max-hours',
    where,
    last - first - 3600 * (truck.maxHours ?? Infinity) - 1e-7,
    (by) => `${who} works ${by} too long.`,
  );
  const counts = [
    { rule: 'max-km', noun: 'km', count: day.metres / 1000, most: truck.maxKm },
    {
      rule: 'max-stops',
      noun: 'stops',
      count: sum(trips.map(({ stops }) => stops.length)),
      most: truck.maxStops,
    },
    { rule: 'trips', noun: 'trips', count: trips.length, most: truck.tripsPerDay ?? 1 },
  ] as const;
  for (const { rule, noun, count, most = Infinity } of counts) {
    if (exceeds(count, most))
      the.report(rule, where, `${who} makes ${count} ${noun}, and may make ${most}.`, count - most);
  }
  checkBreaks(the, truck, trips, day.timeline);
  checkCost(the, truck, trips, day.metres / 1000, (last - first) / 3600);
}

// The cheapest day of one truck for every set of orders, by dynamic programming over those sets (Held and Karp).
// It is for tiny days. A set is a number, with a bit for each order.
import {
  drive,
  endDay,
  forgetLabels,
  keep,
  Label,
  labelWork,
  serve,
  startsOf,
  Step,
  UNLIMITED,
} from './labels';
import { metres, placeCount, seconds } from './legs';
import { depots, dimensions, horizon, mayTake, orders, stopCost } from './model';
import { Truck } from './records';
import { write } from './wire';

/** The note of a label that loads. One that serves a stop has the set of its orders. */
const LOADING = -1;

class TruckDays {
  private readonly sets: i32 = 1 << orders.length;
  private readonly customers: i32 = placeCount - 1 - depots.length;
  /** By the set that is served: the ways to be back at the depot, and the cheapest way to end the day. */
  private readonly atDepot: StaticArray<Label | null> = new StaticArray<Label | null>(1 << orders.length);
  private readonly best: StaticArray<Label | null> = new StaticArray<Label | null>(1 << orders.length);
  /** Within one trip, by the set that is left to serve and by the last customer. */
  private readonly states: StaticArray<Label | null> = new StaticArray<Label | null>(
    (1 << orders.length) * orders.length,
  );
  private readonly ordersAt: StaticArray<i32> = new StaticArray<i32>(orders.length);
  private pickups: i32 = 0;
  private allowed: i32 = 0;

  constructor(private readonly truck: Truck) {
    for (let at = 0; at < orders.length; at++) {
      const order = orders.at(at);
      this.ordersAt[order.place - depots.length] |= 1 << at;
      if (order.isPickup) this.pickups |= 1 << at;
      if (mayTake(truck, order)) this.allowed |= 1 << at;
    }
  }

  /** False if the work passed the limit. */
  solve(mostWork: f64): bool {
    forgetLabels(false);
    this.atDepot[0] = startsOf(this.truck);
    for (let done = 0; done < this.allowed; done++) {
      const left = this.atDepot[done] ? this.allowed & ~done : 0;
      for (let trip = left; trip > 0; trip = (trip - 1) & left) {
        if (labelWork > mostWork) return false;
        if (this.fits(trip, trip) && this.fits(trip, 0)) this.addTrip(done, trip);
      }
    }
    return true;
  }

  /** For each set: its cost, which is Infinity if the truck cannot serve it, and its notes from last to first, ended by 0. */
  write(): void {
    for (let set = 0; set < this.sets; set++) {
      const last = this.best[set];
      write(last ? this.costOf(last) : Infinity);
      for (let label = last ? last.previous : null; label; label = label!.previous)
        if (label.step === Step.Serve) write(label.note);
      write(0);
    }
  }

  private costOf(last: Label): f64 {
    return this.truck.costOf(last.metres, last.seconds) + last.stops * stopCost;
  }

  /** What is on board while these orders of the trip are left to serve. */
  private fits(trip: i32, left: i32): bool {
    const onBoard = (left & ~this.pickups) | (trip & ~left & this.pickups);
    for (let dimension = 0; dimension < dimensions; dimension++) {
      let load: f64 = 0;
      for (let rest = onBoard; rest > 0; rest &= rest - 1) load += orders.at(ctz(rest)).size[dimension];
      if (load > this.truck.capacity[dimension]) return false;
    }
    return true;
  }

  private addTrip(done: i32, trip: i32): void {
    const truck = this.truck;
    const loaded = this.load(this.atDepot[done], trip);
    if (!loaded) return;
    this.states.fill(null);
    for (let left = trip; left > 0; left = (left - 1) & trip) {
      for (let next = 0; next < this.customers; next++) {
        const here = this.ordersAt[next] & left;
        if (here === 0) continue;
        const arrived =
          left === trip
            ? this.driven(loaded, truck.depot.place, depots.length + next, null)
            : this.gathered(left, depots.length + next);
        for (let served = arrived ? here : 0; served > 0; served = (served - 1) & here) {
          if (this.fits(trip, left & ~served))
            this.serveStop(arrived, served, served, 0, horizon, (left & ~served) * orders.length + next);
        }
      }
    }
    const back = this.gathered(0, truck.depot.place);
    if (truck.returns) this.endAll(back, done | trip);
    else if ((trip & this.pickups) === 0)
      for (let last = 0; last < this.customers; last++) this.endAll(this.states[last], done | trip);
    for (let label = back; label;) {
      const next = label.next;
      if (label.trips < truck.maxTrips) this.atDepot[done | trip] = keep(this.atDepot[done | trip], label);
      label = next;
    }
  }

  private load(labels: Label | null, trip: i32): Label | null {
    const depot = this.truck.depot;
    let readyAt = 0;
    for (let rest = trip; rest > 0; rest &= rest - 1) readyAt = max(readyAt, orders.at(ctz(rest)).readyAt);
    let loaded: Label | null = null;
    for (let label = labels; label; label = label!.next) {
      for (let at = 0; at < depot.windows.length; at++) {
        const next = serve(
          label,
          max(readyAt, depot.windows[at].opens),
          depot.windows[at].closes,
          depot.loadSeconds,
          this.truck,
        );
        if (!next) continue;
        // What cannot reach its limit is not counted, so that it keeps no label alive.
        if (this.truck.maxTrips < orders.length) next.trips++;
        next.note = LOADING;
        loaded = keep(loaded, next);
      }
    }
    return loaded;
  }

  /** Narrows the window by each window of each order in `unseen`, and then serves the stop within it. */
  private serveStop(
    arrived: Label | null,
    served: i32,
    unseen: i32,
    opens: i32,
    closes: i32,
    state: i32,
  ): void {
    if (opens > closes) return;
    if (unseen > 0) {
      const windows = orders.at(ctz(unseen)).windows;
      for (let at = 0; at < windows.length; at++)
        this.serveStop(
          arrived,
          served,
          unseen & (unseen - 1),
          max(opens, windows[at].opens),
          min(closes, windows[at].closes),
          state,
        );
      return;
    }
    const truck = this.truck;
    let service = orders.at(ctz(served)).stopSeconds;
    for (let rest = served; rest > 0; rest &= rest - 1) service += orders.at(ctz(rest)).ownSeconds;
    for (let label = arrived; label; label = label!.next) {
      const next = serve(label, opens, closes, service, truck);
      if (!next || next.seconds > truck.maxSeconds) continue;
      if (truck.maxStops < orders.length || stopCost > 0) next.stops++;
      next.note = served;
      if (next.stops <= truck.maxStops) this.states[state] = keep(this.states[state], next);
    }
  }

  /** The ways to come to a place from any last customer, with these orders left. */
  private gathered(left: i32, place: i32): Label | null {
    let arrived: Label | null = null;
    for (let last = 0; last < this.customers; last++)
      arrived = this.driven(this.states[left * orders.length + last], depots.length + last, place, arrived);
    return arrived;
  }

  private driven(labels: Label | null, from: i32, to: i32, others: Label | null): Label | null {
    let all = others;
    for (
      let label = labels ? drive(labels, seconds(from, to), this.truck, UNLIMITED, horizon) : null;
      label;
    ) {
      const next = label.next;
      label.metres += metres(from, to);
      if (label.metres <= this.truck.maxMetres) all = keep(all, label);
      label = next;
    }
    return all;
  }

  private endAll(labels: Label | null, set: i32): void {
    for (let label = labels; label; label = label!.next) {
      const last = endDay(label, this.truck);
      const best = this.best[set];
      if (!last || last.seconds > this.truck.maxSeconds) continue;
      const saving = best ? this.costOf(best) - this.costOf(last) : 1;
      if (saving > 0 || (saving === 0 && last.seconds < best!.seconds)) this.best[set] = last;
    }
  }
}

/** Writes nothing if the work, counted over all calls, passes the limit. */
export function writeTruckDays(truck: Truck, mostWork: f64): void {
  const days = new TruckDays(truck);
  if (days.solve(mostWork)) days.write();
}

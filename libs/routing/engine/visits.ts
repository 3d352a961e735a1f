import { List } from './list';
import { mayTake, orders } from './model';
import { Order, Truck, Node } from './records';
import { addLoading, addStop, joinStop, plan, removeStop, stockFor } from './routes';
import { read, readFlag, readInt, write } from './wire';

/** A day, or several, apart from any truck. A visit is a loading, or all or part of an order. */
export class Visits {
  /** Null for a loading. */
  readonly orders: List<Order | null>;
  readonly quantities: List<f64>;
  readonly windows: List<i32>;
  /** It is served at the same stop as the visit before it. */
  readonly joins: List<bool>;

  constructor(readonly room: i32) {
    this.orders = new List<Order | null>(room);
    this.quantities = new List<f64>(room);
    this.windows = new List<i32>(room);
    this.joins = new List<bool>(room);
  }

  get length(): i32 {
    return this.orders.length;
  }

  empty(): Visits {
    this.orders.length = 0;
    return this;
  }

  isLoading(at: i32): bool {
    return this.orders.at(at) === null;
  }

  add(order: Order | null, quantity: f64, window: i32, joins: bool): Visits {
    const at = this.length;
    this.orders.push(order);
    this.quantities.set(at, quantity);
    this.windows.set(at, window);
    this.joins.set(at, joins);
    return this;
  }

  addDayOf(truck: Truck): Visits {
    for (let node = truck.head.next; node !== truck.tail; node = node.next) {
      for (let part: Node | null = node; part; part = part!.mate)
        this.add(part.order, part.quantity, part.window, part !== node);
    }
    return this;
  }

  addFrom(other: Visits, from: i32, to: i32): Visits {
    for (let at = from; at < to; at++)
      this.add(other.orders.at(at), other.quantities.at(at), other.windows.at(at), other.joins.at(at));
    return this;
  }

  /** The same stops in the opposite order. There must be no loading among them. */
  addReversed(other: Visits, from: i32, to: i32): Visits {
    for (let end = to, start = to - 1; start >= from; start--) {
      if (other.joins.at(start)) continue;
      this.addFrom(other, start, end);
      end = start;
    }
    return this;
  }

  addFromWire(): Visits {
    for (let left = readInt(); left > 0; left--) {
      const order = readInt();
      this.add(order < 0 ? null : orders.at(order), read(), readInt(), readFlag());
    }
    return this;
  }

  write(from: i32, to: i32): void {
    write(to - from);
    for (let at = from; at < to; at++) {
      const order = this.orders.at(at);
      write(order ? order.index : -1);
      write(this.quantities.at(at));
      write(this.windows.at(at));
      write(this.joins.at(at) ? 1 : 0);
    }
  }

  /** Gives them to an idle truck, less any trip that has no stops. False, and partly done, if a rule forbids that outright. */
  giveTo(truck: Truck): bool {
    for (let at = 0; at < this.length; at++) {
      const order = this.orders.at(at);
      const quantity = this.quantities.at(at);
      const window = this.windows.at(at);
      if (order) {
        if (!plan.freePart || !mayTake(truck, order) || stockFor(order, truck.depot) < quantity) return false;
        if (this.joins.at(at)) joinStop(order, quantity, window, truck.tail.previous);
        else addStop(order, quantity, window, truck.tail.previous);
      } else if (at + 1 < this.length && !this.isLoading(at + 1)) {
        if (!plan.freeTrip) return false;
        addLoading(truck, truck.tail, window < truck.depot.windows.length ? window : 0);
      }
    }
    return truck.trips <= truck.maxTrips && truck.stops <= truck.maxStops;
  }
}

export function clearDay(truck: Truck): void {
  while (truck.stops > 0) removeStop(truck.tail.previous);
}

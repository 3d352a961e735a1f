// "What does this order cost in this place?" Every rule has its price here, or forbids the place.
import { previewJoining, previewNewStop, previewNewTrip, timed, timeNextPreview } from './day-preview';
import {
  ANY_PRICE,
  isRough,
  judgedLateness,
  judgedSeconds,
  judgeWithBreaks,
  judgeRoughly,
  Penalties,
  rangeLateness,
  refresh,
  STRICT,
} from './ledger';
import { seconds } from './legs';
import { excess, overloadAddedAfter, overloadAddedTo, stranded } from './load-summaries';
import {
  ANY,
  dimensions,
  isStray,
  mayTake,
  switchCost,
  usesHours,
  usesPickups,
  usesStock,
  usesTimes,
} from './model';
import { chance } from './random';
import { Node, Order, Trip, Truck, Window } from './records';
import { addLoading, addStop, joinStop, plan, stockFor } from './routes';
import { slack, warp } from './time-summaries';

/** A place that would win is passed over this often, so that the same ruin is not always mended the same way. */
const BLINK_RATE = 0.01;

export const enum Way {
  None,
  /** After the node. */
  NewStop,
  JoinStop,
  /** Before the node. */
  NewTrip,
}

/** So much of an order in search of a place, and the best place so far. */
export class Bid {
  order!: Order;
  quantity: f64 = 0;
  size!: StaticArray<f64>;
  penalties: Penalties = STRICT;
  onlyDepot: i32 = ANY;
  /** In a rough step, a place that leaves no time for a break is timed exactly all the same. */
  checksBreaks: bool = false;

  /** By how much that place raises cost and penalties. Before there is one, the most that is of interest. */
  price: f64 = ANY_PRICE;
  private way: Way = Way.None;
  private truck!: Truck;
  private node!: Node;
  private window: i32 = 0;
  private depotWindow: i32 = 0;

  open(order: Order, quantity: f64, bound: f64): void {
    this.order = order;
    this.quantity = quantity;
    for (let at = 0; at < dimensions; at++) this.size[at] = order.sizeOf(quantity, at);
    this.price = bound;
    this.way = Way.None;
  }

  get isWon(): bool {
    return (
      this.way !== Way.None && plan.freePart !== null && (this.way !== Way.NewTrip || plan.freeTrip !== null)
    );
  }

  /** Puts the order in the best place. */
  apply(): void {
    if (this.way === Way.JoinStop) joinStop(this.order, this.quantity, this.window, this.node);
    else {
      const previous =
        this.way === Way.NewTrip ? addLoading(this.truck, this.node, this.depotWindow) : this.node;
      addStop(this.order, this.quantity, this.window, previous);
    }
  }

  /** The rules that no penalty can buy off. */
  admits(truck: Truck): bool {
    if (!mayTake(truck, this.order)) return false;
    if (!usesStock) return true;
    return (
      (this.onlyDepot === ANY || this.onlyDepot === truck.depot.place) &&
      stockFor(this.order, truck.depot) >= this.quantity
    );
  }

  /** What it costs to be on this trip, wherever on it. Infinity if that cannot win. */
  @inline priceOfTrip(trip: Trip): f64 {
    const price = usesPickups ? 0 : this.penalties.overload * overloadAddedTo(trip, this.size);
    return price < this.price && this.admits(trip.truck) ? price + this.priceOfSwitch(trip.truck) : Infinity;
  }

  /** The same for a trip of its own, before this loading or tail. */
  priceOfOwnTrip(truck: Truck, next: Node): f64 {
    let overload: f64 = 0;
    for (let at = 0; at < dimensions; at++) overload += excess(this.size[at], truck, at);
    if (next === truck.tail)
      overload +=
        stranded(truck, null, this.order.isPickup ? this.quantity : 0) -
        stranded(truck, next.previous.trip, 0);
    return this.penalties.overload * overload + this.priceOfSwitch(truck);
  }

  private priceOfSwitch(truck: Truck): f64 {
    return isStray(this.order, truck) ? switchCost : 0;
  }

  /** Adds the rules that take longer to price, for a place that would win on distance and load. */
  weigh(way: Way, truck: Truck, node: Node, priceSoFar: f64, detour: f64): void {
    if (way !== Way.JoinStop && truck.stops === truck.maxStops) return;
    const order = this.order;
    const pastRange = rangeLateness(truck, truck.metres + detour);
    let price = priceSoFar;
    if (usesPickups && way !== Way.NewTrip) {
      refresh(truck);
      const leg = way === Way.JoinStop && !order.isPickup ? node.previous : node;
      price += this.penalties.overload * overloadAddedAfter(leg, this.size, order.isPickup);
    }
    if (!usesTimes) {
      this.offer(
        way,
        truck,
        node,
        price + this.penalties.lateness * (pastRange - rangeLateness(truck, truck.metres)),
        0,
        0,
      );
      return;
    }
    refresh(truck);
    const depotWindows = way === Way.NewTrip ? truck.depot.windows.length : 1;
    for (let at = 0; at < order.windows.length; at++) {
      const window = order.windows[at];
      if (way === Way.JoinStop && max(window.opens, node.opens) > min(window.closes, node.closes)) continue;
      for (let depotWindow = 0; depotWindow < depotWindows; depotWindow++) {
        this.preview(way, truck, node, window, depotWindow);
        judgeRoughly(truck);
        if (truck.longestPause > 0 && price + this.priceOfTime(truck, pastRange) < this.price) {
          const looksSafe = isRough && (warp > 0 || slack >= truck.longestPause || !this.checksBreaks);
          if (!looksSafe) this.judgeWithBreaks(way, truck, node, window, depotWindow);
        }
        this.offer(way, truck, node, price + this.priceOfTime(truck, pastRange), at, depotWindow);
      }
    }
  }

  private preview(way: Way, truck: Truck, node: Node, window: Window, depotWindow: i32): void {
    if (way === Way.NewStop) previewNewStop(node, this.order, window);
    else if (way === Way.JoinStop) previewJoining(node, this.order, window);
    else previewNewTrip(truck, node, this.order, window, depotWindow);
  }

  private judgeWithBreaks(way: Way, truck: Truck, node: Node, window: Window, depotWindow: i32): void {
    const place = this.order.place;
    const depot = truck.depot.place;
    let added = 0;
    if (way === Way.NewStop)
      added = seconds(node.place, place) + seconds(place, node.next.place) - node.drive;
    if (way === Way.NewTrip)
      added = seconds(node.previous.place, depot) + seconds(depot, place) + seconds(place, node.place);
    const mayFit = warp === 0;
    if (mayFit) {
      timeNextPreview(truck, added);
      this.preview(way, truck, node, window, depotWindow);
    }
    judgeWithBreaks(truck, mayFit ? timed : null);
  }

  /** For the day that was last judged. */
  private priceOfTime(truck: Truck, pastRange: f64): f64 {
    const penalty = this.penalties.lateness * (judgedLateness + pastRange - truck.lateness);
    return usesHours
      ? penalty + truck.costOfHours(judgedSeconds) - truck.costOfHours(truck.seconds)
      : penalty;
  }

  private offer(way: Way, truck: Truck, node: Node, price: f64, window: i32, depotWindow: i32): void {
    if (price >= this.price || (way === Way.NewStop && chance(BLINK_RATE))) return;
    this.price = price;
    this.way = way;
    this.truck = truck;
    this.node = node;
    this.window = window;
    this.depotWindow = depotWindow;
  }
}

export const bid = new Bid();

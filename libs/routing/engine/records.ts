// A truck's day is a linked list of nodes: its head, a loading and some stops for each trip, and its tail.
// What a move can change comes first in each record, and `edit()` saves that part in the journal.
import { move, save } from './journal';

export class Window {
  opens: i32 = 0;
  closes: i32 = 0;
}

export class Break extends Window {
  seconds: i32 = 0;
}

export class Depot {
  place: i32 = 0;
  windows!: StaticArray<Window>;
  loadSeconds: i32 = 0;

  /** The first window, from the one that was chosen, that is still open when the goods are ready. */
  windowFor(chosen: i32, readyAt: i32): Window {
    let at = chosen;
    while (at < this.windows.length - 1 && this.windows[at].closes < readyAt) at++;
    return this.windows[at];
  }

  get lastLoading(): i32 {
    return this.windows[this.windows.length - 1].closes;
  }
}

/** What a whole order takes from a row of the stock. */
export class Draw {
  row: i32 = 0;
  units: f64 = 0;
}

/** ../src/model/model.ts says what the fields mean. */
export class Order {
  /** How much of it is on no truck. */
  waiting: f64 = 0;
  /** The same, before the move under way. */
  unserved: f64 = 0;
  index: i32 = 0;
  place: i32 = 0;
  quantity: f64 = 0;
  step: f64 = 0;
  size!: StaticArray<f64>;
  windows!: StaticArray<Window>;
  stopSeconds: i32 = 0;
  ownSeconds: i32 = 0;
  readyAt: i32 = 0;
  tier: i32 = 0;
  skillRow: i32 = 0;
  depot: i32 = 0;
  truck: i32 = 0;
  home: i32 = 0;
  draws!: StaticArray<Draw>;
  isPickup: bool = false;
  isPooled: bool = false;
  sortKey: f64 = 0;
  /** The next order for the same place. */
  sibling: Order | null = null;

  edit(): Order {
    save(changetype<usize>(this), sizeof<f64>());
    return this;
  }

  /** A part's measures are in proportion to its quantity, rounded up. */
  @inline sizeOf(quantity: f64, dimension: i32): f64 {
    if (quantity === this.quantity) return this.size[dimension];
    return dimension === 0 ? quantity : ceil((this.size[dimension] * quantity) / this.quantity);
  }
}

export class Node {
  next!: Node;
  previous!: Node;
  place: i32 = 0;
  /** Of the leg to the next node. */
  metres: i32 = 0;
  drive: i32 = 0;
  /** When it may start, and how long it takes. */
  opens: i32 = 0;
  closes: i32 = 0;
  service: i32 = 0;
  /** Null unless it is a stop. */
  order: Order | null = null;
  /** Null for a head or a tail. */
  trip: Trip | null = null;
  /** Another order that is served at this stop. It has a node, which is in no truck's list. */
  mate: Node | null = null;
  /** The next stop at the same place. */
  sibling: Node | null = null;
  quantity: f64 = 0;
  /** Which of its order's or its depot's windows was chosen. */
  window: i32 = 0;
  savedIn: i32 = 0;

  // See time-summaries.ts.
  leaves: i32 = 0;
  warpBefore: i32 = 0;
  latest: i32 = 0;
  warpAfter: i32 = 0;
  workBefore: i32 = 0;
  endBefore: i32 = 0;
  startBefore: i32 = 0;
  workAfter: i32 = 0;
  endAfter: i32 = 0;
  startAfter: i32 = 0;
  /** With pickups, by dimension: the most on board up to the leg after it, and from that leg on. */
  peaksBefore!: StaticArray<f64>;
  peaksAfter!: StaticArray<f64>;

  @inline edit(): Node {
    if (this.savedIn !== move) save(changetype<usize>(this), offsetof<Node>('leaves'));
    this.savedIn = move;
    return this;
  }
}

export class Trip {
  truck!: Truck;
  stops: i32 = 0;
  /** When all its goods are ready. */
  readyAt: i32 = 0;
  nextFree: Trip | null = null;

  loading!: Node;
  /** By dimension. */
  deliveries!: StaticArray<f64>;
  pickups!: StaticArray<f64>;
  /** The last search for a place that looked at it. */
  seenIn: i32 = 0;

  @inline edit(): Trip {
    save(changetype<usize>(this), offsetof<Trip>('loading'));
    return this;
  }
}

/** What a truck's day, or the whole plan, costs, and how far it breaks the rules that the search may break. */
export class Figures {
  cost: f64 = 0;
  overload: f64 = 0;
  lateness: f64 = 0;
  metres: f64 = 0;
  /** Counts the trucks that break a rule. */
  broken: i32 = 0;
  trips: i32 = 0;
  stops: i32 = 0;
  seconds: i32 = 0;
}

/** Trucks that can stand in for each other. Those in use come first. */
export class Kind {
  used: i32 = 0;
  size: i32 = 0;
  trucks!: StaticArray<Truck>;
}

/** ../src/model/model.ts says what the terms mean. */
export class Truck extends Figures {
  /** Its position among its kind's trucks. */
  rank: i32 = 0;
  savedIn: i32 = 0;
  driveSeconds: f64 = 0;
  /** What breaks added to its day, when that was last timed with them. */
  pauseSeconds: i32 = 0;
  /** How many orders it has whose home is another truck. */
  strays: i32 = 0;

  head!: Node;
  tail!: Node;
  /** It was edited since its figures were worked out. */
  isEdited: bool = false;
  /** An undo has left its figures right, and its summaries wrong. */
  isStale: bool = false;
  isTouched: bool = false;
  differsFromBest: bool = false;
  /** Where its visits are in the record of the best plan. */
  bestFrom: i32 = 0;
  bestTo: i32 = 0;
  seenIn: i32 = 0;

  index: i32 = 0;
  kind!: Kind;
  depot!: Depot;
  endPlace: i32 = 0;
  capacity!: StaticArray<f64>;
  costPerMetre: f64 = 0;
  fixedCost: f64 = 0;
  costPerSecond: f64 = 0;
  overtimePerSecond: f64 = 0;
  overtimeAfter: i32 = 0;
  maxTrips: i32 = 0;
  shift!: Window;
  maxSeconds: i32 = 0;
  maxMetres: i32 = 0;
  maxStops: i32 = 0;
  skillSet: i32 = 0;
  breaks!: StaticArray<Break>;
  drivingLimit: i32 = 0;
  restSeconds: i32 = 0;
  longestPause: i32 = 0;
  loadsFrom: i32 = 0;
  isResumed: bool = false;
  firstAllowance: i32 = 0;

  @inline edit(): Truck {
    if (this.savedIn !== move) save(changetype<usize>(this), offsetof<Truck>('head'));
    this.savedIn = move;
    return this;
  }

  get returns(): bool {
    return this.endPlace === this.depot.place;
  }

  costOfHours(seconds: i32): f64 {
    return this.costPerSecond * seconds + this.overtimePerSecond * max(0, seconds - this.overtimeAfter);
  }

  costOf(metres: f64, seconds: i32): f64 {
    return this.fixedCost + this.costPerMetre * metres + this.costOfHours(seconds);
  }
}

// A routing problem as users write it. What is left out does not limit.

/** `HH:MM` or `HH:MM:SS` on the plan's day. Hours run past 24 for the days after. */
export type Time = string;

export interface TimeWindow {
  from: Time;
  to: Time;
}

export interface Place {
  id: string;
  name?: string;
  lat?: number;
  lon?: number;
}

export interface Depot extends Place {
  /** The most that it delivers in all. */
  supply?: number;
  /** The most that it delivers of each product. It has none of a product that is not listed. */
  stock?: Record<string, number>;
  /** Loading starts within one of these. */
  hours?: TimeWindow[];
  loadMinutes?: number;
}

export interface Customer extends Place {
  /** Service starts within one of these. */
  hours?: TimeWindow[];
  /** Once for each stop. */
  serviceMinutes?: number;
  requires?: string[];
  /** It takes nothing on this day. */
  closed?: boolean;
  /** For the run sheets. */
  address?: string;
  phone?: string;
  notes?: string;
}

/** A truck that is at work at `to` takes this break, starting between `from` and `to`. */
export interface Break extends TimeWindow {
  minutes: number;
}

export interface Truck {
  id: string;
  name?: string;
  depot: string;
  capacity: number;
  /** The most on board of each of the orders' measures, such as `kg`. */
  limits?: Record<string, number>;
  /** 1 by default. */
  tripsPerDay?: number;
  /** If false, its last trip ends at its last stop and takes no pickups. */
  returns?: boolean;
  shift?: TimeWindow;
  /** From the first loading to the end of the last trip. */
  maxHours?: number;
  maxKm?: number;
  maxStops?: number;
  skills?: string[];
  breaks?: Break[];
  /** It never drives longer than `afterMinutes` without a break of `minutes`. */
  drivingBreak?: { afterMinutes: number; minutes: number };
  fixedCost?: number;
  /** 1 by default. */
  costPerKm?: number;
  costPerHour?: number;
  /** Paid on top of `costPerHour`. */
  overtime?: { afterHours: number; costPerHour: number };
  /** It makes no trip. */
  outOfService?: boolean;
}

export interface OrderLine {
  product?: string;
  quantity: number;
  measures?: Record<string, number>;
}

export interface Order {
  id: string;
  customer: string;
  quantity: number;
  /** In place of `product`. They travel together, and add up to its quantity and measures. */
  lines?: OrderLine[];
  /** A delivery is loaded at the depot, and a pickup rides back to it. */
  type?: 'delivery' | 'pickup';
  product?: string;
  /** Of the whole order, such as `{ kg: 2800 }`. */
  measures?: Record<string, number>;
  /** These and the customer's hours must both hold. */
  windows?: TimeWindow[];
  /** Its trip's loading starts no sooner. */
  readyAt?: Time;
  /** On top of the customer's. */
  serviceMinutes?: number;
  requires?: string[];
  /** Only this depot may serve it. */
  depot?: string;
  /** Only this truck may serve it. */
  truck?: string;
  /** When not all can be served, the highest goes first. */
  priority?: number;
  /** It may travel in parts. So may an order that fits no truck. */
  splittable?: boolean;
  /** It is not served, and is no shortfall. */
  cancelled?: boolean;
  /** The order that it is one line of, where the lines cannot travel together. */
  partOf?: string;
  /** For the run sheets. */
  notes?: string;
}

/** Either tables, or how to estimate from coordinates. */
export interface Travel {
  from?: 'coordinates';
  /** 50 by default. */
  speedKmh?: number;
  /** Multiplies the great circle; 1.3 by default. */
  detourFactor?: number;
  /** Square tables of whole numbers, over the depots and then the customers. `null` or `Infinity` closes a leg. */
  metres?: readonly ArrayLike<number | null>[];
  seconds?: readonly ArrayLike<number | null>[];
}

export interface RoutingProblem {
  depots: Depot[];
  customers: Customer[];
  trucks: Truck[];
  orders: Order[];
  travel?: Travel;
  /** How long to search. The default grows with the number of orders. */
  searchSeconds?: number;
  /** How many steps to search. With the same `seed`, it gives the same plan on any machine. */
  iterations?: number;
  seed?: number;
  label?: string;
}

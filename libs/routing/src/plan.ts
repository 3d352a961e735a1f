import type { Time, TimeWindow } from './problem';

export interface Stop {
  customer: string;
  /** What is delivered and picked up here, added together. */
  quantity: number;
  orders: { id: string; quantity: number }[];
  arrival: Time;
  /** When service starts. */
  start: Time;
  departure: Time;
  /** From the depot or the stop before. */
  km: number;
}

export interface Trip {
  truck: string;
  depot: string;
  /** Counts the truck's trips from 1. */
  trip: number;
  /** The most that is on board at any time. */
  load: number;
  capacity: number;
  /** The most on board of each measure. */
  measures: Record<string, number>;
  km: number;
  /** A decimal, to the cent. A truck's first trip carries its fixed cost. */
  cost: string;
  /** When loading starts. */
  start: Time;
  departure: Time;
  end: Time;
  /** One between two trips is listed on the later. */
  breaks: TimeWindow[];
  stops: Stop[];
  /** After a replan: what it set out to serve, and does not. The deliveries among them stay on board. */
  missed?: { id: string; customer: string; quantity: number }[];
  /** It ends where its truck went out of service. */
  brokeDown?: boolean;
}

export interface Shortfall {
  order: string;
  customer: string;
  unmet: number;
  reason: 'no-truck' | 'no-lane' | 'stock' | 'window' | 'fleet';
  message: string;
}

export interface RoutingResult {
  outcome: 'complete' | 'short';
  totalCost: string;
  served: number;
  unmet: number;
  km: number;
  trucksUsed: number;
  /** True only if no better plan exists. */
  proven: boolean;
  solveMs: number;
}

export interface RoutingPlan {
  result: RoutingResult;
  trips: Trip[];
  shortfalls: Shortfall[];
  warnings: string[];
}

/** The best plan so far. */
export interface RoutingProgress {
  iterations: number;
  elapsedMs: number;
  cost: number;
  unmet: number;
}

export interface RoutingOptions {
  /** Called a few times a second. Throwing from it abandons the search. */
  onProgress?: (progress: RoutingProgress) => void;
  /** Asked as often. Once it returns true, the search ends with its best plan. */
  shouldFinish?: () => boolean;
  /** The most threads to search on. By default, one for each core, up to 8. */
  threads?: number;
}

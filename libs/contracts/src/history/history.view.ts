import { Shipment, Trip } from '../plans/plan-rows.view';

export class PastShipment extends Shipment {
  planId!: string;
  date!: string | null;
  scheduleId!: string | null;
  /** Whether its plan is the current one for its date and schedule. */
  current!: boolean;
}

export class PastTrip extends Trip {
  planId!: string;
  date!: string | null;
  scheduleId!: string | null;
  /** Whether its plan is the current one for its date and schedule. */
  current!: boolean;
}

/** One order at one stop of a routing plan. */
export class PastStop {
  planId!: string;
  date!: string | null;
  scheduleId!: string | null;
  /** Whether its plan is the current one for its date and schedule. */
  current!: boolean;
  truck!: string;
  depot!: string;
  trip!: number;
  /** Counts the trip's stops from 1. */
  stop!: number;
  customer!: string;
  order!: string;
  quantity!: number;
  /** HH:MM:SS on the plan's day. */
  arrival!: string;
  start!: string;
  departure!: string;
  /** Its shares of its trip. The cost is an exact decimal. */
  cost!: string;
  km!: number;
  hours!: number;
}

export class Total {
  /** With `by=day`. */
  date?: string;
  /** With `by=depot`. */
  depot?: string;
  /** With `by=customer`. */
  customer?: string;
  /** With `by=truck`. */
  truck?: string;
  /** How many plans the row adds up. */
  plans!: number;
  quantity!: number;
  /** An exact decimal. */
  cost!: string;
  /** Of the routing plans among them. Absent if there are none. */
  km?: number;
  hours?: number;
}

export class TotalsHeading {
  /** Only if several current plans of one date serve the same customer. */
  warnings?: string[];
}

import { Place } from '../network/network.view';
import { LaneUse } from './plans.view';

export class Shipment extends LaneUse {
  depot!: string;
  customer!: string;
}

export class Assignment {
  crew!: string;
  task!: string;
  /** An exact decimal. */
  cost!: string;
}

export class PricedPlace extends Place {
  /** The dual value: the change in total cost for one more unit of its supply or demand. */
  price!: number;
  /** What its part of the plan costs, as an exact decimal. */
  cost!: string;
}

export class PlanDepot extends PricedPlace {
  /** The lesser of `stock` and `fleetCapacity`. */
  supply!: number;
  shipped!: number;
  unused!: number;
  stock!: number;
  /** What its trucks could carry that day. Null if it has none. */
  fleetCapacity!: number | null;
  /** What kept it from shipping more. Null if it had supply left. */
  limitedBy!: 'stock' | 'fleet' | null;
}

export class PlanCustomer extends PricedPlace {
  priority!: number;
  demand!: number;
  served!: number;
  unmet!: number;
}

export class PlanCrew extends PricedPlace {
  capacity!: number;
  assigned!: number;
  unused!: number;
}

export class PlanTask extends PricedPlace {
  priority!: number;
  crewsNeeded!: number;
  assigned!: number;
  unmet!: number;
}

export class Stop {
  customer!: string;
  quantity!: number;
}

export class Trip {
  truck!: string;
  depot!: string;
  /** Counts the truck's trips from 1. */
  trip!: number;
  load!: number;
  capacity!: number;
  /** In driving order. */
  stops!: Stop[];
}

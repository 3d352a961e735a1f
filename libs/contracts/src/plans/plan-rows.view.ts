import { Place } from '../network/network.view';
import { AMOUNTS } from '../rules/routing-rules';
import { Schema } from '../rules/rule';
import { LaneUse } from './plans.view';

export class Shipment extends LaneUse {
  depot!: string;
  customer!: string;
  /** In a routing plan: its share of what the trucks drive, and of their hours. */
  km?: number;
  hours?: number;
}

export class Assignment {
  crew!: string;
  task!: string;
  /** An exact decimal. */
  cost!: string;
}

export class PricedPlace extends Place {
  /** The dual value: the change in total cost for one more unit of its supply or demand. A routing plan has no prices, and gives 0. */
  price!: number;
  /** What its part of the plan costs, as an exact decimal. */
  cost!: string;
  /** In a routing plan: its share of what the trucks drive, and of their hours. */
  km?: number;
  hours?: number;
}

export class PlanDepot extends PricedPlace {
  /** The lesser of `stock` and `fleetCapacity`. In a routing plan, a depot with no limit shows what it sent. */
  supply!: number;
  shipped!: number;
  unused!: number;
  stock!: number;
  /** What its trucks could carry that day. Null if it has none. */
  fleetCapacity!: number | null;
  /** What kept it from shipping more. Null if it had supply left, and in a routing plan. */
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

export class StopOrder {
  id!: string;
  quantity!: number;
}

/** Only a routing plan has the optional fields. */
export class Stop {
  customer!: string;
  /** What is delivered and picked up here, added together. */
  quantity!: number;
  orders?: StopOrder[];
  /** HH:MM:SS on the plan's day. */
  arrival?: string;
  /** When service starts. */
  start?: string;
  departure?: string;
  /** From the depot or the stop before. */
  km?: number;
}

export class MissedOrder extends StopOrder {
  customer!: string;
}

export class TripBreak {
  from!: string;
  to!: string;
}

export class Trip {
  truck!: string;
  depot!: string;
  /** Counts the truck's trips from 1. */
  trip!: number;
  /** The most that is on board at any time. */
  load!: number;
  capacity!: number;
  /** In an allocation plan it is in straight lines, and absent if a place lacks coordinates. */
  km?: number;
  /** In a routing plan: the most on board of each measure. */
  @Schema(AMOUNTS) measures?: Record<string, number>;
  /** In a routing plan: an exact decimal. A truck's first trip carries its fixed cost. */
  cost?: string;
  /** In a routing plan: when loading starts, as HH:MM:SS on the plan's day. */
  start?: string;
  departure?: string;
  end?: string;
  /** In a routing plan. One between two trips is listed on the later. */
  breaks?: TripBreak[];
  /** In driving order. */
  stops!: Stop[];
  /** After a replan: what it set out to serve, and does not. The deliveries among them stay on board. */
  missed?: MissedOrder[];
  /** It ends where its truck went out of service. */
  brokeDown?: boolean;
}

export class CrewName {
  id!: string;
  name!: string | null;
}

export class TruckCrews {
  truck!: string;
  crews!: CrewName[];
}

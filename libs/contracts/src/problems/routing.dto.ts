import { linesFault, ROUTING_LIMITS as MOST, windowFault } from '@haulplan/routing';
import { PlaceFields, BasicTruckFields } from '../network/network.dto';
import {
  Example,
  IsAmount,
  IsAmounts,
  IsFlag,
  IsHours,
  IsId,
  IsIntIn,
  IsIterations,
  IsLabel,
  IsListOf,
  IsMinutes,
  IsName,
  IsNested,
  IsNotes,
  IsNumberIn,
  IsOneOf,
  IsOptional,
  IsPriority,
  IsRate,
  IsSearchSeconds,
  IsSeed,
  IsSkills,
  IsTable,
  IsTime,
} from '../rules';

const WINDOWS = { most: MOST.windows };

export class TimeWindow {
  /** HH:MM or HH:MM:SS on the plan's day. */
  @IsTime() @Example('08:00') from!: string;
  /** Hours run past 24 for the days after. */
  @IsTime() @Example('17:00') to!: string;

  static faultOf = windowFault;
}

export class TimedBreak extends TimeWindow {
  /** A truck that is at work at `to` takes this long a break, starting between `from` and `to`. */
  @IsMinutes(1) @Example(30) minutes!: number;
}

export class DrivingBreak {
  /** The most driving between two such breaks. */
  @IsMinutes(10) @Example(270) afterMinutes!: number;
  /** How long the break is. */
  @IsMinutes(1) @Example(45) minutes!: number;
}

export class Overtime {
  /** The length of a day without overtime. */
  @IsHours() @Example(8) afterHours!: number;
  /** Paid on top of the truck's `costPerHour`. */
  @IsRate() @Example(15) costPerHour!: number;
}

export class DepotTerms extends PlaceFields {
  /** The most that it delivers in all. */
  @IsOptional() @IsAmount() @Example(100) supply?: number;
  /** The most that it delivers of each product. It has none of a product that is not listed. */
  @IsOptional() @IsAmounts(1e15) @Example({ lager: 40 }) stock?: Record<string, number>;
  /** Loading starts within one of these. */
  @IsOptional() @IsListOf(TimeWindow, WINDOWS) hours?: TimeWindow[];
  /** How long loading takes, for every trip. */
  @IsOptional() @IsMinutes() @Example(30) loadMinutes?: number;
}

export class CustomerTerms extends PlaceFields {
  /** Service starts within one of these. A truck may wait for it. */
  @IsOptional() @IsListOf(TimeWindow, WINDOWS) hours?: TimeWindow[];
  /** Once for each stop. */
  @IsOptional() @IsMinutes() @Example(10) serviceMinutes?: number;
  /** The skills that a truck needs to come here. */
  @IsOptional() @IsSkills() @Example([]) requires?: string[];
  /** For the run sheets. It is not looked up. */
  @IsOptional() @IsName() address?: string;
  /** For the run sheets. */
  @IsOptional() @IsName() phone?: string;
  /** For the driver, at every stop here. */
  @IsOptional() @IsNotes() notes?: string;
}

export class TruckTerms extends BasicTruckFields {
  /** The most on board of each of the orders' measures. */
  @IsOptional() @IsAmounts() @Example({ kg: 9000 }) limits?: Record<string, number>;
  /** If false, its last trip ends at its last stop and takes no pickups. */
  @IsOptional() @IsFlag() returns?: boolean;
  /** Its whole day lies within this. */
  @IsOptional() @IsNested(TimeWindow) shift?: TimeWindow;
  /** From its first loading to the end of its last trip. */
  @IsOptional() @IsHours() @Example(10) maxHours?: number;
  /** For the whole day. */
  @IsOptional() @IsNumberIn(0, 1e6) @Example(600) maxKm?: number;
  /** For the whole day. */
  @IsOptional() @IsIntIn(0, 1e6) @Example(40) maxStops?: number;
  /** What it has, such as a tail lift. */
  @IsOptional() @IsSkills() @Example([]) skills?: string[];
  /** Breaks at certain times of day. */
  @IsOptional() @IsListOf(TimedBreak, { most: MOST.breaks }) breaks?: TimedBreak[];
  /** A break after so much driving. One break can serve both rules. */
  @IsOptional() @IsNested(DrivingBreak) drivingBreak?: DrivingBreak;
  /** Paid if it is used at all. */
  @IsOptional() @IsRate() @Example(120) fixedCost?: number;
  /** Left out, 1. */
  @IsOptional() @IsRate() @Example(0.9) costPerKm?: number;
  /** From its first loading to the end of its last trip. */
  @IsOptional() @IsRate() @Example(35) costPerHour?: number;
  /** What a long day costs more. */
  @IsOptional() @IsNested(Overtime) overtime?: Overtime;
}

export class OrderLine {
  /** It comes out of the depot's stock of this. */
  @IsOptional() @IsId() @Example('lager') product?: string;
  /** How much of it. */
  @IsRate() @Example(4) quantity!: number;
  /** Of the whole line. */
  @IsOptional() @IsAmounts() @Example({ kg: 2800 }) measures?: Record<string, number>;
}

export class OrderTerms {
  /** A delivery, the default, is loaded at the depot. A pickup rides back to it. */
  @IsOptional() @IsOneOf(['delivery', 'pickup']) type?: 'delivery' | 'pickup';
  /** It comes out of the depot's stock of this. */
  @IsOptional() @IsId() @Example('lager') product?: string;
  /** Of the whole order. */
  @IsOptional() @IsAmounts() @Example({ kg: 2800 }) measures?: Record<string, number>;
  /** These and the customer's hours must both hold. */
  @IsOptional() @IsListOf(TimeWindow, WINDOWS) windows?: TimeWindow[];
  /** Its trip's loading starts no sooner. */
  @IsOptional() @IsTime() @Example('06:00') readyAt?: string;
  /** On top of the customer's. */
  @IsOptional() @IsMinutes() @Example(5) serviceMinutes?: number;
  /** The skills that its truck needs. */
  @IsOptional() @IsSkills() @Example([]) requires?: string[];
  /** Only this depot may serve it. */
  @IsOptional() @IsId() @Example('Ghent') depot?: string;
  /** Only this truck may serve it. */
  @IsOptional() @IsId() @Example('G1') truck?: string;
  /** When not all can be served, the highest goes first. */
  @IsOptional() @IsPriority() priority?: number;
  /** It may travel in parts. So may an order that fits no truck. */
  @IsOptional() @IsFlag() splittable?: boolean;
  /** In place of `product`. They travel together, and add up to the order's quantity and measures. */
  @IsOptional() @IsListOf(OrderLine, { nonEmpty: true, most: MOST.lines }) lines?: OrderLine[];
  /** For the driver. */
  @IsOptional() @IsNotes() notes?: string;

  static faultOf = linesFault;
}

export class RoutingDepot extends DepotTerms {
  /** Your own id for it: any printable text. */
  @IsId() @Example('Ghent') id!: string;
}

export class RoutingCustomer extends CustomerTerms {
  /** Your own id for it: any printable text. */
  @IsId() @Example('Bruges') id!: string;
  /** It takes nothing on this day. */
  @IsOptional() @IsFlag() closed?: boolean;
}

export class RoutingTruck extends TruckTerms {
  /** Your own id for it: any printable text. */
  @IsId() @Example('G1') id!: string;
  /** It makes no trip, unless a replan brings it back. */
  @IsOptional() @IsFlag() outOfService?: boolean;
}

export class RoutingOrder extends OrderTerms {
  /** Your own id for it: any printable text. */
  @IsId() @Example('SO-1') id!: string;
  /** Where it goes, or comes from. */
  @IsId() @Example('Bruges') customer!: string;
  /** In the unit of the trucks' `capacity`. */
  @IsRate() @Example(4) quantity!: number;
  /** It is not served, and is no shortfall. */
  @IsOptional() @IsFlag() cancelled?: boolean;
  /** The order that it is one line of, where the lines cannot travel together. */
  @IsOptional() @IsId() partOf?: string;
}

export class TravelSource {
  /** Estimates from coordinates, which is the default, or roads from the server at OSRM_URL. */
  @IsOptional() @IsOneOf(['coordinates', 'osrm']) from?: 'coordinates' | 'osrm';
  /** With coordinates. Left out, 50. */
  @IsOptional() @IsNumberIn(1, 1000) @Example(50) speedKmh?: number;
  /** With coordinates: multiplies the straight line. Left out, 1.3. */
  @IsOptional() @IsNumberIn(1, 10) @Example(1.3) detourFactor?: number;
  /** With OSRM: measure every leg again, where the map has changed. */
  @IsOptional() @IsFlag() refresh?: boolean;
}

export class Travel extends TravelSource {
  /** In place of the above: a square table of whole numbers, over the depots and then the customers. Null closes a leg. */
  @IsOptional() @IsTable() metres?: (number | null)[][];
  /** The same for the driving times. */
  @IsOptional() @IsTable() seconds?: (number | null)[][];
}

export class RoutingSettings {
  /** How long to search. The default grows with the number of orders, and a small day stops early. */
  @IsOptional() @IsSearchSeconds() @Example(5) searchSeconds?: number;
  /** How many steps to search. With the same `seed`, it gives the same plan on any machine. */
  @IsOptional() @IsIterations() iterations?: number;
  /** Another seed gives another search. */
  @IsOptional() @IsSeed() seed?: number;
  /** Your own text, by which history can be filtered. */
  @IsOptional() @IsLabel() @Example('Tuesday north') label?: string;
  /** End the search after this long, with its best plan. The server's own limit holds too. */
  @IsOptional() @IsNumberIn(0.001, 86_400) timeLimitSeconds?: number;
}

export class RoutingProblem extends RoutingSettings {
  /** Where trips start and end. */
  @IsListOf(RoutingDepot, { unique: 'id', most: MOST.depots }) depots!: RoutingDepot[];
  /** Where the stops are. */
  @IsListOf(RoutingCustomer, { unique: 'id', most: MOST.customers }) customers!: RoutingCustomer[];
  /** Not all need be used. */
  @IsListOf(RoutingTruck, { unique: 'id', most: MOST.trucks }) trucks!: RoutingTruck[];
  /** What is to be delivered and picked up. */
  @IsListOf(RoutingOrder, { unique: 'id', most: MOST.orders }) orders!: RoutingOrder[];
  /** Where distances and driving times come from. */
  @IsOptional() @IsNested(Travel) travel?: Travel;
}

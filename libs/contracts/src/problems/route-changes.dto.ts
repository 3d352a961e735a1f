// What only the replan of a routing plan takes. A field that is left out stays as it is, and null removes it.
import { ROUTING_LIMITS as MOST } from '@haulplan/routing';
import { PlaceFields } from '../network/network.dto';
import {
  Example,
  IsAmounts,
  IsFlag,
  IsHours,
  IsId,
  IsIntIn,
  IsIterations,
  IsList,
  IsListOf,
  IsMinutes,
  IsName,
  IsNested,
  IsNotes,
  IsNullable,
  IsNumberIn,
  IsOneOf,
  IsOptional,
  IsPriority,
  IsRate,
  IsSearchSeconds,
  IsSeed,
  IsSkills,
  IsTime,
} from '../rules';
import { PlanSettings } from './plan-settings.dto';
import { OrderLine, TimeWindow } from './routing.dto';

const WINDOWS = { most: MOST.windows };

export class RoutedDepotChange {
  /** In a routing plan: its stock by product, for the whole day. */
  @IsOptional() @IsNullable() @IsAmounts(1e15) stock?: Record<string, number> | null;
}

export class RoutedCustomerChange extends PlaceFields {
  /** In a routing plan: its opening hours. */
  @IsOptional() @IsNullable() @IsListOf(TimeWindow, WINDOWS) hours?: TimeWindow[] | null;
  /** In a routing plan: it takes nothing more today. */
  @IsOptional() @IsFlag() closed?: boolean;
  /** In a routing plan: once for each stop. */
  @IsOptional() @IsNullable() @IsMinutes() serviceMinutes?: number | null;
  /** In a routing plan: the skills that a truck needs to come here. */
  @IsOptional() @IsNullable() @IsSkills() requires?: string[] | null;
  /** In a routing plan: for the run sheets. */
  @IsOptional() @IsNullable() @IsName() address?: string | null;
  /** In a routing plan: for the run sheets. */
  @IsOptional() @IsNullable() @IsName() phone?: string | null;
  /** In a routing plan: for the driver. */
  @IsOptional() @IsNullable() @IsNotes() notes?: string | null;
}

export class RoutedTruckChange {
  /** In a routing plan: it reaches its next place, or starts its next trip, this much later than planned. */
  @IsOptional() @IsMinutes() @Example(30) delayMinutes?: number;
  /** In a routing plan: its new shift. */
  @IsOptional() @IsNullable() @IsNested(TimeWindow) shift?: TimeWindow | null;
  /** In a routing plan: the most on board of each measure. */
  @IsOptional() @IsNullable() @IsAmounts() limits?: Record<string, number> | null;
  /** In a routing plan: for the whole day. */
  @IsOptional() @IsNullable() @IsHours() maxHours?: number | null;
  /** In a routing plan: for the whole day. */
  @IsOptional() @IsNullable() @IsNumberIn(0, 1e6) maxKm?: number | null;
  /** In a routing plan: for the whole day. */
  @IsOptional() @IsNullable() @IsIntIn(0, 1e6) maxStops?: number | null;
  /** In a routing plan: what it has. */
  @IsOptional() @IsNullable() @IsSkills() skills?: string[] | null;
}

export class OrderChange {
  /** An order of the plan, or a new one, which needs a customer and a quantity or lines. */
  @IsId() @Example('SO-1') id!: string;
  /** True: it is not served. If it is on board, it rides back. False undoes that. */
  @IsOptional() @IsFlag() cancelled?: boolean;
  /** One of the plan's, one in `customers`, or in a dispatch plan any stored customer. */
  @IsOptional() @IsId() customer?: string;
  /** Its new quantity. Its measures stay as they are, unless they are given too. */
  @IsOptional() @IsRate() quantity?: number;
  /** Moves it to this truck, and holds it there. */
  @IsOptional() @IsNullable() @IsId() truck?: string | null;
  /** Only this depot may serve it. */
  @IsOptional() @IsNullable() @IsId() depot?: string | null;
  /** A delivery, or a pickup. */
  @IsOptional() @IsOneOf(['delivery', 'pickup']) type?: 'delivery' | 'pickup';
  /** It comes out of the depot's stock of this. */
  @IsOptional() @IsNullable() @IsId() product?: string | null;
  /** They replace its product, quantity and measures. */
  @IsOptional() @IsNullable() @IsListOf(OrderLine, { nonEmpty: true, most: MOST.lines }) lines?:
    OrderLine[] | null;
  /** Of the whole order. */
  @IsOptional() @IsNullable() @IsAmounts() measures?: Record<string, number> | null;
  /** When its service may start. */
  @IsOptional() @IsNullable() @IsListOf(TimeWindow, WINDOWS) windows?: TimeWindow[] | null;
  /** Its trip's loading starts no sooner. */
  @IsOptional() @IsNullable() @IsTime() readyAt?: string | null;
  /** On top of the customer's. */
  @IsOptional() @IsNullable() @IsMinutes() serviceMinutes?: number | null;
  /** The skills that its truck needs. */
  @IsOptional() @IsNullable() @IsSkills() requires?: string[] | null;
  /** When not all can be served, the highest goes first. */
  @IsOptional() @IsNullable() @IsPriority() priority?: number | null;
  /** It may travel in parts. */
  @IsOptional() @IsFlag() splittable?: boolean;
  /** For the driver. */
  @IsOptional() @IsNullable() @IsNotes() notes?: string | null;
}

export class OwnTrip {
  /** The truck. */
  @IsId() @Example('G1') truck!: string;
  /** One of its trips, or the one after its last. */
  @IsIntIn(1, 1000) @Example(1) trip!: number;
  /** In driving order. An empty list hands the trip, and the truck's later ones, back to the search. */
  @IsList({ unique: true, most: 1000 }) @IsId({ each: true }) @Example(['SO-1']) orders!: string[];
}

export class RouteChanges extends PlanSettings {
  /** In a routing plan: the time now. What began before it is history. Left out, that of the parent. */
  @IsOptional() @IsTime() at?: string;
  /** In a routing plan: orders that are added, changed, moved or cancelled. */
  @IsOptional()
  @IsListOf(OrderChange, { unique: 'id', most: MOST.orders })
  @Example([])
  orders?: OrderChange[];
  /** In a routing plan: your own sequences. They are kept as given, and the rules that they break are in `/violations`. */
  @IsOptional() @IsListOf(OwnTrip, { most: MOST.trucks }) @Example([]) trips?: OwnTrip[];
  /** How long to search. In a routing plan, the default is much shorter than at first. A roster keeps its parent's. */
  @IsOptional() @IsSearchSeconds() searchSeconds?: number;
  /** In a routing plan: how many steps to search. */
  @IsOptional() @IsIterations() iterations?: number;
  /** In a routing plan: another seed gives another search. */
  @IsOptional() @IsSeed() seed?: number;
}

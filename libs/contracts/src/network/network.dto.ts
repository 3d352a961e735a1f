import {
  Default,
  Example,
  IsAmount,
  IsCapacity,
  IsId,
  IsIntIn,
  IsName,
  IsNumberIn,
  IsOptional,
  IsPriority,
  IsRequiredWith,
} from '../rules';

export class PlaceFields {
  /** A name to show beside the id. */
  @IsOptional() @IsName() name?: string;
  /** Latitude in degrees. */
  @IsRequiredWith('lon') @IsNumberIn(-90, 90) lat?: number;
  /** Longitude in degrees. */
  @IsRequiredWith('lat') @IsNumberIn(-180, 180) lon?: number;
}

export class BasicDepotFields extends PlaceFields {
  /** What it can ship. */
  @IsAmount() @Example(30) supply!: number;
}

export class BasicCustomerFields extends PlaceFields {
  /** What it needs. */
  @IsAmount() @Example(25) demand!: number;
  /** When not all can be served, the highest goes first. */
  @IsOptional() @IsPriority() @Default(0) priority?: number;
}

export class BasicTruckFields {
  /** A name to show beside the id. */
  @IsOptional() @IsName() name?: string;
  /** The depot where it is based. */
  @IsId() depot!: string;
  /** What it carries on one trip, in the unit of supply and demand. */
  @IsCapacity() @Example(24) capacity!: number;
  /** How many trips it can make in a day. */
  @IsOptional() @IsIntIn(1, 1000) @Default(1) tripsPerDay?: number;
}

export class DepotItem extends BasicDepotFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('Ghent') id!: string;
}

export class BasicCustomerItem extends BasicCustomerFields {
  /** Your own id for it: any printable text. */
  @IsId() @Example('Bruges') id!: string;
}

export class TruckItem extends BasicTruckFields {
  /** Your own id for it: any printable text. */
  @IsId() id!: string;
}

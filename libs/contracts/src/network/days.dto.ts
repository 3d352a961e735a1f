import { Example, IsAmount, IsCalendarDate, IsId, IsListOf, IsName, IsOptional, IsPriority } from '../rules';

export class DatePath {
  /** The date that is planned. */
  @IsCalendarDate() @Example('2027-03-01') date!: string;
}

export class Order {
  /** A stored customer. Its orders add up. */
  @IsId() customer!: string;
  /** How much it ordered. */
  @IsAmount() quantity!: number;
  /** In place of the customer's own. Of several orders, the highest counts for all. */
  @IsOptional() @IsPriority() priority?: number;
}

export class Stock {
  /** A stored depot. */
  @IsId() depot!: string;
  /** Its supply on this date, in place of its standing supply. */
  @IsAmount() quantity!: number;
}

export class TruckOutage {
  /** A stored truck. */
  @IsId() truck!: string;
  /** A note for people. */
  @IsOptional() @IsName() reason?: string;
}

export class OrderList {
  /** Stored all together, or not at all. */
  @IsListOf(Order) items!: Order[];
}

export class StockList {
  /** Stored all together, or not at all. */
  @IsListOf(Stock, { unique: 'depot' }) items!: Stock[];
}

export class TruckOutageList {
  /** Stored all together, or not at all. */
  @IsListOf(TruckOutage, { unique: 'truck' }) items!: TruckOutage[];
}

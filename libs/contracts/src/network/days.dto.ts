import { OrderTerms } from '../problems/routing.dto';
import {
  Example,
  IsAmount,
  IsCalendarDate,
  IsId,
  IsListOf,
  IsName,
  IsOptional,
  IsPriority,
  IsRequiredWithout,
} from '../rules';
import { CustomerItem } from './stored.dto';

export class DatePath {
  /** The date that is planned. */
  @IsCalendarDate() @Example('2027-03-01') date!: string;
}

export class OrderPath extends DatePath {
  /** The order's id, percent-encoded. */
  @IsId() id!: string;
}

export class OrderFields extends OrderTerms {
  /** A stored customer. */
  @IsId() @Example('Bruges') customer!: string;
  /** How much it ordered. It may be left out if there are `lines`. */
  @IsRequiredWithout('lines') @IsAmount() @Example(4) quantity?: number;
  /** In place of the customer's own. */
  @IsOptional() @IsPriority() override priority?: number;
}

export class Order extends OrderFields {
  /** Your own id for it. Left out, it gets one. Items that share an id are the lines of one order. */
  @IsOptional() @IsId() @Example('SO-1') id?: string;
}

export class Stock {
  /** A stored depot. */
  @IsId() depot!: string;
  /** Left out, the quantity is for all products together. */
  @IsOptional() @IsId() product?: string;
  /** What it holds on this date, in place of its standing supply or stock. */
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
  /** Customers that the orders bring with them. One that is stored already stays as it is. */
  @IsOptional() @IsListOf(CustomerItem, { unique: 'id' }) @Example([]) customers?: CustomerItem[];
}

export class StockList {
  /** Stored all together, or not at all. */
  @IsListOf(Stock, { unique: 'depot', within: 'product' }) items!: Stock[];
}

export class TruckOutageList {
  /** Stored all together, or not at all. */
  @IsListOf(TruckOutage, { unique: 'truck' }) items!: TruckOutage[];
}

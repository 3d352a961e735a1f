import { Stored } from '../common/common.view';
import { OrderVisit } from '../plans/routes.view';
import { OrderTerms } from '../problems/routing.dto';

export class StoredOrder extends OrderTerms {
  id!: string;
  customer!: string;
  quantity!: number;
}

export class OrderDelivery extends OrderVisit {
  /** The id of a plan that is current for the date. */
  plan!: string;
}

export class DeliveredOrder extends StoredOrder {
  /** Empty if no current routing plan has it on a trip. */
  deliveries!: OrderDelivery[];
}

export class StoredOrders extends Stored {
  /** Of the orders that were stored, in the order in which they came. */
  ids!: string[];
  /** The customers that were created, if the orders brought any. */
  newCustomers?: string[];
  /** Where a customer that came with the orders lies somewhere else than the stored one. */
  warnings?: string[];
}

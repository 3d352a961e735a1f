import type { Violation as Broken } from '@haulplan/routing';
import { OrderTerms } from '../problems/routing.dto';

export class Violation {
  rule!: Broken['rule'];
  truck?: string;
  trip?: number;
  order?: string;
  /** By how much: minutes for the rules of time, and otherwise the rule's own unit. */
  by?: number;
  message!: string;
}

export class OrderVisit {
  truck!: string;
  trip!: number;
  quantity!: number;
  /** HH:MM:SS on the plan's day. */
  arrival!: string;
}

export class PlanOrder extends OrderTerms {
  id!: string;
  customer!: string;
  quantity!: number;
  /** The order that it is one line of, where the lines cannot travel together. */
  partOf?: string;
  /** It is `delivered` if all its stops began before the replan's `at`. */
  status!: 'planned' | 'delivered' | 'cancelled' | 'short';
  deliveries!: OrderVisit[];
  /** These four are its customer's. */
  customerName?: string;
  address?: string;
  phone?: string;
  customerNotes?: string;
}

export class OrderMove {
  order!: string;
  customer!: string;
  /** The first of these that holds. */
  change!: 'added' | 'dropped' | 'truck' | 'quantity' | 'time';
  /** In the base plan. */
  before!: OrderVisit[];
  after!: OrderVisit[];
  /** How much later its first arrival is. Absent if either plan does not serve it. */
  minutesLater?: number;
}

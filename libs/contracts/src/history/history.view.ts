import { Shipment } from '../plans/plan-rows.view';

export class PastShipment extends Shipment {
  planId!: string;
  date!: string | null;
  scheduleId!: string | null;
  /** Whether its plan is the current one for its date and schedule. */
  current!: boolean;
}

export class Total {
  /** With `by=day`. */
  date?: string;
  /** With `by=depot`. */
  depot?: string;
  /** With `by=customer`. */
  customer?: string;
  /** How many plans the row adds up. */
  plans!: number;
  quantity!: number;
  /** An exact decimal. */
  cost!: string;
}

import { Plan } from '../plans/plans.view';
import { TravelSource } from '../problems/routing.dto';

export class Firing {
  at!: Date;
  /** The date that it will plan. */
  date!: string;
}

export class Schedule {
  id!: string;
  cron!: string;
  timeZone!: string;
  /** Null if it makes routing plans. */
  costMatrix!: string | null;
  travel?: TravelSource;
  searchSeconds?: number;
  daysAhead!: number;
  paused!: boolean;
  requireOrders!: boolean;
  label!: string | null;
  /** The next five; none while paused. */
  nextFirings!: Firing[];
  lastPlan!: Plan | null;
}

import { Plan } from '../plans/plans.view';

export class Firing {
  at!: Date;
  /** The date that it will plan. */
  date!: string;
}

export class Schedule {
  id!: string;
  cron!: string;
  timeZone!: string;
  costMatrix!: string;
  daysAhead!: number;
  paused!: boolean;
  requireOrders!: boolean;
  label!: string | null;
  /** The next five; none while paused. */
  nextFirings!: Firing[];
  lastPlan!: Plan | null;
}

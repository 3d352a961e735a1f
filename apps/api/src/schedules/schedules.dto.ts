import { cronFault, isTimeZone } from '@haulplan/dispatch';
import { date, flag, identifier, label, Optional, refined, Required, text, wholeNumber } from '../validation';

const timeZone = refined(text(100, 1), (name: string) =>
  isTimeZone(name) ? undefined : `"${name}" is not an IANA time zone, such as Europe/Brussels.`,
);

export class ScheduleFields {
  @Required(refined(text(200, 1), cronFault), 'Five cron fields, or six with seconds first.', {
    example: '0 5 * * 1-6',
  })
  cron!: string;

  @Required(timeZone, 'The IANA time zone of the cron times and of the plan date.', {
    example: 'Europe/Brussels',
  })
  timeZone!: string;

  @Required(identifier, 'The stored cost matrix. Each firing takes its latest version.', { example: 'roads' })
  costMatrix!: string;

  @Optional(wholeNumber(0, 366), "The plan's date is the firing's local date plus this.", { default: 0 })
  daysAhead?: number;

  @Optional(flag, 'A paused schedule does not fire, and does not catch up later.', { default: false })
  paused?: boolean;

  @Optional(flag, 'Fail the plan if its date has no orders, rather than use standing demand.', {
    default: false,
  })
  requireOrders?: boolean;

  @Optional(label, 'The label of its plans.')
  label?: string;
}

export class ScheduleRun {
  @Optional(date, "The date to plan. Left out, today's local date plus `daysAhead`.")
  date?: string;
}

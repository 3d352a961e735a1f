import { CronExpressionParser } from 'cron-parser';
import { IANAZone } from 'luxon';
import { IsText, Satisfies } from '../rules';
import { AllOf } from '../rules/rule';

export const IsTimeZone = () =>
  AllOf(
    IsText(1, 100),
    Satisfies((name: string) =>
      IANAZone.isValidZone(name) ? undefined : `"${name}" is not an IANA time zone, such as Europe/Brussels.`,
    ),
  );

/** Why the expression cannot be a schedule's; undefined if it can. */
export function cronFault(cron: string): string | undefined {
  const fields = cron.trim().split(/\s+/);
  if (fields.length !== 5 && fields.length !== 6) {
    return `It needs five fields (minute, hour, day, month, weekday), or six with seconds first, and has ${fields.length}.`;
  }
  // The parser draws a random value for H each time, so workers would not agree on the firings.
  if (/(^|[^a-z])h/i.test(cron)) return 'H (a random time) is not supported. Name the time.';
  try {
    return CronExpressionParser.parse(cron, { tz: 'UTC' }).hasNext() ? undefined : 'It never fires.';
  } catch (error) {
    return `It cannot be read: ${(error as Error).message}.`;
  }
}

import { DateTime } from 'luxon';

/** A receiver can put off the next attempt by a day at most. */
const LONGEST_RETRY_AFTER_SECONDS = 86_400;

/** Each pause grows by up to this share, so that messages which failed together do not come back together. */
const JITTER = 0.2;

/** The header holds seconds or an HTTP date. Anything else asks for nothing. */
function secondsAskedBy(retryAfter: string, now: number): number {
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter);
  const date = DateTime.fromHTTP(retryAfter);
  return date.isValid ? (date.toMillis() - now) / 1000 : 0;
}

/** Seconds until the next attempt. `Retry-After` can make the scheduled pause longer, and never shorter. */
export function retryPause(scheduled: number, retryAfter = '', now = Date.now()): number {
  const asked = Math.min(secondsAskedBy(retryAfter, now), LONGEST_RETRY_AFTER_SECONDS);
  return Math.max(scheduled, asked) * (1 + JITTER * Math.random());
}

import { DateTime } from 'luxon';

/**
 * The instant at so many seconds on a plan's day. As in GTFS, they count from 12 hours before noon, so that
 * 08:00 is 08:00 on the clock also after the clocks have changed in the night.
 */
export function dayClock(date: string, timeZone: string): (seconds: number) => string {
  const start = DateTime.fromISO(`${date}T12:00`, { zone: timeZone }).minus({ hours: 12 });
  return (seconds) => start.plus({ seconds }).toISO({ suppressMilliseconds: true }) as string;
}

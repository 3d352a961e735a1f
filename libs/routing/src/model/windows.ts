import { secondsOf } from '../clock';
import type { TimeWindow } from '../problem';
import { HORIZON, type Window } from './model';

export const ALWAYS: Window = { opens: 0, closes: HORIZON };

export const windowOf = ({ from, to }: TimeWindow): Window => ({
  opens: secondsOf(from),
  closes: secondsOf(to),
});

/** In order of time, with those that overlap joined. An empty list does not limit. */
export function windowsOf(listed: TimeWindow[] = []): Window[] {
  const windows: Window[] = [];
  for (const window of listed.map(windowOf).sort((a, b) => a.opens - b.opens)) {
    const last = windows.at(-1);
    if (last && window.opens <= last.closes) last.closes = Math.max(last.closes, window.closes);
    else windows.push(window);
  }
  return windows.length > 0 ? windows : [ALWAYS];
}

export const overlapsOf = (these: Window[], those: Window[]): Window[] =>
  these
    .flatMap((a) =>
      those.map((b) => ({ opens: Math.max(a.opens, b.opens), closes: Math.min(a.closes, b.closes) })),
    )
    .filter(({ opens, closes }) => opens <= closes);

export const inSeconds = (minutes = 0): number => Math.round(60 * minutes);

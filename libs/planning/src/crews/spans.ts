import type { Period } from '../model/problem';

/** A period in milliseconds. */
export interface Span {
  from: number;
  to: number;
}

export const spanOf = ({ from, to }: Period): Span => ({ from: Date.parse(from), to: Date.parse(to) });

/** Whether less than `gap` lies between them. A task with no window overlaps nothing. */
export const overlap = (a: Span | undefined, b: Span | undefined, gap = 0): boolean =>
  a !== undefined && b !== undefined && a.from < b.to + gap && b.from < a.to + gap;

/** Joins periods that touch, so that a task may run from one shift into the next. */
export function mergedSpans(periods: Period[]): Span[] {
  const spans: Span[] = [];
  for (const span of periods.map(spanOf).sort((a, b) => a.from - b.from)) {
    const last = spans.at(-1);
    if (last && span.from <= last.to) last.to = Math.max(last.to, span.to);
    else spans.push(span);
  }
  return spans;
}

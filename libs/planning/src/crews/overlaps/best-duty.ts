import type { Span } from '../spans';
import type { ValuedCandidate } from './worth';

/** Tasks that one crew can do together. */
export interface Duty {
  crew: number;
  candidates: ValuedCandidate[];
}

/** How many of the candidates have ended by this time. */
function endedBy(candidates: ValuedCandidate[], windows: (Span | undefined)[], time: number): number {
  let low = 0;
  let high = candidates.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((windows[candidates[middle].task]?.to ?? time) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The pins and the other candidates that earn a crew most if it must pay for each task: weighted interval scheduling. */
export function bestCandidates(
  candidates: ValuedCandidate[],
  capacity: number,
  windows: (Span | undefined)[],
  prices: Float64Array,
  rest = 0,
): ValuedCandidate[] {
  const chosen = candidates.filter(({ pinned }) => pinned);
  const paying = candidates.filter(({ pinned, task, worth }) => !pinned && worth > prices[task]);
  const before = paying.map(({ task }, at) =>
    windows[task] ? endedBy(paying, windows, windows[task].from - rest) : at,
  );

  // best[count][n] is the most that `count` of the first n can earn.
  const best = [new Float64Array(paying.length + 1)];
  for (let count = 1; count <= Math.min(capacity - chosen.length, paying.length); count++) {
    const fewer = best[count - 1];
    const row = new Float64Array(paying.length + 1);
    paying.forEach(
      ({ task, worth }, at) => (row[at + 1] = Math.max(row[at], fewer[before[at]] + worth - prices[task])),
    );
    // The last entry alone would not do: three short tasks can beat a long one that two of them cannot.
    if (row.every((earned, n) => earned === fewer[n])) break;
    best.push(row);
  }

  for (let count = best.length - 1, n = paying.length; count > 0 && n > 0;) {
    if (best[count][n] === best[count][n - 1]) n--;
    else {
      chosen.push(paying[n - 1]);
      count--;
      n = before[n - 1];
    }
  }
  return chosen;
}

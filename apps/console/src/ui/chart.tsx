import { nice, ticks } from 'd3-array';
import type { ComponentChildren } from 'preact';
import { compact } from './format';

const TICKS = 4;

export interface Scale {
  ticks: number[];
  /** How far up the chart a value lies, from 0 to 100. */
  percent: (value: number) => number;
}

export function scaleOf(values: number[]): Scale {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const [low, high] = nice(least, most > least ? most : least + 1, TICKS);
  return { ticks: ticks(low, high, TICKS), percent: (value) => (100 * (value - low)) / (high - low) };
}

/** The grid and the value axis. It is laid out in percentages, so it fits any width with no measuring. */
export function Chart({ scale, children }: { scale: Scale; children: ComponentChildren }) {
  const longest = Math.max(...scale.ticks.map((tick) => compact(tick).length));
  return (
    <div class="chart" style={{ marginLeft: `${longest + 2}ch` }}>
      {scale.ticks.map((tick) => (
        <div class="gridline" style={{ bottom: `${scale.percent(tick)}%` }} aria-hidden>
          <span>{compact(tick)}</span>
        </div>
      ))}
      {children}
    </div>
  );
}

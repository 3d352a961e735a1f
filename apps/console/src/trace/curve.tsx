import { ticks } from 'd3-array';
import type { TraceStep } from '../api/types';
import { Chart, scaleOf } from '../ui/chart';
import { amount, cost } from '../ui/format';

const MOST_POINTS = 600;

/** The solver's objective after each step, closing in on the plan's cost. */
export function Curve({ steps, optimum, marked }: { steps: TraceStep[]; optimum: string; marked?: number }) {
  const known = steps.flatMap(({ step, cost, bound = cost }) =>
    bound === undefined ? [] : [{ step, bound }],
  );
  if (known.length === 0) return <p>These steps have no objective to draw.</p>;

  const stride = Math.ceil(known.length / MOST_POINTS);
  const points = known.filter((_, at) => at % stride === 0 || at === known.length - 1);
  const first = points[0];
  const last = points[points.length - 1];
  const scale = scaleOf([Number(optimum), ...points.map(({ bound }) => bound)]);
  const across = (step: number) => (100 * (step - first.step)) / (last.step - first.step || 1);
  const dot = known.find(({ step }) => step === (marked ?? last.step));

  return (
    <Chart scale={scale}>
      <div class="optimum" style={{ bottom: `${scale.percent(Number(optimum))}%` }}>
        <span>Plan's cost {cost(optimum)}</span>
      </div>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`The objective goes from ${cost(first.bound)} at step ${first.step} to ${cost(last.bound)} at step ${last.step}.`}
      >
        <polyline
          points={points.map(({ step, bound }) => `${across(step)},${100 - scale.percent(bound)}`).join(' ')}
        />
      </svg>
      {dot && (
        <span class="dot" style={{ left: `${across(dot.step)}%`, bottom: `${scale.percent(dot.bound)}%` }} />
      )}
      {ticks(first.step, last.step, 6)
        .filter(Number.isInteger)
        .map((step) => (
          <span class="tick" style={{ left: `${across(step)}%` }} aria-hidden>
            {amount(step)}
          </span>
        ))}
    </Chart>
  );
}

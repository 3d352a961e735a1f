import { useRef } from 'preact/hooks';

const MOST_POINTS = 400;

/** Draws each cost that it has been given, so that a search is seen to improve and to level off. */
export function CostTrail({ cost }: { cost: number }) {
  const trail = useRef<number[]>([]);
  const costs = (trail.current = [...trail.current.slice(-MOST_POINTS), cost]);
  const least = Math.min(...costs);
  const range = Math.max(...costs) - least || 1;
  const points = costs.map((each, at) => `${at},${98 - (96 * (each - least)) / range}`);
  return (
    <svg viewBox={`0 0 ${Math.max(20, costs.length - 1)} 100`} preserveAspectRatio="none" aria-hidden>
      <polyline points={points.join(' ')} />
    </svg>
  );
}

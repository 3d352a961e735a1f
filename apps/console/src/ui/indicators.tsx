import type { ComponentChildren } from 'preact';
import type { Plan } from '../api/types';

export const STATES = {
  complete: 'Complete',
  short: 'Short',
  failed: 'Failed',
  cancelled: 'Cancelled',
  running: 'Running',
  queued: 'Queued',
};

export function PlanState({ plan: { status, result } }: { plan: Plan }) {
  const state = status === 'succeeded' ? (result?.outcome ?? 'complete') : status;
  return <span class={`badge ${state}`}>{STATES[state]}</span>;
}

export const Swatch = ({ colour }: { colour: string }) => (
  <span class="swatch" style={{ background: colour }} />
);

export function Figure({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

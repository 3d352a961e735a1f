import type { Violation } from '../api/types';
import { count } from '../ui/format';

export function Violations({ violations }: { violations: Violation[] }) {
  if (violations.length === 0) return null;
  return (
    <section class="notice bad" aria-label="Broken rules">
      <b>It breaks {count(violations.length, 'rule')}</b>
      {violations.map(({ message }) => (
        <p>{message}</p>
      ))}
    </section>
  );
}

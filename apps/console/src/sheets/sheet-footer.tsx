import type { Plan } from '../api/types';
import { dateTime, titleOf } from '../ui/format';

/** A sheet is handed out alone, so each says which plan it is from, and what that plan warns of. */
export function SheetFooter({ plan }: { plan: Plan }) {
  return (
    <footer class="on-paper hint">
      {plan.warnings.map((warning) => (
        <p>{warning}</p>
      ))}
      {titleOf(plan)} · made {dateTime(plan.createdAt)} · plan {plan.id}
    </footer>
  );
}

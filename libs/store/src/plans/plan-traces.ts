import type { Page } from '@haulplan/contracts';
import type { SolvedPlan, TraceRow, TraceSummary } from '@haulplan/planning';
import type { Database, Transaction } from '../database';
import { pack, unpack } from '../packed';
import { BY_POSITION, type PageRequest } from '../paging';

const STEPS_PER_PART = 2000;
/** Steps that each carry a whole table. */
const TABLES_PER_PART = 20;

export async function insertTrace(
  tx: Transaction,
  planSerial: number,
  { steps, ...summary }: SolvedPlan['trace'],
): Promise<void> {
  await tx.planTrace.createMany({ data: { planSerial, summary: await pack(summary) } });
  const size = steps.at(0)?.table ? TABLES_PER_PART : STEPS_PER_PART;
  for (let from = 0; from < steps.length; from += size) {
    const part = steps.slice(from, from + size);
    const range = { firstStep: part[0].step, lastStep: part[part.length - 1].step };
    await tx.planTracePart.createMany({ data: { planSerial, ...range, steps: await pack(part) } });
  }
}

export class PlanTraces {
  constructor(private readonly db: Database) {}

  /** Null if the plan has no trace. */
  async read(planSerial: number, request: PageRequest): Promise<(Page<TraceRow> & TraceSummary) | null> {
    const after = BY_POSITION.after(request) ?? 0;
    const trace = await this.db.planTrace.findUnique({ where: { planSerial } });
    if (!trace) return null;
    const steps: TraceRow[] = [];
    for (let reached = after; steps.length <= request.limit;) {
      const part = await this.db.planTracePart.findFirst({
        where: { planSerial, lastStep: { gt: reached } },
        orderBy: { firstStep: 'asc' },
      });
      if (!part) break;
      steps.push(...(await unpack<TraceRow[]>(part.steps)).filter(({ step }) => step > after));
      reached = part.lastStep;
    }
    return {
      ...BY_POSITION.page(steps, request, ({ step }) => step),
      ...(await unpack<TraceSummary>(trace.summary)),
    };
  }
}

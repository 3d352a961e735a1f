import { Config, Logger } from '@haulplan/config';
import { type Lease, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { WebhookProcessor } from '../webhooks/webhook-processor';
import type { SolverPool } from './solver-pool';
import type { Solving } from './solver-thread';

/** Also how soon a worker sees a cancellation whose announcement it missed. */
const RENEW_MS = 400;
const MOST_ATTEMPTS = 5;

@Injectable()
export class PlanProcessor {
  constructor(
    private readonly config: Config,
    private readonly log: Logger,
    private readonly store: Store,
    private readonly webhooks: WebhookProcessor,
  ) {}

  /** If this throws, or the process dies, the lease runs out and the plan is enqueued again. */
  async process(planId: string, solvers: SolverPool): Promise<void> {
    const { store, log } = this;
    const lease = await store.leases.claim(planId);
    if (!lease) return;

    const solving = await this.whileHolding(lease, (steps, lost) => this.solve(lease, solvers, steps, lost));
    const stored =
      solving &&
      (await ('solved' in solving
        ? store.leases.succeed(lease, solving.solved)
        : store.leases.fail(lease, solving.error)));
    if (!stored) {
      log.info({ planId }, 'plan dropped: it was cancelled, or another worker took it over');
      return;
    }
    if ('solved' in solving) log.info({ planId, ...solving.solved.result }, 'plan succeeded');
    else log.error({ planId, ...solving.error }, 'plan failed');
    await this.webhooks.enqueueDue();
  }

  private async solve(
    lease: Lease,
    solvers: SolverPool,
    steps: Int32Array,
    lost: AbortSignal,
  ): Promise<Solving> {
    const { store, config } = this;
    if (lease.attempt > MOST_ATTEMPTS) {
      const message = `The worker stopped ${MOST_ATTEMPTS} times while it had this plan. It may need more memory: see its log.`;
      return { error: { code: 'worker-crashed', message } };
    }
    const input = await store.plans.inputOf(lease.serial);
    if (!input) throw new Error(`Plan ${lease.id} has no input.`);
    const seconds = Math.min(lease.timeLimitSeconds ?? Infinity, config.solveSeconds);
    return solvers.solve({ problem: input.problem, table: input.table, steps }, seconds, lost);
  }

  /** Keeps the lease, and reports the steps, while the work runs. Null if the lease was lost, which stops the work. */
  private async whileHolding<T>(
    lease: Lease,
    work: (steps: Int32Array, lost: AbortSignal) => Promise<T>,
  ): Promise<T | null> {
    const { store, log } = this;
    const steps = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const lost = new AbortController();
    let renewing: Promise<unknown> | undefined;
    const renewal = setInterval(() => {
      renewing ??= store.leases
        .renew(lease, Atomics.load(steps, 0))
        .then((held) => held || lost.abort())
        .catch((error: unknown) =>
          log.warn({ err: error, planId: lease.id }, 'the lease could not be renewed'),
        )
        .finally(() => (renewing = undefined));
    }, RENEW_MS);
    const stopListening = store.events.onFinished(lease.id, () => lost.abort());
    try {
      return await work(steps, lost.signal);
    } catch (error) {
      if (lost.signal.aborted) return null;
      throw error;
    } finally {
      clearInterval(renewal);
      stopListening();
    }
  }
}

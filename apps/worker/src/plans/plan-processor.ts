import type { Services } from '@haulplan/dispatch';
import type { Lease } from '@haulplan/store';
import type { WebhookProcessor } from '../webhooks/webhook-processor';
import type { SolverPool } from './solver-pool';
import type { Solving } from './solver-thread';

const RENEW_MS = 2000;
const MOST_ATTEMPTS = 5;

export class PlanProcessor {
  constructor(
    private readonly services: Services,
    private readonly solvers: SolverPool,
    private readonly webhooks: WebhookProcessor,
  ) {}

  /** If this throws, or the process dies, the lease runs out and the sweeper enqueues the plan again. */
  async process(planId: string): Promise<void> {
    const { store, log } = this.services;
    const lease = await store.leases.claim(planId);
    if (!lease) return;

    const solving = await this.whileHolding(lease, (signal) => this.solve(lease, signal));
    if (!solving) return;
    const stored = await ('solved' in solving
      ? store.leases.succeed(lease, solving.solved)
      : store.leases.fail(lease, solving.error));
    if (!stored) return;
    if ('solved' in solving) log.info({ planId, ...solving.solved.result }, 'plan succeeded');
    else log.error({ planId, ...solving.error }, 'plan failed');
    await this.webhooks.enqueueDue();
  }

  private async solve(lease: Lease, signal: AbortSignal): Promise<Solving> {
    if (lease.attempt > MOST_ATTEMPTS) {
      const message = `The worker stopped ${MOST_ATTEMPTS} times while it had this plan. It may need more memory: see its log.`;
      return { error: { code: 'worker-crashed', message } };
    }
    const input = await this.services.store.plans.inputOf(lease.serial);
    if (!input) throw new Error(`Plan ${lease.id} has no input.`);
    return this.solvers.solve(input, signal);
  }

  /** Keeps the lease while the work runs. Null if the lease was lost, which stops the work. */
  private async whileHolding<T>(lease: Lease, work: (signal: AbortSignal) => Promise<T>): Promise<T | null> {
    const { store, log } = this.services;
    const lost = new AbortController();
    const renew = () =>
      store.leases.renew(lease).then(
        (held) => held || lost.abort(),
        (error: unknown) => log.warn({ err: error, planId: lease.id }, 'the lease could not be renewed'),
      );
    const renewal = setInterval(() => void renew(), RENEW_MS);
    try {
      return await work(lost.signal);
    } catch (error) {
      if (lost.signal.aborted) return null;
      throw error;
    } finally {
      clearInterval(renewal);
    }
  }
}

import { Config, Logger } from '@haulplan/config';
import type { PlanError } from '@haulplan/contracts';
import { Roads } from '@haulplan/dispatch';
import { InputError, isRouting, rosterWithin, type RoutingInput } from '@haulplan/planning';
import { ROUTING_LIMITS, searchSecondsOf } from '@haulplan/routing';
import { type Lease, Store } from '@haulplan/store';
import { OsrmError } from '@haulplan/travel';
import { Injectable } from '@nestjs/common';
import { WebhookProcessor } from '../webhooks/webhook-processor';
import { withBestSoFar } from './best-so-far';
import { SolveLink } from './solve-link';
import type { SolverPool } from './solver-pool';
import type { Solving } from './solver-thread';

/** Also how soon a worker sees a cancellation whose announcement it missed. */
const RENEW_MS = 400;
const MOST_ATTEMPTS = 5;

interface Signals {
  /** The plan is no longer this worker's. */
  lost: AbortSignal;
  /** The worker is shutting down. */
  stopping: AbortSignal;
}

@Injectable()
export class PlanProcessor {
  constructor(
    private readonly config: Config,
    private readonly log: Logger,
    private readonly store: Store,
    private readonly roads: Roads,
    private readonly webhooks: WebhookProcessor,
  ) {}

  /** If this throws, or the process dies, the lease runs out and the plan is enqueued again. */
  async process(planId: string, solvers: SolverPool, stopping: AbortSignal): Promise<void> {
    const { store, log } = this;
    const lease = await store.leases.claim(planId);
    if (!lease) return;

    const solving = await this.whileHolding(lease, (link, lost) =>
      this.solve(lease, solvers, link, { lost, stopping }),
    );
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
    link: SolveLink,
    { lost, stopping }: Signals,
  ): Promise<Solving> {
    const { store, config } = this;
    if (lease.attempt > MOST_ATTEMPTS) {
      const message = `The worker stopped ${MOST_ATTEMPTS} times while it had this plan. It may need more memory: see its log.`;
      return { error: { code: 'worker-crashed', message } };
    }
    const input = await store.plans.inputOf(lease.serial);
    if (!input) throw new Error(`Plan ${lease.id} has no input.`);
    const seconds = Math.min(lease.timeLimitSeconds ?? Infinity, config.solveSeconds);
    const shared = { numbers: link.numbers, threads: config.searchThreads };
    if (!isRouting(input)) {
      if (input.problem.kind !== 'assignment') return solvers.solve({ ...shared, input }, seconds, lost);
      const roster = { ...shared, input: { ...input, problem: rosterWithin(input.problem, seconds) } };
      return withBestSoFar(link, Infinity, 0, stopping, () => solvers.solve(roster, seconds, lost));
    }
    const measured = await this.withLegs(lease, input, AbortSignal.any([lost, stopping]));
    if ('error' in measured) return measured;
    // A search that knows its end cools in time for it, and ends with a better plan than one that is interrupted.
    const wanted = searchSecondsOf(input.problem);
    const problem = {
      ...input.problem,
      searchSeconds: Math.min(wanted, seconds, ROUTING_LIMITS.searchSeconds),
    };
    const task = { ...shared, input: { problem, legs: measured.legs } };
    return withBestSoFar(link, seconds, wanted, stopping, () => solvers.solve(task, null, lost));
  }

  /** Roads are measured by the worker, since that can take minutes, and are then stored with the plan. */
  private async withLegs(
    lease: Lease,
    input: RoutingInput,
    signal: AbortSignal,
  ): Promise<RoutingInput | { error: PlanError }> {
    if (input.legs || input.problem.travel.from !== 'osrm') return input;
    try {
      const legs = await this.roads.legsOf(input.problem, signal);
      await this.store.plans.addLegs(lease.serial, legs);
      return { ...input, legs };
    } catch (error) {
      if (!(error instanceof OsrmError || error instanceof InputError)) throw error;
      return {
        error: { code: error instanceof OsrmError ? 'no-roads' : 'invalid-input', message: error.message },
      };
    }
  }

  /** Keeps the lease, and reports progress, while the work runs. Null if the lease was lost, which stops the work. */
  private async whileHolding<T>(
    lease: Lease,
    work: (link: SolveLink, lost: AbortSignal) => Promise<T>,
  ): Promise<T | null> {
    const { store, log } = this;
    const link = new SolveLink();
    if (lease.finishRequested) link.finish();
    const lost = new AbortController();
    let renewing: Promise<unknown> | undefined;
    const renewal = setInterval(() => {
      renewing ??= store.leases
        .renew(lease, link.progress)
        .then((held) => (held ? held.finishRequested && link.finish() : lost.abort()))
        .catch((error: unknown) =>
          log.warn({ err: error, planId: lease.id }, 'the lease could not be renewed'),
        )
        .finally(() => (renewing = undefined));
    }, RENEW_MS);
    const stopListening = store.events.onFinished(lease.id, () => lost.abort());
    try {
      return await work(link, lost.signal);
    } catch (error) {
      if (lost.signal.aborted) return null;
      throw error;
    } finally {
      clearInterval(renewal);
      stopListening();
    }
  }
}

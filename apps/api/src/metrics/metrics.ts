import { PLAN_STATUSES } from '@haulplan/contracts';
import { SOLVE_QUANTILES, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

@Injectable()
export class Metrics {
  private readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'haulplan_http_request_seconds',
    help: 'How long this process took to answer.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [this.registry],
  });

  constructor(private readonly store: Store) {
    collectDefaultMetrics({ register: this.registry });
  }

  /** By route and not by URL, which would make a series for every id. */
  observe(fastify: FastifyInstance): void {
    fastify.addHook('onResponse', ({ method, routeOptions }, { statusCode: status, elapsedTime }, done) => {
      this.requests.observe({ method, route: routeOptions.url ?? 'unknown', status }, elapsedTime / 1000);
      done();
    });
  }

  async text(): Promise<string> {
    const shared = new Registry();
    const gauge = (name: string, help: string, ...labelNames: string[]) =>
      new Gauge({ name: `haulplan_${name}`, help, labelNames, registers: [shared] });
    const signs = await this.store.vitalSigns().catch(() => null);
    gauge('database_up', 'Whether the database answered.').set(signs ? 1 : 0);
    if (signs) {
      const plans = gauge('plans', 'Stored plans.', 'status');
      for (const status of PLAN_STATUSES) {
        plans.set({ status }, signs.plans.find((row) => row.status === status)?.count ?? 0);
      }
      gauge('oldest_queued_plan_seconds', 'How long the oldest queued plan has waited.').set(
        signs.oldestQueuedSeconds,
      );
      gauge('overdue_schedule_seconds', 'How late the latest schedule is.').set(
        signs.mostOverdueScheduleSeconds,
      );
      gauge('pending_webhook_deliveries', 'Deliveries that will be attempted.').set(signs.pendingDeliveries);
      gauge('disabled_webhooks', 'Webhooks that answered 410.').set(signs.disabledWebhooks);
      const solves = gauge('recent_solve_seconds', 'Solve times of the last 15 minutes.', 'quantile');
      signs.solveSeconds?.forEach((seconds, at) => solves.set({ quantile: SOLVE_QUANTILES[at] }, seconds));
    }
    return Registry.merge([shared, this.registry]).metrics();
  }
}

import { Config, Logger, messageOf } from '@haulplan/config';
import { DeliveryAttempt } from '@haulplan/contracts';
import { JobQueue } from '@haulplan/queue';
import { type ClaimedDelivery, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { Webhook as Signer } from 'standardwebhooks';
import { post } from './post';
import { retryPause } from './retry-pause';

const DELIVERIES_PER_SWEEP = 500;
const GONE = 410;

function refusalOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  if (status === GONE) return `It answered ${GONE}, so the webhook was disabled.`;
  return status >= 300 && status < 400
    ? `It answered ${status}, and redirects are not followed.`
    : `It answered ${status}.`;
}

@Injectable()
export class WebhookProcessor {
  constructor(
    private readonly config: Config,
    private readonly log: Logger,
    private readonly store: Store,
    private readonly queue: JobQueue,
  ) {}

  async enqueueDue(): Promise<void> {
    const { store, queue } = this;
    const due = await store.webhooks.due(DELIVERIES_PER_SWEEP);
    await queue.add(
      'webhooks',
      due.map(({ id, attemptsMade }) => ({ id, attempt: attemptsMade })),
    );
  }

  async process(id: string): Promise<void> {
    const { store, queue, config, log } = this;
    const delivery = await store.webhooks.claim(id);
    if (!delivery) return;

    const { retryAfter, ...attempt } = await this.send(delivery);
    const shouldRetry = attempt.error !== null && attempt.status !== GONE;
    const scheduled = shouldRetry ? config.webhookRetrySeconds.at(delivery.attemptsMade) : undefined;
    const retryIn = scheduled === undefined ? null : retryPause(scheduled, retryAfter);
    await store.webhooks.recordAttempt(id, attempt, retryIn);
    if (attempt.status === GONE) await store.webhooks.disable(delivery.webhook.id);
    log[attempt.error ? 'warn' : 'info'](
      { webhookId: delivery.webhook.id, deliveryId: id, planId: delivery.plan.id, ...attempt },
      'webhook attempt',
    );
    if (retryIn === null) return;
    await queue.add('webhooks', [
      { id, attempt: delivery.attemptsMade + 1, delayMs: Math.ceil(retryIn * 1000) },
    ]);
  }

  private async send({
    id,
    webhook,
    plan,
  }: ClaimedDelivery): Promise<DeliveryAttempt & { retryAfter?: string }> {
    const now = new Date();
    const body = JSON.stringify({ type: `plan.${plan.status}`, timestamp: plan.finishedAt, data: plan });
    const headers = {
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': new Signer(webhook.secret).sign(id, now, body),
    };
    const answer = await post(new URL(webhook.url), headers, body, this.config.allowPrivateWebhooks).then(
      (given) => ({ ...given, error: refusalOf(given.status) }),
      (error: unknown) => ({ status: null, error: messageOf(error) }),
    );
    return { at: now.toISOString(), ...answer, durationMs: Date.now() - now.getTime() };
  }
}

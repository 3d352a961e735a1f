import { randomBytes } from 'node:crypto';
import { Delivery, DeliveryAttempt, type Page, Plan } from '@haulplan/contracts';
import type { Database } from './database';
import type { Webhook } from './generated/client';
import { Keyset, NEWEST_FIRST, type PageRequest } from './paging';
import { planOf } from './plans/plan';

export interface ClaimedDelivery {
  id: string;
  webhook: Webhook;
  plan: Plan;
  attemptsMade: number;
}

/** Longer than any attempt may take. If its worker dies, the delivery is due again after this. */
const CLAIM_SECONDS = 30;

const BY_UUID = new Keyset(
  'uuid',
  (key): key is string => typeof key === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(key),
);

const attemptsOf = ({ attempts }: { attempts: unknown }) => attempts as DeliveryAttempt[];

export class Webhooks {
  constructor(private readonly db: Database) {}

  create(url: string, description: string | undefined): Promise<Webhook> {
    return this.db.webhook.create({
      data: { url, description, secret: `whsec_${randomBytes(32).toString('base64')}` },
    });
  }

  find(id: string): Promise<Omit<Webhook, 'secret'> | null> {
    return this.db.webhook.findUnique({ where: { id }, omit: { secret: true } });
  }

  async list(request: PageRequest): Promise<Page<Omit<Webhook, 'secret'>>> {
    const rows = await this.db.webhook.findMany({
      where: { id: { gt: BY_UUID.after(request) } },
      orderBy: { id: 'asc' },
      take: request.limit + 1,
      omit: { secret: true },
    });
    return BY_UUID.page(rows, request, ({ id }) => id);
  }

  async delete(id: string): Promise<boolean> {
    return (await this.db.webhook.deleteMany({ where: { id } })).count > 0;
  }

  /** Its pending deliveries fail, and plans that finish from now on make none. */
  async disable(id: string): Promise<void> {
    await this.db.$executeRaw`
      UPDATE webhooks SET disabled_at = now() WHERE id = ${id}::uuid AND disabled_at IS NULL`;
    await this.failPending(id);
  }

  async enable(id: string): Promise<void> {
    await this.db.webhook.updateMany({ where: { id }, data: { disabledAt: null } });
  }

  async deliveries(webhookId: string, request: PageRequest): Promise<Page<Delivery>> {
    const rows = await this.db.webhookDelivery.findMany({
      where: { webhookId, planSerial: { lt: NEWEST_FIRST.after(request) } },
      orderBy: { planSerial: 'desc' },
      take: request.limit + 1,
      include: { plan: { select: { id: true } } },
    });
    return NEWEST_FIRST.page(
      rows,
      request,
      ({ planSerial }) => planSerial,
      (row) => ({
        id: row.id,
        planId: row.plan.id,
        status: row.status,
        nextAttemptAt: row.dueAt,
        attempts: attemptsOf(row),
      }),
    );
  }

  due(limit: number): Promise<{ id: string; attemptsMade: number }[]> {
    return this.db.$queryRaw`
      SELECT id, jsonb_array_length(attempts) AS "attemptsMade" FROM webhook_deliveries
      WHERE due_at <= now() + interval '1 millisecond' ORDER BY due_at LIMIT ${limit}`;
  }

  /** Null if the delivery is not due, which is how a job that arrives twice is sent once. */
  async claim(id: string): Promise<ClaimedDelivery | null> {
    const claimed = await this.db.$executeRaw`
      UPDATE webhook_deliveries SET due_at = now() + make_interval(secs => ${CLAIM_SECONDS})
      WHERE id = ${id}::uuid AND due_at <= now() + interval '1 millisecond'`;
    if (claimed === 0) return null;
    const row = await this.db.webhookDelivery.findUnique({
      where: { id },
      include: { webhook: true, plan: true },
    });
    // Its plan finished just as the webhook was disabled.
    if (row?.webhook.disabledAt) {
      await this.failPending(row.webhookId);
      return null;
    }
    return row && { id, webhook: row.webhook, plan: planOf(row.plan), attemptsMade: attemptsOf(row).length };
  }

  /** `retryInSeconds` is null when this attempt was the last. A delivery that failed meanwhile is not revived. */
  async recordAttempt(id: string, attempt: DeliveryAttempt, retryInSeconds: number | null): Promise<void> {
    const status = attempt.error === null ? 'delivered' : retryInSeconds === null ? 'failed' : 'pending';
    await this.db.$executeRaw`
      UPDATE webhook_deliveries
      SET status = coalesce(nullif(${status}::delivery_status, 'pending'), status),
          attempts = attempts || ${JSON.stringify([attempt])}::jsonb,
          due_at = CASE WHEN status = 'pending' THEN now() + make_interval(secs => ${retryInSeconds}::float8) END
      WHERE id = ${id}::uuid`;
  }

  private async failPending(webhookId: string): Promise<void> {
    await this.db.webhookDelivery.updateMany({
      where: { webhookId, status: 'pending' },
      data: { status: 'failed', dueAt: null },
    });
  }
}

import { EventEmitter } from 'node:events';
import type { Logger } from '@haulplan/config';
import { Client } from 'pg';
import type { Transaction } from '../database';

const CHANNEL = 'haulplan_plan_finished';
const RECONNECT_MS = 1000;

/** Tells listeners, and owes every enabled webhook a delivery, if and when the transaction commits. */
export async function announceFinished(
  tx: Transaction,
  { id, serial }: { id: string; serial: number },
): Promise<void> {
  await tx.$executeRaw`
    WITH owed AS (
      INSERT INTO webhook_deliveries (id, webhook_id, plan_serial, due_at)
      SELECT gen_random_uuid(), id, ${serial}, now() FROM webhooks WHERE disabled_at IS NULL FOR KEY SHARE
    )
    SELECT pg_notify(${CHANNEL}, ${id})`;
}

/** Word from any process that a plan has finished. It is only a hint: some is missed while the connection is down. */
export class PlanEvents {
  private readonly emitter = new EventEmitter().setMaxListeners(0);
  private client: Client | undefined;
  private retry: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly databaseUrl: string,
    private readonly log: Logger,
  ) {}

  /** Returns how to stop listening. */
  onFinished(planId: string, listener: () => void): () => void {
    this.emitter.on(planId, listener);
    return () => this.emitter.off(planId, listener);
  }

  async connect(): Promise<void> {
    const client = new Client({
      connectionString: this.databaseUrl,
      connectionTimeoutMillis: 5000,
      keepAlive: true,
    });
    this.client = client;
    const lost = (error: unknown) => {
      if (this.client !== client || this.closed) return;
      this.log.debug({ err: error }, 'not listening for finished plans');
      this.client = undefined;
      void client.end();
      this.retry = setTimeout(() => void this.connect(), RECONNECT_MS);
    };
    client.on('error', lost).on('notification', ({ payload }) => this.emitter.emit(payload ?? ''));
    await client
      .connect()
      .then(() => client.query(`LISTEN ${CHANNEL}`))
      .catch(lost);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    await this.client?.end();
  }
}

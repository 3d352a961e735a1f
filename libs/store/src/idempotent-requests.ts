import { InputError } from '@haulplan/planning';
import { lockName } from './bulk';
import type { SharedTransaction } from './shared-transaction';

export interface Idempotency {
  key: string;
  /** As release 0.1.0 stored it, with any quotes. */
  keyAsSent: string;
  /** Of the route and the body, to tell a retry from another request under the same key. */
  digest: string;
}

/** The answers to requests that made no plan. A plan holds its own key. */
export class IdempotentRequests {
  /** Twins wait here, and not each on a connection of its own. */
  private readonly underWay = new Map<string, Promise<unknown>>();

  constructor(private readonly shared: SharedTransaction) {}

  /** The answer to the first request with this key. What `act` stores and its answer are kept together, or not at all. */
  async once(idempotency: Idempotency, act: () => Promise<Uint8Array>): Promise<Uint8Array> {
    const { key } = idempotency;
    const attempt = () => this.findOrAct(idempotency, act);
    const turn = this.underWay.get(key)?.then(attempt, attempt) ?? attempt();
    this.underWay.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.underWay.get(key) === turn) this.underWay.delete(key);
    }
  }

  async forget(before: Date): Promise<void> {
    await this.shared.db.idempotentRequest.deleteMany({ where: { createdAt: { lt: before } } });
  }

  private findOrAct({ key, digest }: Idempotency, act: () => Promise<Uint8Array>): Promise<Uint8Array> {
    return this.shared.run(async (tx) => {
      // Checking a very large body takes longer than a transaction may usually stand idle.
      await tx.$executeRaw`SET LOCAL idle_in_transaction_session_timeout = '2min'`;
      await lockName(tx, `request ${key}`);
      const first = await tx.idempotentRequest.findUnique({ where: { key } });
      if (first?.digest === digest) return first.answer;
      if (first)
        throw InputError.at([], 'This Idempotency-Key was already used for another request. Use a new key.');
      const answer = new Uint8Array(await act());
      await tx.idempotentRequest.createMany({ data: { key, digest, answer } });
      return answer;
    });
  }
}

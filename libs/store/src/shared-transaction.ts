import { AsyncLocalStorage } from 'node:async_hooks';
import type { Database, Transaction } from './database';

type Methods = Record<PropertyKey, (...args: unknown[]) => unknown>;

/** Lets work that knows nothing of it run in one transaction, together with what its caller stores. */
export class SharedTransaction {
  private readonly scope = new AsyncLocalStorage<{ tx?: Transaction }>();
  /** Within `run`, its queries and transactions are part of that transaction. Elsewhere it is the plain client. */
  readonly db: Database;

  constructor(private readonly plain: Database) {
    const client = () => this.scope.getStore()?.tx ?? plain;
    // Callers may keep a model, so the client is chosen at each call.
    const forwarding = (target: () => object, method: PropertyKey) => {
      return (...args: unknown[]) => (target() as Methods)[method](...args);
    };
    const modelOf = (name: PropertyKey) =>
      new Proxy({}, { get: (_, method) => forwarding(() => (client() as unknown as Methods)[name], method) });
    this.db = new Proxy(plain, {
      get: (_, name) => {
        const member: unknown = Reflect.get(plain, name);
        if (name === '$transaction' && client() !== plain)
          return (work: (tx: Transaction) => Promise<unknown>) => work(client());
        if (typeof member === 'function') return forwarding(client, name);
        return member && modelOf(name);
      },
    });
  }

  run<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    return this.plain.$transaction(async (tx) => {
      const scope: { tx?: Transaction } = { tx };
      try {
        return await this.scope.run(scope, work, tx);
      } finally {
        // What the work started and did not wait for goes on without the transaction.
        scope.tx = undefined;
      }
    });
  }
}

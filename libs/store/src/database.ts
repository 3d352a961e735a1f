import { codeOf, messageOf } from '@haulplan/config';
import { PrismaPg } from '@prisma/adapter-pg';
import type { Pool } from 'pg';
import { Prisma, PrismaClient } from './generated/client';

export { Prisma };
export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** Runs a statement at the start of each transaction. */
class BeginningWith extends PrismaPg {
  constructor(
    pool: Pool,
    schema: string,
    private readonly sql: string,
  ) {
    super(pool, { schema });
  }

  override async connect() {
    const adapter = await super.connect();
    const begin = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (isolation) => {
      const tx = await begin(isolation);
      const run = (sql: string) => tx.executeRaw({ sql, args: [], argTypes: [] });
      await run(this.sql).catch(async (error: unknown) => {
        // The adapter's own `rollback` only frees the connection.
        await run('ROLLBACK').finally(() => tx.rollback());
        throw error;
      });
      return tx;
    };
    return adapter;
  }
}

export function openDatabase(pool: Pool, schema: string, beginWith?: string): Database {
  return new PrismaClient({
    adapter: beginWith ? new BeginningWith(pool, schema, beginWith) : new PrismaPg(pool, { schema }),
    // Storing a large plan takes far longer than Prisma's default of five seconds allows.
    transactionOptions: { maxWait: 30_000, timeout: 600_000 },
  });
}

export const toDate = (day: string): Date => new Date(`${day}T00:00:00Z`);

export const fromDate = (date: Date): string => date.toISOString().slice(0, 10);

export const isDuplicate = (error: unknown): boolean => codeOf(error) === 'P2002';

/** Two requests collided, and one that is simply repeated will get a straight answer. */
export function isConflict(error: unknown): boolean {
  return (
    codeOf(error) === 'P2003' || codeOf(error) === 'P2034' || /\b(23503|40P01|40001)\b/.test(messageOf(error))
  );
}

const UNREACHABLE_CODES =
  /^(P1001|P1002|P1008|P1017|P2024|P2028|P2037|57P0[123]|53300|08\w{3}|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN)$/;
const UNREACHABLE_MESSAGES =
  /Connection terminated|not queryable|timeout exceeded when trying to connect|terminating connection|the database system is|Can't reach database|closed the connection|too many (database )?(connections|clients)|connection slots/i;

/** PostgreSQL cannot be reached just now. The driver and Prisma each have several ways to say so. */
export function isUnavailable(error: unknown): boolean {
  return UNREACHABLE_CODES.test(String(codeOf(error))) || UNREACHABLE_MESSAGES.test(messageOf(error));
}

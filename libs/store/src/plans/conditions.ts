import { HistoryQuery } from '@haulplan/contracts';
import { Prisma } from '../database';

/** The condition if the filter was given, and nothing otherwise. */
export function when<T>(value: T | undefined, condition: (value: T) => Prisma.Sql): Prisma.Sql {
  return value === undefined ? Prisma.empty : Prisma.sql`AND ${condition(value)}`;
}

/** Inclusive at both ends. */
export function within({ from, to }: Pick<HistoryQuery, 'from' | 'to'>, column: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    ${when(from, (date) => Prisma.sql`${column} >= ${date}::date`)}
    ${when(to, (date) => Prisma.sql`${column} <= ${date}::date`)}`;
}

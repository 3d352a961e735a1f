import { dayWrites } from '@haulplan/planning';
import type { Transaction } from '../database';
import type { Plan as PlanRow } from '../generated/client';
import { addCustomers } from '../network/day-orders';
import type { Days } from '../network/days';
import { problemOf } from './lost-changes';

async function editsOf(tx: Transaction, plan: PlanRow | null) {
  if (plan?.kind !== 'routing' || plan.parentId === null) return undefined;
  const problem = await problemOf(tx, plan.serial);
  return problem.kind === 'routing' ? problem.revision?.edits : undefined;
}

/** Stores for the date what the plan's replans changed, so that a fresh run knows of it too. */
export async function storeEdits(
  tx: Transaction,
  days: Days,
  date: string,
  plan: PlanRow,
  replaced: PlanRow | null,
): Promise<void> {
  const edits = await editsOf(tx, plan);
  const { orders, outages, newCustomers } = dayWrites(await editsOf(tx, replaced), { id: plan.id, edits });
  await addCustomers(tx, newCustomers);
  if (orders.put.length + orders.remove.length > 0) {
    await days.orders.removeIn(
      tx,
      date,
      orders.remove.map((id) => ({ id })),
    );
    await days.orders.addIn(tx, date, orders.put);
  }
  if (outages.put.length + outages.remove.length > 0) {
    await days.outages.removeIn(
      tx,
      date,
      outages.remove.map((truck) => ({ truck })),
    );
    await days.outages.addIn(tx, date, outages.put);
  }
}

import { named } from '@haulplan/routing';
import { difference } from '../model/amounts';
import type { Faults } from '../model/input-error';
import { type Customer, idsOf, indexOfIds } from '../model/problem';
import { sharedOver, withGivenTiers, withTiers } from '../model/tiers';
import type { Changes } from './changes';

/** The customers, which have their changes already, with tiers that agree with those changes. */
export function reviseTiers(
  before: Customer[],
  changed: Customer[],
  changes: Changes,
  faults: Faults,
): { customers: Customer[]; warnings: string[] } {
  const positions = indexOfIds(idsOf(changed));
  const customers = [...changed];
  const resized: string[] = [];
  changes.customers?.forEach(({ id, demand, priority, demandByPriority }, at) => {
    const position = positions.get(id);
    if (position === undefined) return;
    const customer = customers[position];
    const tiers = customer.demandByPriority;
    if (demandByPriority) {
      const given = { demand: demand ?? undefined, priority: priority ?? undefined, demandByPriority };
      customers[position] = withGivenTiers(customer, given, ['customers', at], faults);
    } else if (tiers && typeof priority === 'number') {
      customers[position] = withTiers(customer, [{ priority, demand: customer.demand }]);
    } else if (tiers && difference(customer.demand, before[position].demand) !== 0) {
      const shares = sharedOver(tiers, customer.demand);
      customers[position] = withTiers(
        customer,
        tiers.map((tier, rank) => ({ ...tier, demand: shares[rank] })),
      );
      resized.push(id);
    }
  });
  const warning = `The new demand of ${named('customer', resized)} changed the lowest of several priorities first. To choose another, give "demandByPriority".`;
  return { customers, warnings: resized.length > 0 ? [warning] : [] };
}

// A tier is the part of a customer's demand that has one priority.
import { difference, sumOf } from './amounts';
import { groupBy } from './groups';
import type { Faults, Path } from './input-error';
import type { Customer, Tier } from './problem';

type Demand = Pick<Customer, 'demand' | 'priority' | 'demandByPriority'>;

/** The highest first. */
export const tiersOf = ({ demand, priority = 0, demandByPriority }: Demand): Tier[] =>
  demandByPriority ?? [{ priority, demand }];

/** A lone amount is passed on as it is, so that the plan can say if it had to be rounded. */
const totalOf = (tiers: Tier[]) =>
  tiers.length === 1 ? tiers[0].demand : sumOf(tiers.map(({ demand }) => demand));

/** What a customer's orders add up to. There must be at least one. */
export function demandOf(orders: Tier[]): Demand {
  const all = [...groupBy(orders, ({ priority }) => priority)]
    .map(([priority, same]) => ({ priority, demand: totalOf(same) }))
    .sort((a, b) => b.priority - a.priority);
  const tiers = all.filter(({ demand }) => demand > 0);
  if (tiers.length < 2) return tiers.at(0) ?? all[0];
  return { demand: totalOf(tiers), priority: tiers[0].priority, demandByPriority: tiers };
}

export function withTiers({ demandByPriority, ...customer }: Customer, tiers: Tier[]): Customer {
  return { ...customer, ...demandOf(tiers) };
}

/** The customer with the tiers that a request gives, which must agree with its other fields. */
export function withGivenTiers(
  customer: Customer,
  given: Partial<Demand> & { demandByPriority: Tier[] },
  path: Path,
  faults: Faults,
): Customer {
  const tiered = withTiers(customer, given.demandByPriority);
  if (given.demand !== undefined && difference(given.demand, tiered.demand) !== 0)
    faults.add([...path, 'demand'], `Must be the sum of demandByPriority, which is ${tiered.demand}.`);
  const highest = given.demandByPriority.reduce((most, { priority }) => Math.max(most, priority), -Infinity);
  if (given.priority !== undefined && given.priority !== highest)
    faults.add([...path, 'priority'], `Must be the highest in demandByPriority, which is ${highest}.`);
  return tiered;
}

/** How much of a quantity each tier gets: the highest is filled first, and the lowest takes any excess. */
export function sharedOver(tiers: Tier[], quantity: number): number[] {
  let left = quantity;
  return tiers.map(({ demand }, at) => {
    const share = at === tiers.length - 1 ? left : Math.min(left, demand);
    left = difference(left, share);
    return share;
  });
}

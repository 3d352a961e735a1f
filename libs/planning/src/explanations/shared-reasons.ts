import { capitalized, named } from '@haulplan/routing';
import { fromMicros } from '@haulplan/solver';
import type { Allocation } from '../model/problem';
import { MOST_LISTED, type Reason } from '../model/shortfall';
import type { Cut } from './cuts';

export interface Totals {
  supply: bigint;
  demand: bigint;
}

const PHRASES = {
  transportation: {
    depot: 'depot',
    customer: 'customer',
    reach: ['reaches', 'reach'],
    hold: ['holds', 'hold'],
    total: 'Total supply',
    wanted: 'total demand',
    reserved: 'goes to others by lane minimums',
    imported: 'arrives on lanes that are at their maximum',
  },
  assignment: {
    depot: 'crew',
    customer: 'task',
    reach: ['can take', 'can take'],
    hold: ['has capacity for', 'have capacity for'],
    total: "The crews' total capacity",
    wanted: 'the total that tasks need',
    reserved: 'is pinned to other tasks',
    imported: 'comes from crews that are on them already',
  },
};

/** Such as: Customers "X" and "Y" need 40, and only depot "A" reaches them and holds 25. */
function balanceOf(cut: Cut, customers: string[], kind: Allocation['kind']): string {
  const words = PHRASES[kind];
  const [needs, them] = cut.customers.length === 1 ? ['needs', 'it'] : ['need', 'them'];
  const number = cut.depots.length === 1 ? 0 : 1;
  return (
    `${capitalized(named(words.customer, customers, cut.customers.length))} ${needs} ${fromMicros(cut.needed)}, and only ` +
    `${named(words.depot, cut.depots)} ${words.reach[number]} ${cut.imported > 0n ? 'more of ' : ''}${them}` +
    ` and ${words.hold[number]} ${fromMicros(cut.stock)}` +
    (cut.supply < cut.stock ? `, of which trucks can carry ${fromMicros(cut.supply)}.` : '.') +
    (cut.reserved > 0n ? ` Of that, ${fromMicros(cut.reserved)} ${words.reserved}.` : '') +
    (cut.imported > 0n ? ` Another ${fromMicros(cut.imported)} ${words.imported}.` : '')
  );
}

/** Why this customer and the others in its cut cannot all be served. */
export function sharedReason(customer: string, cut: Cut, totals: Totals, kind: Allocation['kind']): Reason {
  const words = PHRASES[kind];
  const customers = [...new Set([customer, ...cut.customers.slice(0, MOST_LISTED)])].slice(0, MOST_LISTED);
  const balance = balanceOf(cut, customers, kind);
  const evidence = {
    customers,
    customerCount: cut.customers.length,
    depots: cut.depots.slice(0, MOST_LISTED),
    depotCount: cut.depots.length,
    needed: fromMicros(cut.needed),
    available: fromMicros(cut.supply - cut.reserved + cut.imported),
  };
  if (cut.fleetBound.length > 0) {
    const message = `The fleet is too small at ${named('depot', cut.fleetBound)}. ${balance}`;
    return { reason: 'fleet', message, ...evidence, stock: fromMicros(cut.stock) };
  }
  const higherPriority = fromMicros(cut.higherPriority);
  if (higherPriority > 0) {
    const message = `${capitalized(words.customer)}s of a higher priority come first, and get ${higherPriority}. ${balance}`;
    return { reason: 'priority', message, ...evidence, higherPriority };
  }
  if (cut.supply === totals.supply && totals.supply < totals.demand) {
    const available = fromMicros(totals.supply);
    const needed = fromMicros(totals.demand);
    const message = `${words.total} is ${available}, and ${words.wanted} is ${needed}.`;
    return { reason: 'total-supply', message, needed, available };
  }
  return { reason: 'bottleneck', message: balance, ...evidence };
}

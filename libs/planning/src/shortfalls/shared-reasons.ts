import { fromMicros } from '@haulplan/solver';
import type { Problem } from '../problem';
import { capitalized, named } from '../wording';
import type { Cut, Members } from './cuts';
import type { Reason } from './shortfall';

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

const namesOf = (noun: string, { ids, count }: Members) => named(noun, ids, count);

/** Such as: Customers "X" and "Y" need 40, and only depot "A" reaches them and holds 25. */
function balanceOf(cut: Cut, kind: Problem['kind']): string {
  const words = PHRASES[kind];
  const [needs, them] = cut.customers.count === 1 ? ['needs', 'it'] : ['need', 'them'];
  const number = cut.depots.count === 1 ? 0 : 1;
  return (
    `${capitalized(namesOf(words.customer, cut.customers))} ${needs} ${fromMicros(cut.needed)}, and only ` +
    `${namesOf(words.depot, cut.depots)} ${words.reach[number]} ${cut.imported > 0n ? 'more of ' : ''}${them}` +
    ` and ${words.hold[number]} ${fromMicros(cut.stock)}` +
    (cut.supply < cut.stock ? `, of which trucks can carry ${fromMicros(cut.supply)}.` : '.') +
    (cut.reserved > 0n ? ` Of that, ${fromMicros(cut.reserved)} ${words.reserved}.` : '') +
    (cut.imported > 0n ? ` Another ${fromMicros(cut.imported)} ${words.imported}.` : '')
  );
}

/** Why the customers of a cut cannot all be served. */
export function sharedReason(cut: Cut, totals: Totals, kind: Problem['kind']): Reason {
  const words = PHRASES[kind];
  const balance = balanceOf(cut, kind);
  const evidence = {
    customers: cut.customers.ids,
    customerCount: cut.customers.count,
    depots: cut.depots.ids,
    depotCount: cut.depots.count,
    needed: fromMicros(cut.needed),
    available: fromMicros(cut.supply - cut.reserved + cut.imported),
  };
  if (cut.fleetBound.count > 0) {
    const message = `The fleet is too small at ${namesOf('depot', cut.fleetBound)}. ${balance}`;
    return { reason: 'fleet', message, ...evidence, stock: fromMicros(cut.stock) };
  }
  const higherPriority = fromMicros(cut.served - cut.servedToPeers);
  if (higherPriority > 0) {
    const message = `${capitalized(words.customer)}s of a higher priority come first, and get ${higherPriority}. ${balance}`;
    return { reason: 'priority', message, ...evidence, higherPriority };
  }
  if (cut.supply === totals.supply && totals.supply < totals.demand) {
    const [available, needed] = [fromMicros(totals.supply), fromMicros(totals.demand)];
    const message = `${words.total} is ${available}, and ${words.wanted} is ${needed}.`;
    return { reason: 'total-supply', message, needed, available };
  }
  return { reason: 'bottleneck', message: balance, ...evidence };
}

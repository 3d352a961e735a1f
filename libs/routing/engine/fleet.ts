// Which of the search's trucks are in use, by kind, so that only one idle truck of a kind is ever tried.
import { save, setItem } from './journal';
import { List } from './list';
import { kinds, trucks } from './model';
import { below } from './random';
import { Kind, Truck } from './records';

/** The trucks that this search has, which may be only some of the problem's, and their kinds. */
export let fleet = new List<Truck>(0);
export let fleetKinds = new List<Kind>(0);

export function prepareFleet(): void {
  fleet = new List<Truck>(trucks.length);
  fleetKinds = new List<Kind>(kinds.length);
}

export function emptyFleet(): void {
  fleet.length = 0;
  fleetKinds.length = 0;
  for (let at = 0; at < kinds.length; at++) {
    kinds.at(at).size = 0;
    kinds.at(at).used = 0;
  }
}

export function enlist(truck: Truck): void {
  const kind = truck.kind;
  if (kind.size === 0) fleetKinds.push(kind);
  fleet.push(truck);
  truck.rank = kind.size++;
  kind.trucks[truck.rank] = truck;
}

export function idleOf(kind: Kind): Truck | null {
  return kind.used < kind.size ? kind.trucks[kind.used] : null;
}

/** Null if the kind that comes up has none. */
export function anyIdle(): Truck | null {
  return idleOf(fleetKinds.any());
}

export function anyUsed(): Truck | null {
  const kind = fleetKinds.any();
  return kind.used > 0 ? kind.trucks[below(kind.used)] : null;
}

function setRank(truck: Truck, rank: i32): void {
  setItem(truck.kind.trucks, rank, truck);
  truck.edit().rank = rank;
}

export function setInUse(truck: Truck, isInUse: bool): void {
  const kind = truck.kind;
  const edge = isInUse ? kind.used : kind.used - 1;
  setRank(kind.trucks[edge], truck.rank);
  setRank(truck, edge);
  save(changetype<usize>(kind), sizeof<i32>());
  kind.used += isInUse ? 1 : -1;
}

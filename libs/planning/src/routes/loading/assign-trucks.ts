import { MinHeap, toMicros } from '@haulplan/solver';
import { groupBy } from '../../model/groups';
import type { Truck } from '../../model/problem';
import { descending, type Load, type Parcel, totalOf } from './parcel';

/** Swapping between trucks of different sizes compares every trip with every other. */
const MOST_TRIPS_COMPARED = 2000;

interface Cargo {
  parcels: Parcel[];
  quantity: bigint;
  priority: number;
}

/** One of a truck's trips. */
interface Turn {
  truck: Truck;
  capacity: bigint;
  trip: number;
}

type Filled = Turn & { cargo: Cargo };

/** The first trip of each truck, then the second of each, and so on. */
function* turnsOf(trucks: Truck[], capacity: bigint): Generator<Turn, undefined> {
  for (
    let trip = 1, left = trucks;
    left.length > 0;
    left = left.filter(({ tripsPerDay }) => tripsPerDay > trip - 1)
  ) {
    for (const truck of left) yield { truck, capacity, trip };
    trip++;
  }
}

/** Heaviest first, any truck that holds a cargo holds all later ones too, so no choice blocks another. */
function fillTurns(heaviestFirst: Cargo[], trucks: Truck[]): Filled[] {
  const sizes = [...groupBy(trucks, ({ capacity }) => toMicros(capacity))]
    .sort(([a], [b]) => descending(b, a))
    .map(([capacity, same]) => ({ capacity, turns: turnsOf(same, capacity) }));
  const nextTurns = Array<Turn>(sizes.length);
  // Of the sizes that hold the cargo, the one with the earliest trip, and then the smallest.
  const offers = new MinHeap(sizes.length);
  const offerNextTurn = (size: number) => {
    const turn = sizes[size].turns.next().value;
    if (!turn) return;
    nextTurns[size] = turn;
    offers.push(turn.trip * sizes.length + size, size);
  };
  let tooSmall = sizes.length;
  return heaviestFirst.map((cargo) => {
    while (tooSmall > 0 && sizes[tooSmall - 1].capacity >= cargo.quantity) offerNextTurn(--tooSmall);
    const size = offers.top;
    const turn = nextTurns[size];
    offers.pop();
    offerNextTurn(size);
    return { ...turn, cargo };
  });
}

/** Gives the earlier trips the more urgent goods, wherever the trucks hold each other's. */
function urgentFirst(filled: Filled[]): void {
  for (const same of groupBy(filled, ({ capacity }) => capacity).values()) {
    const cargoes = same.map(({ cargo }) => cargo).sort((a, b) => b.priority - a.priority);
    same.forEach((turn, at) => (turn.cargo = cargoes[at]));
  }
  if (filled.length > MOST_TRIPS_COMPARED) return;
  const inOrder = filled.toSorted((a, b) => a.trip - b.trip);
  for (const [at, early] of inOrder.entries()) {
    for (const late of inOrder.slice(at + 1)) {
      if (late.trip === early.trip || late.cargo.priority <= early.cargo.priority) continue;
      if (late.cargo.quantity <= early.capacity && early.cargo.quantity <= late.capacity)
        [early.cargo, late.cargo] = [late.cargo, early.cargo];
    }
  }
}

/** Each load goes to the smallest truck that holds it, but every truck leaves once before any leaves twice. */
export function assignTrucks(
  loads: Load[],
  trucks: Truck[],
): { truck: Truck; trip: number; parcels: Parcel[] }[] {
  const heaviestFirst = loads
    .filter(({ parcels }) => parcels.length > 0)
    .map(({ parcels }) => ({
      parcels,
      quantity: totalOf(parcels),
      priority: parcels.reduce((most, { priority }) => Math.max(most, priority), -Infinity),
    }))
    .sort((a, b) => descending(a.quantity, b.quantity));
  const filled = fillTurns(heaviestFirst, trucks);
  if (heaviestFirst.some(({ priority }) => priority !== heaviestFirst[0].priority)) urgentFirst(filled);
  const byTruck = groupBy(filled, ({ truck }) => truck);
  return trucks
    .flatMap((truck) => byTruck.get(truck) ?? [])
    .map(({ truck, trip, cargo }) => ({ truck, trip, parcels: cargo.parcels }));
}

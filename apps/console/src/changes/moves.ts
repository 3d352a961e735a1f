import { type Board, customerName, ordersOn, type TruckDay } from '../board/board';
import { optionsOf } from '../forms/common-fields';
import type { Draft } from '../forms/draft';
import { faultIn } from '../forms/form-fields';
import { clock, secondsOf } from '../ui/clock';
import type { Option } from '../ui/fields';
import { nameOf } from '../ui/format';
import type { Change } from './change';

/** With no `trip`, the search finds the place. With no `before`, it is the end of the trip. */
export interface Destination {
  truck: string;
  trip?: number;
  before?: string;
}

type Place = Omit<Destination, 'truck'>;

const textOf = ({ trip, before }: Place) => (trip === undefined ? '' : JSON.stringify({ trip, before }));

function placesOn(board: Board, { trips }: TruckDay, moved: string[]): Option[] {
  const existing = trips.flatMap(({ trip, stops }) => [
    ...stops.flatMap(({ customer, orders: [{ id }], start }): Option[] =>
      moved.includes(id)
        ? []
        : [
            [
              textOf({ trip, before: id }),
              `Trip ${trip}, before ${customerName(board, customer)} (${clock(start)})`,
            ],
          ],
    ),
    [textOf({ trip }), `Trip ${trip}, at the end`] as Option,
  ]);
  return [['', 'Wherever it fits best'], ...existing, [textOf({ trip: trips.length + 1 }), 'On a new trip']];
}

function sequenceWith(board: Board, moved: string[], { truck, trip, before }: Destination): string[] {
  const planned = board.trucks.get(truck)?.trips.find((each) => each.trip === trip);
  const others = [...new Set(planned ? ordersOn(planned) : [])].filter((id) => !moved.includes(id));
  const at = before === undefined ? others.length : others.indexOf(before);
  if (at < 0) throw faultIn('place', 'That stop is no longer on this trip. Choose another place.');
  return others.toSpliced(at, 0, ...moved);
}

export function move(shown: Board, moved: string[], to?: Destination): Change {
  const names = moved.join(', ');
  const truck = to?.truck ?? shown.orders.get(moved[0])?.deliveries.at(0)?.truck;
  return {
    title: `Move ${names}`,
    isReady: to !== undefined,
    values: { truck, place: to && textOf(to) },
    fields: (draft: Partial<Draft>, board) => {
      const chosen = board.trucks.get(draft.truck as string);
      const inService = [...board.trucks.values()].filter(({ outOfService }) => !outOfService);
      return [
        { name: 'truck', label: 'To truck', required: true, options: [['', ''], ...optionsOf(inService)] },
        { name: 'place', label: 'Place', wide: true, options: chosen ? placesOn(board, chosen, moved) : [] },
      ];
    },
    replanOf(values, board) {
      const { truck: id, place } = values as { truck: string; place?: string };
      const label = `Moved ${names} to ${nameOf(board.trucks.get(id) ?? { id })}`;
      if (place === undefined) return { label, orders: moved.map((order) => ({ id: order, truck: id })) };
      const { trip, before } = JSON.parse(place) as Place & { trip: number };
      // An earlier move holds an order to its truck, and this one replaces that.
      const isHeld = (order: string) => board.orders.get(order)?.truck !== undefined;
      return {
        label: `${label}, trip ${trip}`,
        orders: moved.map((order) => ({ id: order, ...(isHeld(order) && { truck: id }) })),
        trips: [{ truck: id, trip, orders: sequenceWith(board, moved, { truck: id, trip, before }) }],
      };
    },
  };
}

/** Hands the sequences that were laid down by hand back to the search. */
export const release = (truck: string): Change => ({
  title: `Let Haulplan reorder ${truck}`,
  isReady: true,
  replanOf({ at = '00:00' }, { trucks }) {
    const over =
      trucks.get(truck)?.trips.filter(({ end }) => secondsOf(end) <= secondsOf(at as string)) ?? [];
    return { label: `Reordered ${truck}`, trips: [{ truck, trip: over.length + 1, orders: [] }] };
  },
});

import { hasBegun, secondsOf, type Trip } from '@haulplan/routing';
import { sumOf } from '../../model/amounts';
import { groupBy } from '../../model/groups';
import { idsOf, type Routing } from '../../model/problem';
import { type Fact, fieldFacts } from '../fact';
import { byWhole, wholeOf } from './revise-orders';

const tripName = ({ truck, trip }: { truck: string; trip: number }) => `trip ${trip} of truck "${truck}"`;

/** A cancelled order and a broken truck have none, since a later run of the date may not have them at all. */
export function* routingFacts({ depots, customers, trucks, orders, revision }: Routing): Generator<Fact> {
  for (const truck of trucks)
    if (!truck.outOfService) yield* fieldFacts(`the state of truck "${truck.id}"`, truck, ['outOfService']);
  for (const order of Array.from(byWhole(orders).values(), wholeOf))
    if (!order.cancelled) yield* fieldFacts(`order "${order.id}"`, order, ['cancelled', 'priority']);
  for (const depot of depots) yield* fieldFacts(`depot "${depot.id}"`, depot);
  for (const customer of customers) yield* fieldFacts(`customer "${customer.id}"`, customer, ['closed']);
  if (!revision) return;
  const at = secondsOf(revision.at);
  if (at > 0) yield { subject: 'the later time in "at"', atLeast: at };
  for (const { truck, until } of revision.holds)
    yield { subject: `the delay of truck "${truck}"`, atLeast: secondsOf(until) };
  for (const sequence of revision.sequences)
    yield { subject: `the dispatcher's sequence for ${tripName(sequence)}`, value: sequence.orders };
}

/** A delay on the road is only in the replan that reported it, so these add up over a line of replans. */
export function delayFacts(replans: Routing[]): Fact[] {
  const delays = replans.flatMap(({ revision }) => revision?.delays ?? []);
  return Array.from(
    groupBy(delays, ({ truck }) => truck),
    ([truck, own]) => ({
      subject: `the delay of truck "${truck}"`,
      atLeast: sumOf(own.map(({ minutes }) => minutes)),
    }),
  );
}

/** What these trips had loaded and served by the time of a replan, which takes that for history. */
export function historyFacts(trips: Trip[], { orders, revision }: Routing): Fact[] {
  const at = secondsOf(revision?.at ?? '00:00');
  const deliveries = new Set(idsOf(orders.filter(({ type, cancelled }) => type !== 'pickup' && !cancelled)));
  const ordersAt = (stops: Trip['stops']) => stops.flatMap((stop) => idsOf(stop.orders));
  return trips
    .filter((trip) => hasBegun(trip, at))
    .map((trip) => ({
      subject: `what ${tripName(trip)} has loaded and served`,
      value: {
        served: ordersAt(trip.stops.filter((stop) => hasBegun(stop, at))),
        loaded: [...new Set([...ordersAt(trip.stops), ...idsOf(trip.missed ?? [])])]
          .filter((id) => deliveries.has(id))
          .sort(),
      },
    }));
}

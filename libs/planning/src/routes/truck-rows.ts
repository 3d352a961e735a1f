import { formatDecimal, toMicros } from '@haulplan/solver';
import { COST_DECIMALS, parseCost, sumOf } from '../model/amounts';
import { groupBy } from '../model/groups';
import { laneKey } from '../model/problem';
import type { SolvedPlan, TruckRow } from '../model/solved-plan';
import { totalOfStops } from './shares';

/** What each truck carries. In an allocation, it bears the cost of the shipments that it carries. */
export function truckRows({ stops, trips, shipments }: SolvedPlan): TruckRow[] {
  if (stops)
    return [...groupBy(stops, ({ truck }) => truck)].map(([truck, own]) => ({
      truck,
      depot: own[0].depot,
      ...totalOfStops(own),
    }));
  const lanes = new Map(trips.length > 0 ? shipments.map((shipment) => [laneKey(shipment), shipment]) : []);
  return [...groupBy(trips, ({ truck }) => truck)].map(([truck, own]) => {
    const [{ depot }] = own;
    const parts = own.flatMap((trip) => trip.stops);
    const cost = parts.reduce((sum, { customer, quantity }) => {
      const lane = lanes.get(laneKey({ depot, customer }));
      return lane ? sum + (parseCost(lane.cost) * toMicros(quantity)) / toMicros(lane.quantity) : sum;
    }, 0n);
    return {
      truck,
      depot,
      quantity: sumOf(parts.map(({ quantity }) => quantity)),
      cost: formatDecimal(cost, COST_DECIMALS),
    };
  });
}

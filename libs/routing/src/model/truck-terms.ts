import type { Truck } from '../problem';
import type { Dimension } from './dimensions';
import { CLOSED, HORIZON, type ModelTruck, type Window } from './model';
import { ALWAYS, inSeconds, windowOf } from './windows';

/** Where driving is free, this still keeps routes from wandering. It is a thousandth for 1,000 km. */
const LEAST_COST_PER_METRE = 1e-9;

type Terms = Omit<ModelTruck, 'kind' | 'depot' | 'endPlace' | 'skillSet'>;

/** What a truck has behind it, at the time from which it is planned. */
export interface Spent {
  until: number;
  seconds: number;
  metres: number;
  stops: number;
  trips: number;
  pauses: Window[];
  drivenSinceRest: number;
}

/** How a truck enters a replan. */
export interface Start {
  loadsFrom: number;
  spent?: Spent;
}

/** A limit is rounded down, but not for the binary error in a value such as 4.35 hours. */
const wholePart = (limit: number) => Math.floor(limit + 1e-7);

export function termsOf(truck: Truck, dimensions: Dimension[]): Terms {
  const { shift, drivingBreak, overtime, costPerKm = 1, costPerHour = 0 } = truck;
  const breaks = (truck.breaks ?? []).map((each) => ({
    ...windowOf(each),
    seconds: inSeconds(each.minutes),
  }));
  const restSeconds = inSeconds(drivingBreak?.minutes);
  const drivingLimit = drivingBreak ? inSeconds(drivingBreak.afterMinutes) : HORIZON;
  return {
    capacity: dimensions.map((dimension) => dimension.capacityOf(truck)),
    trips: truck.tripsPerDay ?? 1,
    shift: shift ? windowOf(shift) : ALWAYS,
    maxSeconds: Math.min(HORIZON, wholePart(3600 * (truck.maxHours ?? Infinity))),
    maxMetres: Math.min(CLOSED - 1, wholePart(1000 * (truck.maxKm ?? Infinity))),
    maxStops: truck.maxStops ?? CLOSED,
    breaks: breaks.sort((a, b) => a.closes - b.closes || a.opens - b.opens),
    drivingLimit,
    firstAllowance: drivingLimit,
    loadsFrom: 0,
    isResumed: false,
    restSeconds,
    longestPause: Math.max(restSeconds, ...breaks.map(({ seconds }) => seconds)),
    fixedCost: truck.fixedCost ?? 0,
    costPerMetre: costPerKm > 0 || costPerHour > 0 ? costPerKm / 1000 : LEAST_COST_PER_METRE,
    costPerSecond: costPerHour / 3600,
    overtimeAfter: overtime ? Math.round(3600 * overtime.afterHours) : HORIZON,
    overtimePerSecond: (overtime?.costPerHour ?? 0) / 3600,
  };
}

function termsAfter(terms: Terms, spent: Spent): Terms {
  const left = (limit: number, used: number) => Math.max(0, limit - used);
  const isDue = ({ opens, closes, seconds }: Terms['breaks'][0]) =>
    closes >= spent.until &&
    !spent.pauses.some(
      (pause) => pause.opens >= opens && pause.opens <= closes && pause.closes - pause.opens >= seconds,
    );
  return {
    ...terms,
    isResumed: true,
    shift: { opens: spent.until, closes: Math.max(spent.until, terms.shift.closes) },
    trips: left(terms.trips, spent.trips),
    maxSeconds: terms.maxSeconds < HORIZON ? left(terms.maxSeconds, spent.seconds) : HORIZON,
    maxMetres: left(terms.maxMetres, spent.metres),
    maxStops: left(terms.maxStops, spent.stops),
    breaks: terms.breaks.filter(isDue),
    firstAllowance: left(terms.drivingLimit, spent.drivenSinceRest),
    fixedCost: 0,
    overtimeAfter: left(terms.overtimeAfter, spent.seconds),
  };
}

/** The terms that hold for the rest of its day. */
export function termsFrom(terms: Terms, { loadsFrom, spent }: Start, lastLoading: number): Terms {
  const rest = spent ? termsAfter(terms, spent) : terms;
  return { ...rest, loadsFrom, trips: loadsFrom > lastLoading ? 0 : rest.trips };
}

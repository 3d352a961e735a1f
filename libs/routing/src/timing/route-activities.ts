import type { Legs } from '../model/legs';
import type { Model, ModelTruck, Window } from '../model/model';
import { type Route, tripsOf, type Visit } from '../model/route';
import { overlapsOf } from '../model/windows';

/** A loading or a stop, and the drive that follows it. */
export interface Activity {
  windows: Window[];
  seconds: number;
  driveSeconds: number;
  place: number;
  /** Of the drive that follows. */
  metres: number;
  /** Empty for a loading. */
  visits: Visit[];
}

/** When loading can start, and how long it takes. */
function loadingOf(
  { depots, orders }: Model,
  { depot, loadsFrom }: ModelTruck,
  loaded: number[],
): { windows: Window[]; seconds: number } {
  const opens = loaded.reduce((latest, order) => Math.max(latest, orders[order].readyAt), loadsFrom);
  return {
    windows: overlapsOf(depots[depot].windows, [{ opens, closes: Infinity }]),
    seconds: depots[depot].loadSeconds,
  };
}

/** The same for a stop that serves these orders of one customer. */
function stopOf({ orders }: Model, served: number[]): { windows: Window[]; seconds: number } {
  const terms = [...new Set(served)].map((order) => orders[order]);
  return {
    windows: terms.map(({ windows }) => windows).reduce(overlapsOf),
    seconds: terms.reduce((sum, { ownSeconds }) => sum + ownSeconds, terms[0].stopSeconds),
  };
}

/** With every window that each of them has, whichever the search chose. */
export function activitiesOf(model: Model, legs: Legs, { truck, visits }: Route): Activity[] {
  const { depot, endPlace } = model.trucks[truck];
  const ordersOf = (some: Visit[]) => some.map(({ order }) => order);
  const steps = tripsOf(visits).flatMap((stops) => [
    { place: depot, visits: [], ...loadingOf(model, model.trucks[truck], ordersOf(stops.flat())) },
    ...stops.map((stop) => ({
      place: model.orders[stop[0].order].place,
      visits: stop,
      ...stopOf(model, ordersOf(stop)),
    })),
  ]);
  return steps.map((step, at) => {
    const next = steps.at(at + 1)?.place ?? endPlace;
    return { ...step, metres: legs.metres(step.place, next), driveSeconds: legs.seconds(step.place, next) };
  });
}

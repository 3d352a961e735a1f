import {
  checkRouting,
  forEachLeg,
  InvalidProblemError,
  type LegTable,
  legTableOf,
  NO_ROAD,
  ROUTING_LIMITS,
  type RoutingProblem,
  type Travel,
  withLinesApart,
} from '@haulplan/routing';
import { InputError, pointerTo } from '../model/input-error';
import type { Routing } from '../model/problem';
import { isPartial } from './roads/road-warnings';

export interface RoutingSubmission extends Omit<RoutingProblem, 'travel' | 'label'> {
  travel?: Omit<Travel, 'from'> & { from?: 'coordinates' | 'osrm'; refresh?: boolean };
}

export interface RoutingInput {
  problem: Routing;
  /** Undefined if the legs are estimated, or have yet to be fetched. */
  legs?: LegTable;
}

/** Runs the route search, and restates its complaints as ours. */
export function withRoutingPointers<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof InvalidProblemError)) throw error;
    throw new InputError(
      error.issues.map(({ path, message }) => ({ pointer: pointerTo(path), detail: message })),
    );
  }
}

/** The problem as the route search takes it. */
export function asRoutingProblem({ kind, travel, revision, ...problem }: Routing): RoutingProblem {
  return { ...problem, travel: { speedKmh: travel.speedKmh, detourFactor: travel.detourFactor } };
}

/** Throws the InputError that solving would. */
export function routingInput({
  travel: { from, refresh, ...travel } = {},
  ...rest
}: RoutingSubmission): RoutingInput {
  const unused =
    from === 'osrm' && Object.entries(travel).find(([, value]) => (value as unknown) !== undefined);
  if (unused)
    throw InputError.at(
      ['travel', unused[0]],
      'Has no use with roads from OSRM, which gives both distances and times.',
    );
  if (refresh && from !== 'osrm')
    throw InputError.at(['travel', 'refresh'], 'Only roads from OSRM can be refreshed.');
  withRoutingPointers(() => checkRouting({ ...rest, travel: { ...travel, from: from && 'coordinates' } }));
  const legs = legTableOf(travel);
  return {
    problem: {
      kind: 'routing',
      ...rest,
      orders: withLinesApart(rest),
      travel: legs ? { from: 'tables' } : { ...travel, from: from ?? 'coordinates', refresh },
    },
    legs,
  };
}

function* rowsOf(legs: LegTable, values: Int32Array): Generator<(number | null)[]> {
  for (let from = 0; from < legs.size; from++) {
    const row = Array<number | null>(legs.size).fill(null);
    forEachLeg(legs, from, (to, at) => (row[to] = legs.metres[at] === NO_ROAD ? null : values[at]));
    yield row;
  }
}

/** In the form that can be submitted again. The rows of its tables are lazy. Roads become tables, unless the day is too large for that. */
export function routingAsSubmitted({
  problem: { kind, travel, revision, ...problem },
  legs,
}: RoutingInput): object {
  const isWhole = legs !== undefined && !isPartial(legs) && legs.size <= ROUTING_LIMITS.tablePlaces;
  return {
    ...problem,
    travel: isWhole ? { metres: rowsOf(legs, legs.metres), seconds: rowsOf(legs, legs.seconds) } : travel,
  };
}

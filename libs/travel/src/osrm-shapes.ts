import type { Coordinates } from './coordinates';
import {
  ask,
  isAstray,
  MOST_PLACES,
  type OsrmAnswer,
  OsrmError,
  type OsrmServer,
  refusalOf,
  type Waypoint,
} from './osrm-server';
import type { Position, Shape, Shapes } from './shapes';

/** A table's legs may each start with a U-turn, so the line may make one at a stop too. */
const QUERY = 'overview=full&geometries=geojson&continue_straight=false';
const NO_ROAD = { fault: 'OSRM found no road to a depot or a stop.' };

interface RouteAnswer extends OsrmAnswer {
  routes?: { geometry?: { coordinates?: Position[] } }[];
  waypoints?: Waypoint[];
}

/** A client of OSRM's route service. Once the server has failed, it is not asked again. */
export class OsrmShapes implements Shapes {
  readonly concurrency = 4;
  private failure: Shape | undefined;

  constructor(
    private readonly server: OsrmServer,
    private readonly signal: AbortSignal,
  ) {}

  async through(places: Coordinates[]): Promise<Shape> {
    try {
      return this.failure ?? (await this.shapeOf(places));
    } catch (error) {
      if (!(error instanceof OsrmError)) throw error;
      return (this.failure = { fault: error.message });
    }
  }

  private async shapeOf(places: Coordinates[]): Promise<Shape> {
    if (places.length > MOST_PLACES) return this.inHalves(places);
    const answer: RouteAnswer = await ask(
      this.server,
      { service: 'route', places, query: QUERY },
      this.signal,
    );
    const { code, routes, waypoints } = answer;
    if (code === 'TooBig' && places.length > 2) return this.inHalves(places);
    if (code === 'NoRoute' || code === 'NoSegment' || waypoints?.some(isAstray)) return NO_ROAD;
    if (code !== 'Ok') throw refusalOf(answer);
    const positions = routes?.[0]?.geometry?.coordinates;
    if (Array.isArray(positions) && positions.length > 1) return { positions };
    throw new OsrmError('OSRM answered without the line that was asked for.');
  }

  /** The halves share the place in the middle. */
  private async inHalves(places: Coordinates[]): Promise<Shape> {
    const middle = places.length >> 1;
    const first = await this.shapeOf(places.slice(0, middle + 1));
    if ('fault' in first) return first;
    const second = await this.shapeOf(places.slice(middle));
    return 'fault' in second ? second : { positions: first.positions.concat(second.positions.slice(1)) };
  }
}

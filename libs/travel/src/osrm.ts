import type { Coordinates } from './coordinates';
import type { Block, Distances, Leg } from './distances';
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

type Annotation = 'distance' | 'duration';
type Grid<Cell> = (Cell | null)[][];

interface TableAnswer extends OsrmAnswer, Partial<Record<`${Annotation}s`, Grid<number>>> {
  sources?: Waypoint[];
  destinations?: Waypoint[];
}

/** What to ask of each leg, and what to make of those values. */
interface Question<Cell> {
  annotations: Annotation[];
  cellOf: (values: number[]) => Cell;
}

export const KILOMETRES: Question<number> = {
  annotations: ['distance'],
  cellOf: ([metres]) => metres / 1000,
};

export const LEGS: Question<Leg> = {
  annotations: ['distance', 'duration'],
  cellOf: ([metres, seconds]) => ({ metres: Math.round(metres), seconds: Math.round(seconds) }),
};

function cellsOf<Cell>(
  answer: TableAnswer,
  asked: Block<Coordinates>,
  { annotations, cellOf }: Question<Cell>,
): Grid<Cell> {
  const isRow = (row: unknown) =>
    Array.isArray(row) &&
    row.length === asked.destinations.length &&
    row.every((cell) => cell === null || Number.isFinite(cell));
  const grids = annotations.map((annotation) => {
    const grid = answer[`${annotation}s`];
    if (grid?.length === asked.sources.length && grid.every(isRow)) return grid;
    throw new OsrmError(
      `OSRM answered without the ${annotation}s that were asked for. It must be version 5.18 or later.`,
    );
  });
  return asked.sources.map((_, row) =>
    asked.destinations.map((_, column) => {
      const values = grids.map((grid) => Math.max(0, grid[row][column] ?? NaN));
      const isClosed =
        values.includes(NaN) || isAstray(answer.sources?.[row]) || isAstray(answer.destinations?.[column]);
      return isClosed ? null : cellOf(values);
    }),
  );
}

/** A client of OSRM's table service. */
export class Osrm<Cell> implements Distances<Cell> {
  readonly mostCells: number;
  readonly mostPlaces = MOST_PLACES;
  readonly concurrency = 4;
  private readonly offRoad = new Set<Coordinates>();

  constructor(
    private readonly server: OsrmServer,
    private readonly question: Question<Cell>,
    private readonly signal: AbortSignal,
  ) {
    this.mostCells = server.tableSize ** 2;
  }

  async measure(tile: Block<Coordinates>): Promise<Grid<Cell>> {
    const onRoad = (place: Coordinates) => !this.offRoad.has(place);
    const asked = { sources: tile.sources.filter(onRoad), destinations: tile.destinations.filter(onRoad) };
    const measured =
      asked.sources.length > 0 && asked.destinations.length > 0 ? await this.measureAll(asked) : [];
    const columns = tile.destinations.map((destination) => asked.destinations.indexOf(destination));
    return tile.sources.map((source) => {
      const row = measured[asked.sources.indexOf(source)] as (Cell | null)[] | undefined;
      return columns.map((column) => row?.[column] ?? null);
    });
  }

  private async measureAll(tile: Block<Coordinates>): Promise<Grid<Cell>> {
    const answer = await this.ask(tile);
    const { code, message = '' } = answer;
    if (code === 'Ok') return cellsOf(answer, tile, this.question);

    const places = [...tile.sources, ...tile.destinations];
    const culprit =
      code === 'NoSegment' &&
      (places[Number(/coordinate (\d+)/.exec(message)?.[1])] as Coordinates | undefined);
    if (culprit) {
      this.offRoad.add(culprit);
      return this.measure(tile);
    }
    const isUnroutable = code === 'NoSegment' || code === 'NoTable';
    if (places.length > 2 && (isUnroutable || code === 'TooBig')) return this.measureHalves(tile);
    if (isUnroutable) return [[null]];
    throw refusalOf(answer);
  }

  private async measureHalves({ sources, destinations }: Block<Coordinates>): Promise<Grid<Cell>> {
    const halves = (places: Coordinates[]) => [
      places.slice(0, places.length >> 1),
      places.slice(places.length >> 1),
    ];
    if (sources.length >= destinations.length) {
      const [top, bottom] = halves(sources);
      return [
        ...(await this.measure({ sources: top, destinations })),
        ...(await this.measure({ sources: bottom, destinations })),
      ];
    }
    const [first, second] = halves(destinations);
    const left = await this.measure({ sources, destinations: first });
    const right = await this.measure({ sources, destinations: second });
    return left.map((row, source) => [...row, ...right[source]]);
  }

  private ask({ sources, destinations }: Block<Coordinates>): Promise<TableAnswer> {
    const numbered = (places: Coordinates[], first: number) => places.map((_, at) => first + at).join(';');
    const query =
      `sources=${numbered(sources, 0)}&destinations=${numbered(destinations, sources.length)}` +
      `&annotations=${this.question.annotations.join()}`;
    return ask(this.server, { service: 'table', places: [...sources, ...destinations], query }, this.signal);
  }
}

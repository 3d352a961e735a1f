// A client of OSRM's table service: https://project-osrm.org/docs/v5.24.0/api/#table-service
import { setTimeout as sleep } from 'node:timers/promises';
import type { Coordinates } from './coordinates';
import type { Block, Distances, Kilometres } from './distances';

/** Keeps a URL under the 8 KB that proxies usually allow. */
const MOST_PLACES = 250;
/** OSRM moves a place to the nearest road however far that is, so a place at sea would get a distance. */
const FARTHEST_FROM_ROAD_METRES = 5000;
const PAUSES_MS = [250, 1000, 3000];

export interface OsrmServer {
  url: string;
  /** Its `--max-table-size`. */
  tableSize: number;
  timeoutSeconds: number;
}

interface Answer {
  code?: string;
  message?: string;
  distances?: (number | null)[][];
  sources?: { distance?: number }[];
  destinations?: { distance?: number }[];
}

class Refusal extends Error {}

/** `fetch` wraps the network's own error, which comes once for each address of the host. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return error.cause === undefined ? error.message : causeOf(error.cause);
}

function kilometresOf({ distances, sources, destinations }: Answer, asked: Block<Coordinates>): Kilometres {
  const isRow = (row: unknown) =>
    Array.isArray(row) &&
    row.length === asked.destinations.length &&
    row.every((cell) => cell === null || Number.isFinite(cell));
  if (distances?.length !== asked.sources.length || !distances.every(isRow)) {
    throw new Error(
      'OSRM answered without the distances that were asked for. It must be version 5.18 or later.',
    );
  }
  const isAstray = (waypoint?: { distance?: number }) =>
    (waypoint?.distance ?? 0) > FARTHEST_FROM_ROAD_METRES;
  return distances.map((row, source) =>
    row.map((metres, destination) =>
      metres === null || isAstray(sources?.[source]) || isAstray(destinations?.[destination])
        ? null
        : Math.max(0, metres) / 1000,
    ),
  );
}

export class Osrm implements Distances {
  readonly mostCells: number;
  readonly mostPlaces = MOST_PLACES;
  readonly concurrency = 4;
  private readonly offRoad = new Set<Coordinates>();

  constructor(
    private readonly server: OsrmServer,
    private readonly signal: AbortSignal,
  ) {
    this.mostCells = server.tableSize ** 2;
  }

  async measure(tile: Block<Coordinates>): Promise<Kilometres> {
    const onRoad = (place: Coordinates) => !this.offRoad.has(place);
    const asked = { sources: tile.sources.filter(onRoad), destinations: tile.destinations.filter(onRoad) };
    const measured =
      asked.sources.length > 0 && asked.destinations.length > 0 ? await this.measureAll(asked) : [];
    const columns = tile.destinations.map((destination) => asked.destinations.indexOf(destination));
    return tile.sources.map((source) => {
      const row = measured[asked.sources.indexOf(source)] as Kilometres[number] | undefined;
      return columns.map((column) => row?.[column] ?? null);
    });
  }

  private async measureAll(tile: Block<Coordinates>): Promise<Kilometres> {
    const answer = await this.ask(tile);
    const { code, message = '' } = answer;
    if (code === 'Ok') return kilometresOf(answer, tile);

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
    throw new Error(`OSRM refused the request: ${code ?? 'no code'}. ${message}`.trim());
  }

  private async measureHalves({ sources, destinations }: Block<Coordinates>): Promise<Kilometres> {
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

  private async ask(tile: Block<Coordinates>): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.askOnce(tile);
      } catch (error) {
        this.signal.throwIfAborted();
        if (error instanceof Refusal) throw error;
        if (attempt === PAUSES_MS.length) {
          throw new Error(`OSRM did not answer in ${attempt + 1} attempts: ${causeOf(error)}`, {
            cause: error,
          });
        }
        await sleep(PAUSES_MS[attempt], undefined, { signal: this.signal });
      }
    }
  }

  private async askOnce({ sources, destinations }: Block<Coordinates>): Promise<Answer> {
    const coordinates = [...sources, ...destinations].map(
      ({ lat, lon }) => `${lon.toFixed(6)},${lat.toFixed(6)}`,
    );
    const numbered = (places: Coordinates[], first: number) => places.map((_, at) => first + at).join(';');
    const { origin, pathname, username, password } = new URL(this.server.url);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    const response = await fetch(
      `${origin}${pathname.replace(/\/+$/, '')}/table/v1/driving/${coordinates.join(';')}` +
        `?sources=${numbered(sources, 0)}&destinations=${numbered(destinations, sources.length)}` +
        '&annotations=distance&generate_hints=false',
      {
        headers: username ? { authorization: `Basic ${login}` } : {},
        signal: AbortSignal.any([this.signal, AbortSignal.timeout(this.server.timeoutSeconds * 1000)]),
      },
    );
    const text = await response.text();
    if (response.status === 429 || response.status >= 500) throw new Error(`status ${response.status}`);
    if (response.status === 414) return { code: 'TooBig' };
    if (text.trimStart().startsWith('{')) return JSON.parse(text) as Answer;
    throw new Refusal(
      `OSRM_URL answered ${response.status} with something other than JSON. Give the server's base URL.`,
    );
  }
}

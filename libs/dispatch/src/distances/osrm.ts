// A client of OSRM's table service: https://project-osrm.org/docs/v5.24.0/api/#table-service
import { setTimeout as sleep } from 'node:timers/promises';
import { type Config, messageOf } from '@haulplan/config';
import type { Distances, Sides, Spot } from '@haulplan/planning';

/** Keeps a URL under the 8 KB that proxies usually allow. */
const MOST_PLACES = 250;
/** OSRM moves a place to the nearest road however far that is, so a place at sea would get a distance. */
const FARTHEST_FROM_ROAD_METRES = 5000;
const PAUSES_MS = [250, 1000, 3000];

type Kilometres = (number | null)[][];

interface Answer {
  code?: string;
  message?: string;
  distances?: (number | null)[][];
  sources?: { distance?: number }[];
  destinations?: { distance?: number }[];
}

class Refusal extends Error {}

function kilometresOf(
  { distances, sources, destinations }: Answer,
  { depots, customers }: Sides<Spot>,
): Kilometres {
  const isRow = (row: unknown) =>
    Array.isArray(row) &&
    row.length === customers.length &&
    row.every((cell) => cell === null || Number.isFinite(cell));
  if (distances?.length !== depots.length || !distances.every(isRow)) {
    throw new Error(
      'OSRM answered without the distances that were asked for. It must be version 5.18 or later.',
    );
  }
  const isAstray = (waypoint?: { distance?: number }) =>
    (waypoint?.distance ?? 0) > FARTHEST_FROM_ROAD_METRES;
  return distances.map((row, depot) =>
    row.map((metres, customer) =>
      metres === null || isAstray(sources?.[depot]) || isAstray(destinations?.[customer])
        ? null
        : Math.max(0, metres) / 1000,
    ),
  );
}

export class Osrm implements Distances {
  readonly mostCells: number;
  readonly mostPlaces = MOST_PLACES;
  readonly concurrency = 4;
  private readonly offRoad = new Set<Spot>();

  constructor(
    private readonly baseUrl: string,
    private readonly config: Pick<Config, 'osrmTableSize' | 'osrmTimeoutSeconds'>,
    private readonly signal: AbortSignal,
  ) {
    this.mostCells = config.osrmTableSize ** 2;
  }

  async measure(tile: Sides<Spot>): Promise<Kilometres> {
    const onRoad = (spot: Spot) => !this.offRoad.has(spot);
    const asked = { depots: tile.depots.filter(onRoad), customers: tile.customers.filter(onRoad) };
    const measured =
      asked.depots.length > 0 && asked.customers.length > 0 ? await this.measureAll(asked) : [];
    const columns = tile.customers.map((customer) => asked.customers.indexOf(customer));
    return tile.depots.map((depot) => {
      const row = measured[asked.depots.indexOf(depot)] as Kilometres[number] | undefined;
      return columns.map((column) => row?.[column] ?? null);
    });
  }

  private async measureAll(tile: Sides<Spot>): Promise<Kilometres> {
    const answer = await this.ask(tile);
    const { code, message = '' } = answer;
    if (code === 'Ok') return kilometresOf(answer, tile);

    const spots = [...tile.depots, ...tile.customers];
    const culprit =
      code === 'NoSegment' && (spots[Number(/coordinate (\d+)/.exec(message)?.[1])] as Spot | undefined);
    if (culprit) {
      this.offRoad.add(culprit);
      return this.measure(tile);
    }
    const isUnroutable = code === 'NoSegment' || code === 'NoTable';
    if (spots.length > 2 && (isUnroutable || code === 'TooBig')) return this.measureHalves(tile);
    if (isUnroutable) return [[null]];
    throw new Error(`OSRM refused the request: ${code ?? 'no code'}. ${message}`.trim());
  }

  private async measureHalves({ depots, customers }: Sides<Spot>): Promise<Kilometres> {
    const halves = (spots: Spot[]) => [spots.slice(0, spots.length >> 1), spots.slice(spots.length >> 1)];
    if (depots.length >= customers.length) {
      const [top, bottom] = halves(depots);
      return [
        ...(await this.measure({ depots: top, customers })),
        ...(await this.measure({ depots: bottom, customers })),
      ];
    }
    const [first, second] = halves(customers);
    const left = await this.measure({ depots, customers: first });
    const right = await this.measure({ depots, customers: second });
    return left.map((row, depot) => [...row, ...right[depot]]);
  }

  private async ask(tile: Sides<Spot>): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.askOnce(tile);
      } catch (error) {
        this.signal.throwIfAborted();
        if (error instanceof Refusal) throw error;
        if (attempt === PAUSES_MS.length) {
          const cause = error instanceof Error ? (error.cause ?? error) : error;
          throw new Error(`OSRM did not answer in ${attempt + 1} attempts: ${messageOf(cause)}`, {
            cause: error,
          });
        }
        await sleep(PAUSES_MS[attempt], undefined, { signal: this.signal });
      }
    }
  }

  private async askOnce({ depots, customers }: Sides<Spot>): Promise<Answer> {
    const coordinates = [...depots, ...customers].map(
      ({ lat, lon }) => `${lon.toFixed(6)},${lat.toFixed(6)}`,
    );
    const numbered = (spots: Spot[], first: number) => spots.map((_, at) => first + at).join(';');
    const { origin, pathname, username, password } = new URL(this.baseUrl);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    const response = await fetch(
      `${origin}${pathname.replace(/\/+$/, '')}/table/v1/driving/${coordinates.join(';')}` +
        `?sources=${numbered(depots, 0)}&destinations=${numbered(customers, depots.length)}` +
        '&annotations=distance&generate_hints=false',
      {
        headers: username ? { authorization: `Basic ${login}` } : {},
        signal: AbortSignal.any([this.signal, AbortSignal.timeout(this.config.osrmTimeoutSeconds * 1000)]),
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

// Requests to an OSRM server: https://project-osrm.org/docs/v5.24.0/api/
import { setTimeout as sleep } from 'node:timers/promises';
import type { Coordinates } from './coordinates';

const PAUSES_MS = [250, 1000, 3000];
/** Keeps a URL under the 8 KB that proxies usually allow. */
export const MOST_PLACES = 250;
/** OSRM moves a place to the nearest road however far that is, so a place at sea would get a distance. */
const FARTHEST_FROM_ROAD_METRES = 5000;
/** The route service refuses these. */
const TABLE_OPTIONS = ['scale_factor', 'fallback_speed', 'fallback_coordinate'];
/** Those that change the distances and the times. */
const ROAD_OPTIONS = ['exclude', 'snapping', ...TABLE_OPTIONS];

export interface OsrmServer {
  /** Its query string, such as a key, is sent with every request. */
  url: string;
  /** Its `--max-table-size`. */
  tableSize: number;
  timeoutSeconds: number;
}

export interface OsrmRequest {
  service: 'table' | 'route';
  places: Coordinates[];
  query: string;
}

export interface OsrmAnswer {
  code?: string;
  message?: string;
}

export interface Waypoint {
  /** Metres from the place to the road that stands for it. */
  distance?: number;
}

export const isAstray = (waypoint?: Waypoint): boolean =>
  (waypoint?.distance ?? 0) > FARTHEST_FROM_ROAD_METRES;

/** Each `name=value` of the query string, as it was written. */
const optionsIn = (url: string) => new URL(url).search.slice(1).split('&').filter(Boolean);
const nameOf = (option: string) => option.split('=')[0];

export const roadOptionsIn = (url: string): string[] =>
  optionsIn(url).filter((option) => ROAD_OPTIONS.includes(nameOf(option)));

/** The server cannot be reached, or gives no usable answer. */
export class OsrmError extends Error {}

/** `fetch` wraps the network's own error, which comes once for each address of the host. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return error.cause === undefined ? error.message : causeOf(error.cause);
}

async function askOnce(
  server: OsrmServer,
  { service, places, query }: OsrmRequest,
  signal: AbortSignal,
): Promise<OsrmAnswer> {
  const coordinates = places.map(({ lat, lon }) => `${lon.toFixed(6)},${lat.toFixed(6)}`).join(';');
  const { origin, pathname, username, password } = new URL(server.url);
  const options = optionsIn(server.url).filter(
    (option) => service === 'table' || !TABLE_OPTIONS.includes(nameOf(option)),
  );
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
  const response = await fetch(
    `${origin}${pathname.replace(/\/+$/, '')}/${service}/v1/driving/${coordinates}` +
      `?${[query, 'generate_hints=false', ...options].join('&')}`,
    {
      headers: username ? { authorization: `Basic ${login}` } : {},
      signal: AbortSignal.any([signal, AbortSignal.timeout(server.timeoutSeconds * 1000)]),
    },
  );
  const text = await response.text();
  if (response.status === 429 || response.status >= 500) throw new Error(`status ${response.status}`);
  if (response.status === 414) return { code: 'TooBig' };
  if (text.trimStart().startsWith('{')) return JSON.parse(text) as OsrmAnswer;
  throw new OsrmError(
    `OSRM_URL answered ${response.status} with something other than JSON. Give the server's base URL.`,
  );
}

/** Tries again where the fault may pass. */
export async function ask(
  server: OsrmServer,
  request: OsrmRequest,
  signal: AbortSignal,
): Promise<OsrmAnswer> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await askOnce(server, request, signal);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof OsrmError) throw error;
      if (attempt === PAUSES_MS.length)
        throw new OsrmError(`OSRM did not answer in ${attempt + 1} attempts: ${causeOf(error)}`, {
          cause: error,
        });
      await sleep(PAUSES_MS[attempt], undefined, { signal });
    }
  }
}

/** For these, OSRM's own message gives only a position in a URL that the user never sees. */
const ADVICE: Partial<Record<string, string>> = {
  InvalidQuery: 'Check the query string of OSRM_URL: OSRM refuses an option that it does not know.',
  InvalidUrl: "Check that OSRM_URL is the server's base URL, without a service such as /table/v1.",
};

export const refusalOf = ({ code = 'no code', message = '' }: OsrmAnswer): OsrmError =>
  new OsrmError(`OSRM refused the request: ${code}. ${ADVICE[code] ?? message}`.trim());

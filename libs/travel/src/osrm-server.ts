// Requests to an OSRM server: https://project-osrm.org/docs/v5.24.0/api/
import { setTimeout as sleep } from 'node:timers/promises';
import type { Coordinates } from './coordinates';

const PAUSES_MS = [250, 1000, 3000];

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
  const { origin, pathname, search, username, password } = new URL(server.url);
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
  const response = await fetch(
    `${origin}${pathname.replace(/\/+$/, '')}/${service}/v1/driving/${coordinates}` +
      `?${query}&generate_hints=false${search.replace('?', '&')}`,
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

export const refusalOf = ({ code = 'no code', message = '' }: OsrmAnswer): OsrmError =>
  new OsrmError(`OSRM refused the request: ${code}. ${message}`.trim());

import { osrmServerOf, readConfig } from '@haulplan/config';
import { type TripMap, tripMapText } from '@haulplan/tables';
import { OsrmShapes } from '@haulplan/travel';

/** It reads only OSRM's variables, so that a wrong setting of the server cannot stop it. */
export function tripMapOf(map: TripMap): AsyncIterable<string> {
  const { OSRM_URL, OSRM_TIMEOUT_SECONDS } = process.env;
  const server = osrmServerOf(readConfig({ OSRM_URL, OSRM_TIMEOUT_SECONDS }));
  const roads = server && new OsrmShapes(server, new AbortController().signal);
  return tripMapText(map, roads, (warning) => console.error(`Warning: ${warning}`));
}

import { type Config, osrmServerOf } from '@haulplan/config';
import { type Coordinates, LEGS, Osrm, OsrmError } from '@haulplan/travel';
import { type Finding, findingsOn } from './finding';

const { ok, warning, fault } = findingsOn('OSRM');
const ANYWHERE = { lat: 0, lon: 0 };

export type Place = Coordinates & { id: string };

/** Asks for the roads between some depots, which also shows whether the server has the right map. */
export async function checkOsrm(config: Config, depots: Place[]): Promise<Finding> {
  const server = osrmServerOf(config);
  if (!server) return ok('Not set. Distances are worked out from coordinates. Set OSRM_URL for real roads.');
  const places = depots.length > 0 ? depots : [ANYWHERE];
  try {
    const osrm = new Osrm(server, LEGS, new AbortController().signal);
    const legs = await osrm.measure({ sources: places, destinations: places });
    const astray = depots.filter((_, at) => legs[at][at] === null).map(({ id }) => JSON.stringify(id));
    if (astray.length > 0)
      return warning(
        `Its map has no road near these depots: ${astray.join(', ')}. Check their coordinates, and the region that OSRM has loaded.`,
      );
    return ok(`It gives distances and times${depots.length > 0 ? ', and has roads near the depots' : ''}.`);
  } catch (error) {
    const isSilent = error instanceof OsrmError && error.cause !== undefined;
    return fault(isSilent ? `${error.message}. Check that it runs, and check OSRM_URL.` : error);
  }
}

/** OSRM refuses such a place only if it was told how far to look. */
export const OFF_THE_MAP = 10;
/** OSRM moves such a place to the nearest road, however far that is. */
export const AT_SEA = 11;
export const ON_AN_ISLAND = 12;
export const METRES_PER_SECOND = 20;

/** Not symmetric, and not the same with latitude and longitude swapped. */
export const metres = (from, to) => Math.round(Math.abs(from.lon - to.lon) * 70_000 + to.lat * 1000);

function asked({ url }) {
  const { pathname, searchParams } = new URL(url, 'http://osrm.invalid');
  const [, service, , , list] = pathname.split('/');
  const places = list.split(';').map((pair) => {
    const [lon, lat] = pair.split(',').map(Number);
    return { lon, lat };
  });
  return { service, places, options: searchParams };
}

export function tableAsked(request) {
  const { places, options } = asked(request);
  const [sources, destinations] = ['sources', 'destinations'].map((name) =>
    options
      .get(name)
      .split(';')
      .map((at) => places[at]),
  );
  return { places, sources, destinations, annotations: options.get('annotations') };
}

const refusal = (code, message) => [400, { code, message }];
const waypoint = ({ lat }) => ({ distance: lat === AT_SEA ? 90_000 : 4 });

function table(request, size, isCutOff) {
  const { sources, destinations, annotations } = tableAsked(request);
  if (sources.length * destinations.length > size ** 2)
    return refusal('TooBig', 'Too many table coordinates');
  const distances = sources.map((from) => destinations.map((to) => (isCutOff(to) ? null : metres(from, to))));
  const durations = distances.map((row) => row.map((length) => length && length / METRES_PER_SECOND));
  return [
    200,
    {
      code: 'Ok',
      ...(annotations.includes('distance') && { distances }),
      ...(annotations.includes('duration') && { durations }),
      sources: sources.map(waypoint),
      destinations: destinations.map(waypoint),
    },
  ];
}

/** Its roads run east or west, and then north or south. */
export const roadsThrough = (places) =>
  places.flatMap(({ lon, lat }, at) => [...(at > 0 ? [[lon, places[at - 1].lat]] : []), [lon, lat]]);

function route(places, size, isCutOff) {
  if (places.length > size)
    return refusal('TooBig', `Number of entries ${places.length} is higher than current maximum (${size})`);
  if (places.some(isCutOff)) return refusal('NoRoute', 'Impossible route between points');
  const geometry = { type: 'LineString', coordinates: roadsThrough(places) };
  return [200, { code: 'Ok', routes: [{ geometry }], waypoints: places.map(waypoint) }];
}

/** `key` is for a proxy in front of it. OSRM itself refuses every option that it does not know. */
const COMMON_OPTIONS = ['key', 'generate_hints', 'exclude', 'snapping'];
const OPTIONS = {
  table: [...COMMON_OPTIONS, 'sources', 'destinations', 'annotations', 'scale_factor'],
  route: [...COMMON_OPTIONS, 'overview', 'geometries', 'continue_straight'],
};

/** Answers as OSRM does when it is started with --max-table-size and --max-viaroute-size. */
export const osrm =
  ({ tableSize = 100, routeSize = 500, hasBridge = false } = {}) =>
  (request) => {
    if (!/^\/(table|route)\/v1\/driving\/[-\d]/.test(request.url))
      return refusal('InvalidUrl', 'URL string malformed close to position 3');
    const { service, places, options } = asked(request);
    const unknown = [...options.keys()].find((name) => !OPTIONS[service].includes(name));
    if (unknown)
      return refusal(
        'InvalidQuery',
        `Query string malformed close to position ${request.url.indexOf(unknown)}`,
      );
    const lost = places.findIndex(({ lat }) => lat === OFF_THE_MAP);
    if (lost >= 0) return refusal('NoSegment', `Could not find a matching segment for coordinate ${lost}`);
    const isCutOff = ({ lat }) => lat === ON_AN_ISLAND && !hasBridge;
    return service === 'table' ? table(request, tableSize, isCutOff) : route(places, routeSize, isCutOff);
  };

export const cellsAsked = (requests) =>
  requests.map(tableAsked).map(({ sources, destinations }) => sources.length * destinations.length);

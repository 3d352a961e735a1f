export const OFF_THE_MAP = 10;
export const AT_SEA = 11;
export const ON_AN_ISLAND = 12;
export const METRES_PER_SECOND = 20;

/** Not symmetric, and not the same with latitude and longitude swapped. */
export const metres = (from, to) => Math.round(Math.abs(from.lon - to.lon) * 70_000 + to.lat * 1000);

export function tableAsked({ url }) {
  const { pathname, searchParams } = new URL(url, 'http://osrm.invalid');
  const places = pathname
    .replace('/table/v1/driving/', '')
    .split(';')
    .map((pair) => {
      const [lon, lat] = pair.split(',').map(Number);
      return { lon, lat };
    });
  const [sources, destinations] = ['sources', 'destinations'].map((name) =>
    searchParams
      .get(name)
      .split(';')
      .map((at) => places[at]),
  );
  return { places, sources, destinations, annotations: searchParams.get('annotations') };
}

/** Answers as OSRM's table service does when it is started with --max-table-size. */
export const osrm =
  (size = 100) =>
  (request) => {
    const { places, sources, destinations, annotations } = tableAsked(request);
    if (sources.length * destinations.length > size ** 2)
      return [400, { code: 'TooBig', message: 'Too many table coordinates' }];
    const lost = places.findIndex(({ lat }) => lat === OFF_THE_MAP);
    if (lost >= 0)
      return [
        400,
        { code: 'NoSegment', message: `Could not find a matching segment for coordinate ${lost}` },
      ];
    const waypoint = ({ lat }) => ({ distance: lat === AT_SEA ? 90_000 : 4 });
    const distances = sources.map((from) =>
      destinations.map((to) => (to.lat === ON_AN_ISLAND ? null : metres(from, to))),
    );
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
  };

export const cellsAsked = (requests) =>
  requests.map(tableAsked).map(({ sources, destinations }) => sources.length * destinations.length);

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useSites } from './support/haulplan';
import { useHttpServers } from './support/http-server';
import { storeNetwork, storeTrucks } from './support/network';
import { AT_SEA, ON_AN_ISLAND, osrm, roadsThrough } from './support/osrm';
import { range } from './support/problems';
import { ROUTING } from './support/routing-days';

const newSite = useSites();
const listen = useHttpServers();

const GHENT = { id: 'Ghent', lat: 51.05, lon: 3.72 };
const positionOf = ({ lon, lat }) => [lon, lat];
const shops = (count) =>
  range(count, (at) => ({ id: `C${at}`, lat: (5100 + at) / 100, lon: (300 + at) / 100 }));
const linesOf = ({ features }) => features.filter(({ properties }) => properties.kind === 'trip');

const dayOf = (customers, trucks) => ({
  depots: [GHENT],
  customers,
  trucks: trucks.map((truck, at) => ({ id: `T${at}`, depot: 'Ghent', capacity: 1, ...truck })),
  orders: customers.map(({ id }) => ({ id, customer: id, quantity: 1 })),
  iterations: 0,
});

async function mapOf(day, env) {
  const { api } = await (await newSite({ env })).start();
  const { id } = await api.plan(ROUTING, day);
  return {
    trips: await api.list(`/v1/plans/${id}/trips`),
    map: await api.get(`/v1/plans/${id}/trips?format=geojson`),
  };
}

test('with no OSRM, trips are straight lines and stops are points, and the filters apply', async () => {
  const { api } = await (await newSite()).start();
  await storeNetwork(api);
  await storeTrucks(api);
  const { id } = await api.plan('/v1/dispatch-runs', { costMatrix: 'roads' });
  const path = `/v1/plans/${id}/trips`;
  const { headers, body } = await api.send('GET', `${path}?truck=G1`, undefined, {
    accept: 'application/geo+json',
  });
  expect(headers.get('content-type')).toBe('application/geo+json');
  const [line, ...stops] = body.features;
  const [trip] = await api.list(`${path}?truck=G1`);
  expect(stops.map(({ properties }) => properties)).toMatchObject(
    trip.stops.map((stop, at) => ({ kind: 'stop', truck: 'G1', stop: at + 1, ...stop })),
  );
  expect(line).toMatchObject({
    properties: { kind: 'trip', truck: 'G1', trip: 1, stopCount: 2, followsRoads: false },
    geometry: {
      coordinates: [
        positionOf(GHENT),
        ...stops.map(({ geometry }) => geometry.coordinates),
        positionOf(GHENT),
      ],
    },
  });
  expect(body.warnings).toEqual([]);
  expect(linesOf(await api.get(`${path}?format=geojson&depot=Liege`))).toMatchObject([
    { properties: { truck: 'L1' } },
  ]);
  expect((await api.get(`${path}?format=geojson&truck=none`)).features).toEqual([]);
});

test("a long trip follows the roads in several requests, and an open route's last trip does not return", async () => {
  const { url, requests } = await listen(osrm({ routeSize: 4 }));
  const customers = shops(14);
  const day = dayOf(customers, [{ capacity: 7, tripsPerDay: 2, returns: false }]);
  const { trips, map } = await mapOf(day, { OSRM_URL: `${url}?scale_factor=1.2&exclude=toll` });
  const [first, last] = trips.map(({ stops }) => stops.map(({ customer }) => customers[customer.slice(1)]));
  expect(linesOf(map)).toMatchObject(
    [
      [GHENT, ...first, GHENT],
      [GHENT, ...last],
    ].map((places) => ({
      geometry: { coordinates: roadsThrough(places) },
      properties: { followsRoads: true },
    })),
  );
  expect(requests.every(({ url }) => url.endsWith('&exclude=toll'))).toBe(true);
});

test('a trip with no road is a straight line that says why, and the others follow the roads', async () => {
  const { url } = await listen(osrm());
  const odd = [AT_SEA, ON_AN_ISLAND].map((lat) => ({ id: `at ${lat}`, lat, lon: 3 }));
  const { map } = await mapOf(dayOf([...shops(1), ...odd], [{ tripsPerDay: 3 }]), { OSRM_URL: url });
  const straight = linesOf(map).filter(({ properties }) => !properties.followsRoads);
  expect(
    straight.map(({ properties, geometry }) => [properties.warning, geometry.coordinates.length]),
  ).toEqual(odd.map(() => ['OSRM found no road to a depot or a stop.', 3]));
  expect(map.warnings).toEqual([expect.stringContaining('the roads of 2 trips')]);
});

test('while OSRM is down, the map has straight lines and says so, and does not keep asking', async () => {
  const { url, requests } = await listen(() => [503]);
  const { map } = await mapOf(dayOf(shops(12), [{ tripsPerDay: 12 }]), { OSRM_URL: url });
  expect(linesOf(map).map(({ properties }) => properties)).toMatchObject(
    range(12, () => ({ followsRoads: false, warning: expect.stringContaining('status 503') })),
  );
  expect(map.warnings).toEqual([expect.stringContaining('the roads of 12 trips')]);
  expect(requests).toHaveLength(4 * 4);
});

test('the command writes the map of a routing plan, and warns if OSRM refuses', async () => {
  let answer = osrm();
  const { url } = await listen((request) => answer(request));
  const site = await newSite({ env: { OSRM_URL: url } });
  const [input, output] = ['day.json', 'day.geojson'].map((name) => join(site.folder, name));
  writeFileSync(input, JSON.stringify(dayOf(shops(1), [{}])));
  const solve = async () => {
    const { code, stderr } = await site.run(['solve', input, '-o', output]);
    return [code, stderr, linesOf(JSON.parse(readFileSync(output, 'utf8')))[0].geometry.coordinates];
  };
  const places = [GHENT, ...shops(1), GHENT];
  expect(await solve()).toEqual([0, '', roadsThrough(places)]);
  answer = () => [400, { code: 'InvalidService' }];
  expect(await solve()).toEqual([0, expect.stringContaining('InvalidService'), places.map(positionOf)]);
});

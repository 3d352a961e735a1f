import { tripMapText } from './trip-map';

const depots = [{ id: 'D', lat: 1, lon: 2 }];
const customers = [{ id: 'A', lat: 3, lon: 4 }, { id: 'unplaced' }];

async function mapOf(trip) {
  let text = '';
  const trips = [{ truck: 'T', depot: 'D', trip: 1, km: 9, ...trip }];
  for await (const piece of tripMapText({ trips, depots, customers }, undefined)) text += piece;
  return JSON.parse(text);
}

test('a trip that broke down ends at its last stop', async () => {
  const { features } = await mapOf({ brokeDown: true, stops: [{ customer: 'A', km: 4 }] });
  expect(features[0]).toMatchObject({
    geometry: {
      coordinates: [
        [2, 1],
        [4, 3],
      ],
    },
    properties: { brokeDown: true },
  });
});

test('a trip with no stops has no line', async () => {
  expect(await mapOf({ stops: [] })).toMatchObject({ features: [{ geometry: null }], warnings: [] });
});

test('a stop with no coordinates has no point, and its trip says why it has no line', async () => {
  expect(await mapOf({ stops: [{ customer: 'unplaced' }, { customer: 'A' }] })).toMatchObject({
    features: [
      { geometry: null, properties: { warning: 'A depot or a stop has no coordinates.' } },
      { geometry: null },
      { geometry: { type: 'Point', coordinates: [4, 3] } },
    ],
    warnings: [expect.stringContaining('1 trip')],
  });
});

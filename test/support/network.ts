/** Two depots and four customers, with costs in which each customer has one clearly nearer depot. */
export async function storeNetwork(api) {
  await api.post('/v1/depots', {
    items: [
      { id: 'Ghent', lat: 51.05, lon: 3.72, supply: 60 },
      { id: 'Liege', lat: 50.63, lon: 5.57, supply: 60 },
    ],
  });
  await api.post('/v1/customers', {
    items: [
      { id: 'Bruges', lat: 51.21, lon: 3.22, demand: 10 },
      { id: 'Kortrijk', lat: 50.83, lon: 3.26, demand: 10 },
      { id: 'Namur', lat: 50.47, lon: 4.87, demand: 10 },
      { id: 'Hasselt', lat: 50.93, lon: 5.34, demand: 10 },
    ],
  });
  await api.put('/v1/cost-matrices/roads', ROADS);
}

export const ROADS = {
  depots: ['Ghent', 'Liege'],
  customers: ['Bruges', 'Kortrijk', 'Namur', 'Hasselt'],
  costs: [
    [4, 5, 11, 13],
    [19, 18, 6, 4],
  ],
};

export function storeTrucks(api) {
  return api.post('/v1/trucks', {
    items: [
      { id: 'G1', depot: 'Ghent', capacity: 20 },
      { id: 'G2', depot: 'Ghent', capacity: 12, tripsPerDay: 2 },
      { id: 'L1', depot: 'Liege', capacity: 20, tripsPerDay: 2 },
    ],
  });
}

export const sum = (amounts) => amounts.reduce((total, amount) => total + Math.round(amount * 100), 0) / 100;

/** No truck is overloaded or overbooked, and every shipped unit of the one depot is on a trip. */
export function expectSoundTrips({ trips, shipments }, { trucks, departed = [] }) {
  const hasLeft = ({ truck, trip }) => departed.some((gone) => gone.truck === truck && gone.trip === trip);
  for (const trip of trips) {
    expect(trip.load).toBe(sum(trip.stops.map(({ quantity }) => quantity)));
    expect(new Set(trip.stops.map(({ customer }) => customer)).size).toBe(trip.stops.length);
    if (hasLeft(trip)) continue;
    const { capacity, tripsPerDay } = trucks.find(({ id }) => id === trip.truck);
    expect(trip.load).toBeLessThanOrEqual(capacity);
    expect(trips.filter(({ truck }) => truck === trip.truck).length).toBeLessThanOrEqual(tripsPerDay);
  }
  expect(new Set(trips.map(({ truck, trip }) => `${truck} ${trip}`)).size).toBe(trips.length);
  const stops = trips.flatMap((trip) => trip.stops);
  const carried = (customer) =>
    sum(stops.filter((stop) => stop.customer === customer).map(({ quantity }) => quantity));
  expect(shipments.map(({ customer }) => carried(customer))).toEqual(
    shipments.map(({ quantity }) => quantity),
  );
  expect(sum(stops.map(({ quantity }) => quantity))).toBe(sum(shipments.map(({ quantity }) => quantity)));
}

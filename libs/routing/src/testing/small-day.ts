/** One truck takes A and B on a trip, and C on a second. Every leg is 10 km and takes 20 minutes. */
export function smallDay() {
  const table = (leg) => [0, 1, 2, 3].map((from) => [0, 1, 2, 3].map((to) => (from === to ? 0 : leg)));
  return {
    depots: [{ id: 'D', loadMinutes: 10 }],
    customers: ['a', 'b', 'c'].map((id) => ({ id, serviceMinutes: 5 })),
    trucks: [{ id: 'T', depot: 'D', capacity: 10, tripsPerDay: 2, shift: { from: '08:00', to: '18:00' } }],
    orders: [
      {
        id: 'A',
        customer: 'a',
        quantity: 4,
        product: 'ale',
        measures: { kg: 400 },
        windows: [{ from: '08:30', to: '08:30' }],
      },
      { id: 'B', customer: 'b', quantity: 4, measures: { kg: 300 } },
      { id: 'C', customer: 'c', quantity: 9 },
    ],
    travel: { metres: table(10_000), seconds: table(1200) },
  };
}

export function smallDayWith(change) {
  const day = smallDay();
  change({ day, depot: day.depots[0], truck: day.trucks[0], order: day.orders[0] });
  return day;
}

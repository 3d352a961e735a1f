import { range, seededRandom } from './problems';

export const ROUTING = '/v1/routing-problems';

export const ONE_ORDER = {
  depots: [{ id: 'Ghent', lat: 51.05, lon: 3.72, stock: { lager: 40 }, loadMinutes: 30 }],
  customers: [
    { id: 'Bruges', lat: 51.21, lon: 3.22, serviceMinutes: 10, hours: [{ from: '08:00', to: '12:00' }] },
  ],
  trucks: [
    {
      id: 'G1',
      depot: 'Ghent',
      capacity: 18,
      limits: { kg: 9000 },
      fixedCost: 120,
      costPerKm: 0.9,
      costPerHour: 35,
    },
  ],
  orders: [{ id: 'SO-1', customer: 'Bruges', product: 'lager', quantity: 4, measures: { kg: 2800 } }],
};

/** Two depots, windows, weights, breaks, and vans beside lorries. The fleet is large enough. */
export function busyDay(orders, seed = 1) {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const hour = (hours) => `${String(hours).padStart(2, '0')}:00`;
  const depots = [3.7, 4.4].map((lon, at) => ({ id: `D${at}`, lat: 51, lon, loadMinutes: 20 }));
  const customers = range(orders, (at) => {
    const opens = 7 + upTo(6);
    return {
      id: `C${at}`,
      lat: Number((50.8 + 0.4 * random()).toFixed(5)),
      lon: Number((3.4 + 1.3 * random()).toFixed(5)),
      serviceMinutes: 8,
      hours: [{ from: hour(opens), to: hour(opens + 3) }],
    };
  });
  return {
    depots,
    customers,
    trucks: range(4 + Math.ceil(orders / 8), (at) => ({
      id: `T${at}`,
      depot: depots[(at >> 1) % 2].id,
      ...(at % 2
        ? { capacity: 60, limits: { kg: 9000 }, fixedCost: 150, costPerKm: 0.9 }
        : { capacity: 20, limits: { kg: 1400 }, fixedCost: 60, costPerKm: 0.4 }),
      tripsPerDay: 2,
      costPerHour: 30,
      shift: { from: '06:00', to: '18:00' },
      breaks: [{ from: '11:30', to: '13:30', minutes: 30 }],
    })),
    orders: customers.map(({ id }, at) => ({
      id: `O${at}`,
      customer: id,
      quantity: upTo(4),
      measures: { kg: 40 * upTo(8) },
    })),
  };
}

// One of everything that a release can store, and the paths that read it back.
const DATE = '2027-03-01';
const ROUTED_DATE = '2027-03-03';

const ROWS = ['', '/input', '/shortfalls', '/trace', '/readings'];
const GOODS = [...ROWS, '/shipments', '/depots', '/customers', '/trips', '/truck-crews'];
export const PLAN_PARTS = {
  transportation: GOODS,
  routing: [...GOODS, '/orders', '/violations'],
  assignment: [...ROWS, '/assignments', '/crews', '/tasks'],
};

export const LISTS = [
  ...['plans', 'depots', 'customers', 'trucks', 'keys', 'webhooks', 'schedules', 'column-mappings'],
  ...['shipments', 'trips', 'stops', 'totals?by=depot', 'totals?by=truck'],
  ...['cost-matrices/roads', 'cost-matrices/air'],
  ...[DATE, ROUTED_DATE].flatMap((date) =>
    ['orders', 'stock', 'out-of-service', 'readings'].map((list) => `days/${date}/${list}`),
  ),
];

const helpersOf = (call) => ({
  put: (path, body) => call('PUT', `/v1/${path}`, body),
  async plan(path, body) {
    const plan = await call('POST', `/v1/${path}?wait=30`, body);
    if (plan.status !== 'succeeded' && plan.error?.code !== 'no-orders')
      throw new Error(JSON.stringify(plan));
    return plan;
  },
});

async function allocate(call) {
  const { put, plan } = helpersOf(call);
  await call('POST', '/v1/keys', { name: 'erp', role: 'write' });
  await put('depots/Ghent', { name: 'Gent', lat: 51.05, lon: 3.72, supply: 30 });
  await put('depots/Liège', { lat: 50.63, lon: 5.57, supply: 50 });
  await put('customers/007', { lat: 51.21, lon: 3.22, demand: 25.5, priority: 1 });
  await put('customers/Namur', { lat: 50.47, lon: 4.87, demand: 35 });
  for (const [id, depot] of [
    ['G1', 'Ghent'],
    ['G2', 'Ghent'],
    ['L1', 'Liège'],
  ]) {
    await put(`trucks/${id}`, { depot, capacity: 12, tripsPerDay: 2 });
  }
  const lanes = [{ depot: 'Liège', customer: 'Namur', min: 1, max: 20 }];
  await put('cost-matrices/roads', {
    depots: ['Ghent', 'Liège'],
    customers: ['007', 'Namur'],
    costs: [
      [4.25, 6],
      [null, 8],
    ],
    lanes,
  });
  await put('cost-matrices/air', { from: 'coordinates', costPerKm: 0.1 });
  await put(`days/${DATE}/orders`, {
    items: [
      { customer: '007', quantity: 20 },
      { customer: 'Namur', quantity: 25 },
      { customer: 'Namur', quantity: 5, priority: 2 },
    ],
  });
  await put(`days/${DATE}/stock`, { items: [{ depot: 'Liège', quantity: 40 }] });
  await put(`days/${DATE}/out-of-service`, { items: [{ truck: 'G2', reason: 'brakes' }] });
  await put('schedules/morning', {
    cron: '0 5 * * *',
    timeZone: 'Europe/Brussels',
    costMatrix: 'roads',
    paused: true,
    requireOrders: true,
  });

  const day = await plan('schedules/morning/runs', { date: DATE });
  await plan('schedules/morning/runs', { date: '2027-03-02' });
  await plan('dispatch-runs', { costMatrix: 'air', method: 'textbook' });
  await plan(`plans/${day.id}/replans`, { departed: [{ truck: 'G1', trip: 1 }], switchPenalty: 1 });
  await plan(`plans/${day.id}/crew-plans`, { crews: [{ id: 'K1', lat: 51, lon: 4 }] });
}

const ORDERS_FILE = `Order,Customer,Product,Lots,Weight (t),From,To,Notes
SO-1,007,lager,4,1.2,08:00,12:00,Ring twice
SO-1,007,cider,1,0.3,08:00,12:00,Ring twice
SO-2,Namur,lager,6,1.8,,,
SO-3,Mons,lager,3,0.9,13:00,15:00,
SO-4,Mons,stout,2,0.6,,,
`;

async function route(call) {
  const { put, plan } = helpersOf(call);
  const hours = [{ days: ['mon', 'wed'], from: '07:00', to: '16:00' }];
  await put('customers/Mons', {
    lat: 50.45,
    lon: 3.95,
    address: 'Grand-Place 1',
    hours,
    serviceMinutes: 10,
    requires: ['lift'],
  });
  await put('trucks/G3', {
    depot: 'Ghent',
    capacity: 18,
    limits: { kg: 9000 },
    skills: ['lift'],
    shift: { from: '06:00', to: '18:00' },
    breaks: [{ minutes: 30, from: '11:00', to: '13:00' }],
    fixedCost: 120,
    costPerHour: 35,
  });
  await put(`days/${ROUTED_DATE}/orders?columns=Lots=quantity&saveMapping=erp`, ORDERS_FILE);
  const pickup = { id: 'R-1', customer: 'Namur', quantity: 2, type: 'pickup' };
  await call('POST', `/v1/days/${ROUTED_DATE}/orders`, { items: [pickup] }, { 'idempotency-key': 'returns' });
  const stock = ['Ghent', 'Liège'].flatMap((depot) =>
    ['lager', 'cider'].map((product) => ({ depot, product, quantity: 20 })),
  );
  await put(`days/${ROUTED_DATE}/stock`, { items: stock });
  const schedule = { cron: '0 5 * * SAT-SUN', timeZone: 'Europe/Brussels', paused: true };
  await put('schedules/rounds', { ...schedule, travel: { from: 'coordinates' }, searchSeconds: 1 });

  const day = await plan('schedules/rounds/runs', { date: ROUTED_DATE });
  await plan(`plans/${day.id}/crew-plans`, {
    crews: ['K1', 'K2', 'K3'].map((id) => ({ id, lat: 51, lon: 4, skills: ['lift'], restHours: 11 })),
  });
  await plan(`plans/${day.id}/replans`, { trips: [{ truck: 'L1', trip: 1, orders: ['SO-3', 'SO-1'] }] });
  const later = await plan(`plans/${day.id}/replans`, {
    at: '10:30',
    trucks: [{ id: 'G3', outOfService: true }],
    orders: [{ id: 'SO-5', customer: '007', quantity: 1 }],
  });
  await call('POST', `/v1/plans/${later.id}/adopt`);

  const table = (size) => [
    [0, size],
    [size + 1, 0],
  ];
  await plan('routing-problems', {
    depots: [{ id: 'A' }],
    customers: [{ id: 'X' }],
    trucks: [{ id: 'T', depot: 'A', capacity: 5 }],
    orders: [{ id: '1', customer: 'X', quantity: 2.5 }],
    travel: { metres: table(9000), seconds: table(600) },
  });
}

export async function storeSample(call) {
  await allocate(call);
  await route(call);
}

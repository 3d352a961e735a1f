// A day with the typed client: route a problem, store a day and plan it, replan, and read the history.
// It stores what it plans, so point URL and HAULPLAN_API_KEY at a server that is only for trying things.
import type { components, paths } from 'haulplan/client';
import createClient from 'openapi-fetch';

type Schemas = components['schemas'];

const { URL: baseUrl = 'http://127.0.0.1:3000', HAULPLAN_API_KEY: key = '' } = process.env;
const api = createClient<paths>({ baseUrl, headers: { authorization: `Bearer ${key}` } });

function dataOf<Data>({ data, error }: { data?: Data; error?: Schemas['Problem'] }): Data {
  if (data === undefined) throw new Error(error?.detail);
  return data;
}

const date = '2027-03-01';
const wait = { wait: 30 };
const depots = [{ id: 'Ghent', lat: 51.05, lon: 3.72 }];
const customers = [
  { id: 'Bruges', lat: 51.21, lon: 3.22, hours: [{ from: '08:00', to: '12:00' }] },
  { id: 'Kortrijk', lat: 50.83, lon: 3.26 },
];
const trucks = [
  { id: 'G1', depot: 'Ghent', capacity: 18 },
  { id: 'G2', depot: 'Ghent', capacity: 18, fixedCost: 100 },
];
const orders = [
  { id: 'SO-1', customer: 'Bruges', quantity: 4 },
  { id: 'SO-2', customer: 'Kortrijk', quantity: 6 },
];

// A whole problem in one request.
const routed: Schemas['Plan'] = dataOf(
  await api.POST('/v1/routing-problems', {
    params: { query: wait, header: { 'Idempotency-Key': 'example day' } },
    body: { depots, customers, trucks, orders },
  }),
);
console.log(`Routing ${routed.status}, and served ${routed.result?.served ?? 0}.`);

// The same day, stored. A list can come as a spreadsheet too.
dataOf(await api.POST('/v1/depots', { body: { items: depots } }));
dataOf(await api.POST('/v1/customers', { body: { items: customers } }));
dataOf(await api.POST('/v1/trucks', { body: { items: trucks } }));
const { ids } = dataOf(
  await api.PUT('/v1/days/{date}/orders', {
    params: { path: { date } },
    headers: { 'content-type': 'text/csv' },
    body: 'Order,Customer,Quantity\nSO-1,Bruges,4\nSO-2,Kortrijk,6\n',
    bodySerializer: (text) => text,
  }),
);
console.log(`Stored ${ids.join(' and ')}.`);
const day = dataOf(
  await api.POST('/v1/dispatch-runs', {
    params: { query: wait },
    body: { date, travel: { from: 'coordinates' } },
  }),
);

// G1 breaks down.
const { id } = dataOf(
  await api.POST('/v1/plans/{id}/replans', {
    params: { path: { id: day.id }, query: wait },
    body: { trucks: [{ id: 'G1', outOfService: true }], current: true },
  }),
);
const trips = dataOf(await api.GET('/v1/plans/{id}/trips', { params: { path: { id } } }));
for (const { truck, stops } of trips.items) console.log(`${truck} makes ${stops.length} stops.`);

const runSheets: string = dataOf(
  await api.GET('/v1/plans/{id}/trips', {
    params: { path: { id }, query: { format: 'csv' } },
    parseAs: 'text',
  }),
);
console.log(`The run sheets have ${runSheets.trim().split('\n').length} lines.`);

// A list, page by page.
let cursor: string | undefined;
do {
  const page = dataOf(await api.GET('/v1/plans', { params: { query: { from: date, limit: 1, cursor } } }));
  for (const { parentId } of page.items) console.log(`The history has ${parentId ? 'a replan' : 'a run'}.`);
  cursor = page.nextCursor ?? undefined;
} while (cursor);

// A refusal is a problem document.
const { error } = await api.PUT('/v1/trucks/{id}', {
  params: { path: { id: 'G3' } },
  body: { depot: 'Nowhere', capacity: 18 },
});
for (const { pointer } of error?.errors ?? []) console.log(`Refused at ${pointer}.`);

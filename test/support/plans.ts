import { eventually } from './wait';

export const PROBLEMS = '/v1/transportation-problems';

export const whenSolving = (api, { id }) =>
  eventually(async () => (await api.get(`/v1/plans/${id}`)).progress?.steps > 0);

export const finished = (api, { id }) => api.get(`/v1/plans/${id}?wait=60`);

/** The plan succeeded, and its rows are there exactly once. */
export async function expectWhole(api, accepted) {
  const { id, status, result } = await finished(api, accepted);
  expect(status).toBe('succeeded');
  const shipments = await api.list(`/v1/plans/${id}/shipments`, 10_000);
  expect(shipments.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(result.served);
  expect(new Set(shipments.map(({ depot, customer }) => `${depot} ${customer}`)).size).toBe(shipments.length);
}

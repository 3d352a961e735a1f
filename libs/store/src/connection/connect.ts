import { Client } from 'pg';
import type { Address } from './address';
import { explained } from './faults';

export const CONNECT_MS = 10_000;

export async function connect(address: Address): Promise<Client> {
  let client: Client | undefined;
  try {
    client = new Client({ connectionString: address.url, connectionTimeoutMillis: CONNECT_MS });
    // A broken connection also fails the query under way, which is where it is handled.
    client.on('error', () => undefined);
    await client.connect();
    return client;
  } catch (error) {
    // After some refusals the driver leaves its socket open.
    client?.connection.stream.destroy();
    throw explained(error, address);
  }
}

export async function withClient<Result>(
  address: Address,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(address);
  try {
    return await work(client);
  } catch (error) {
    throw explained(error, address);
  } finally {
    // This also releases the session's locks, and rolls back a transaction that failed.
    await client.end();
  }
}

/** A pooler accepts a client that it has no server for, and lets its first query wait. */
export async function serverProcessOf(client: Client): Promise<number> {
  const query = { text: 'SELECT pg_backend_pid() AS pid', query_timeout: CONNECT_MS };
  return (await client.query<{ pid: number }>(query)).rows[0].pid;
}

/** Fails unless this many connections can be had at the same time. */
export function requireConnections(address: Address, count: number): Promise<void> {
  return withClient(address, async (client) => {
    await serverProcessOf(client);
    if (count > 1) await requireConnections(address, count - 1);
  });
}

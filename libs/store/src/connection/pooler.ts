import { SetupError } from '@haulplan/config';
import { type Client, escapeIdentifier, escapeLiteral } from 'pg';
import type { Address } from './address';
import { serverProcessOf, withClient } from './connect';
import { NEEDED } from './settings';

/** Whether the client's session may change between transactions, as behind PgBouncer in transaction mode. */
async function sharesItsSession(client: Client, address: Address): Promise<boolean> {
  const first = await serverProcessOf(client);
  // The server tells a client its process id when it connects. A pooler makes one up.
  if ('processID' in client && client.processID === first) return false;
  return withClient(address, async (other) => {
    // A pooler hands out either the session that was just freed, or the next one in turn.
    for (let round = 0; round < 3; round++) {
      if ((await serverProcessOf(client)) !== first || (await serverProcessOf(other)) === first) return true;
    }
    return false;
  });
}

export async function requireOwnSession(client: Client, address: Address): Promise<void> {
  if (!(await sharesItsSession(client, address))) return;
  const advice = address.variable === 'DATABASE_URL' ? 'Also set' : 'Set';
  throw new SetupError(
    `${address.variable} leads to a transaction pooler, which cannot hold a lock or listen for work. ${advice} DATABASE_DIRECT_URL to the address of PostgreSQL itself, or of a pooler in session mode.`,
  );
}

/** What a client sets behind a pooler reaches other clients and misses its own queries, so the defaults must suit. */
export function requireFitDefaults(address: Address, schema: string, installationId: string): Promise<void> {
  return withClient(address, async (client) => {
    // A pooler in statement mode refuses this.
    await client.query('BEGIN');
    const { rows } = await client.query<{
      role: string;
      database: string;
      found: string | null;
      values: string[];
      isThere: boolean;
    }>(
      `SELECT current_user AS role, current_database() AS database, current_schema() AS found,
         to_regclass($2) IS NOT NULL AS "isThere",
         array(SELECT current_setting(name) FROM unnest($1::text[]) AS name) AS values`,
      [NEEDED.map(({ name }) => name), `${escapeIdentifier(schema)}.installation`],
    );
    const { role, database, found, values, isThere } = rows[0];
    const sql = `SELECT FROM ${escapeIdentifier(schema)}.installation WHERE id::text = $1`;
    if (!isThere || (await client.query(sql, [installationId])).rowCount === 0)
      throw new SetupError(
        'DATABASE_URL and DATABASE_DIRECT_URL lead to different databases. Correct one of them.',
      );

    await client.query('COMMIT');

    const changes = NEEDED.filter(({ fits }, at) => !fits.test(values[at])).map(
      ({ name, value }) => `${name} = ${escapeLiteral(value)}`,
    );
    if (found !== schema) changes.push(`search_path = ${escapeIdentifier(schema)}`);
    if (changes.length === 0) return;
    const alter = `ALTER ROLE ${escapeIdentifier(role)} IN DATABASE ${escapeIdentifier(database)} SET`;
    throw new SetupError(
      `Behind a pooler, Haulplan needs other defaults. Run this, and then have the pooler reconnect: ${changes.map((change) => `${alter} ${change};`).join(' ')}`,
    );
  });
}

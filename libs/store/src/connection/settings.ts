import { type ClientBase, escapeIdentifier, escapeLiteral } from 'pg';

export interface Setting {
  name: string;
  value: string;
}

/** Without these, values are read or written wrongly. `fits` matches every value that will do. */
export const NEEDED: (Setting & { fits: RegExp })[] = [
  // Prisma sends and reads instants without an offset.
  { name: 'TimeZone', value: 'UTC', fits: /^(Etc\/)?(UTC|UCT|GMT|Universal|Zulu)$/i },
  // The driver reads a date in any other style as null.
  { name: 'DateStyle', value: 'ISO', fits: /^ISO/i },
  // Less would round a coordinate.
  { name: 'extra_float_digits', value: '3', fits: /^[123]$/ },
  // Work that waited for a lock must see what the lock's holder stored.
  { name: 'default_transaction_isolation', value: 'read committed', fits: /^read (un)?committed$/ },
  { name: 'standard_conforming_strings', value: 'on', fits: /^on$/ },
];

export const searchPathOf = (schema: string): Setting => ({
  name: 'search_path',
  value: escapeIdentifier(schema),
});

export const settingsForTransactions = (leaseSeconds: number): Setting[] => [
  // Compiling a query costs more than ours take to run.
  { name: 'jit', value: 'off' },
  // A process that freezes in mid-transaction must not keep its plan locked for ever.
  { name: 'idle_in_transaction_session_timeout', value: `${leaseSeconds + 10}s` },
];

export function sqlToSet(settings: Setting[], scope: 'session' | 'transaction'): string {
  const calls = settings.map(
    ({ name, value }) => `set_config('${name}', ${escapeLiteral(value)}, ${String(scope === 'transaction')})`,
  );
  return `SELECT ${calls.join(', ')}`;
}

/** Overrides whatever the server, the role or the URL's `options` have set. */
export async function setUpSession(client: ClientBase, schema: string, more: Setting[] = []): Promise<void> {
  await client.query(sqlToSet([...NEEDED, searchPathOf(schema), ...more], 'session'));
}

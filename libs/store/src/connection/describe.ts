import { addressOf } from './address';
import type { ReadyDatabase } from './pool';
import { requireFitDefaults } from './pooler';
import type { Session } from './session';

/** Describes a database that has Haulplan's tables, once a pooler before it has proved fit. */
export async function describeDatabase({ client, schema, urls }: Session): Promise<ReadyDatabase> {
  const { rows } = await client.query<{ id: string }>('SELECT id FROM installation');
  const installationId = rows[0].id;
  if (urls.directUrl !== undefined) await requireFitDefaults(addressOf(urls), schema, installationId);
  return { url: urls.url, directUrl: urls.directUrl, schema, installationId };
}

import type { Client } from 'pg';
import { type DatabaseUrls, directAddressOf, schemaNamedIn } from './address';
import { requireConnections, withClient } from './connect';
import { findSchema, type Home } from './find-schema';
import { requireOwnSession } from './pooler';
import { setUpSession } from './settings';

/** A connection that nobody shares, set up for Haulplan's schema. */
export interface Session extends Home {
  urls: DatabaseUrls;
  client: Client;
}

export function withSession<Result>(
  urls: DatabaseUrls,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const address = directAddressOf(urls);
  return withClient(address, async (client) => {
    await requireOwnSession(client, address);
    const home = await findSchema(client, schemaNamedIn(urls));
    await setUpSession(client, home.schema);
    return work({ ...home, urls, client });
  });
}

/** The session counts as one of them. */
export const requireRoomFor = ({ urls }: Session, connections: number): Promise<void> =>
  requireConnections(directAddressOf(urls), connections - 1);

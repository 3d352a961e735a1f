// Format 1 has 16 little-endian bytes for each leg: the point at which it ends as a 64-bit float, and then its
// metres and its seconds as 32-bit integers.
import { createHash } from 'node:crypto';
import type { LegCache, LegsFrom } from '@haulplan/planning';
import { roadOptionsIn } from '@haulplan/travel';
import type { Database } from '../database';

const FORMAT = 1;
const LEG_BYTES = 16;

function encode(legs: LegsFrom): Uint8Array<ArrayBuffer> {
  const bytes = Buffer.alloc(LEG_BYTES * legs.size);
  let at = 0;
  for (const [end, { metres, seconds }] of legs) {
    at = bytes.writeDoubleLE(end, at);
    at = bytes.writeInt32LE(metres, at);
    at = bytes.writeInt32LE(seconds, at);
  }
  return bytes;
}

function decodeInto(legs: LegsFrom, { buffer, byteOffset, length }: Uint8Array): LegsFrom {
  const bytes = Buffer.from(buffer, byteOffset, length);
  for (let at = 0; at < length; at += LEG_BYTES)
    legs.set(bytes.readDoubleLE(at), {
      metres: bytes.readInt32LE(at + 8),
      seconds: bytes.readInt32LE(at + 12),
    });
  return legs;
}

/** Of the query string, which may hold a key, it has only what changes the roads. */
function digestOf(url: string): string {
  const { origin, pathname } = new URL(url);
  return createHash('sha256')
    .update([origin + pathname.replace(/\/+$/, ''), ...roadOptionsIn(url)].join('&'))
    .digest('base64url')
    .slice(0, 12);
}

/** What OSRM servers have measured. Rows are only added and deleted, so workers never overwrite each other. */
export class RoadLegs {
  constructor(private readonly db: Database) {}

  cacheFor(url: string): LegCache {
    const { roadLegs } = this.db;
    const server = digestOf(url);
    return {
      async read(points) {
        const where = { server, format: FORMAT, point: { in: points } };
        const known = new Map<number, LegsFrom>();
        for (const { point, legs } of await roadLegs.findMany({ where, orderBy: { id: 'asc' } }))
          known.set(Number(point), decodeInto(known.get(Number(point)) ?? (new Map() as LegsFrom), legs));
        return known;
      },
      async add(measured) {
        const rows = [...measured].filter(([, legs]) => legs.size > 0);
        await roadLegs.createMany({
          data: rows.map(([point, legs]) => ({ server, point, format: FORMAT, legs: encode(legs) })),
        });
      },
    };
  }

  async forget(before: Date): Promise<void> {
    await this.db.roadLegs.deleteMany({ where: { fetchedAt: { lt: before } } });
  }
}

import { createHash, type Hash } from 'node:crypto';
import type { Idempotency } from '@haulplan/store';
import { BadRequestException } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The order of an object's keys does not count, since clients need not keep it between retries. */
function feed(digest: Hash, value: unknown): void {
  if (!isNested(value) || (Array.isArray(value) && !value.some(isNested))) {
    digest.update(JSON.stringify(value ?? null));
    return;
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  if (!Array.isArray(value)) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  digest.update('{');
  for (const [name, item] of entries) {
    feed(digest.update(`,${name}:`), item);
  }
  digest.update('}');
}

/** Call it once the body is validated, which bounds its depth. */
export function idempotencyOf({
  caller,
  headers,
  routeOptions,
  params,
  body,
}: FastifyRequest): Idempotency | undefined {
  const key = headers['idempotency-key'];
  if (key === undefined) return undefined;
  if (typeof key !== 'string' || key.length === 0 || key.length > 255) {
    throw new BadRequestException('The Idempotency-Key header must have 1 to 255 characters.');
  }
  const digest = createHash('sha256');
  feed(digest, { route: routeOptions.url, params, body });
  // Each caller has keys of its own. A name is printable, so it cannot hold the line break.
  return { key: `${caller?.name ?? ''}\n${key}`, digest: digest.digest('hex') };
}

import { createHash, type Hash } from 'node:crypto';
import type { Idempotency } from '@haulplan/store';
import { BadRequestException } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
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

/** The standard has it as a quoted string, and many clients send it bare. */
const unquoted = (key: string) => /^"((?:[^"\\]|\\["\\])*)"$/.exec(key)?.[1].replace(/\\(.)/g, '$1') ?? key;

export const TakesIdempotencyKey = (description: string): MethodDecorator =>
  ApiHeader({ name: 'Idempotency-Key', required: false, description });

export function idempotencyOf({
  caller,
  headers,
  routeOptions,
  params,
  body,
}: FastifyRequest): Idempotency | undefined {
  const sent = headers['idempotency-key']?.toString();
  if (sent === undefined) return undefined;
  const key = unquoted(sent);
  if (key.length === 0 || key.length > 255) {
    throw new BadRequestException('The Idempotency-Key header must have 1 to 255 characters.');
  }
  const digest = createHash('sha256');
  feed(digest, { route: routeOptions.url, params, body });
  // Each caller has keys of its own. A name is printable, so it cannot hold the line break.
  const owner = `${caller?.name ?? ''}\n`;
  return { key: owner + key, keyAsSent: owner + sent, digest: digest.digest('hex') };
}

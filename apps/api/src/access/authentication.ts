import { timingSafeEqual } from 'node:crypto';
import type { Services } from '@haulplan/dispatch';
import { ENVIRONMENT_KEY_NAME, hashOfKey } from '@haulplan/store';
import { ForbiddenException, UnauthorizedException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Caller } from './keys.view';
import { RateLimit } from './rate-limit';
import { allows, roleNeededFor } from './roles';

declare module 'fastify' {
  interface FastifyRequest {
    /** Undefined on an open route. */
    caller?: Caller;
  }
}

const sameKey = (a: string, b: string) =>
  timingSafeEqual(Buffer.from(hashOfKey(a)), Buffer.from(hashOfKey(b)));

async function identify({ config, store }: Services, key: string): Promise<Caller | null> {
  if (config.apiKey !== undefined && sameKey(key, config.apiKey))
    return { name: ENVIRONMENT_KEY_NAME, role: 'admin' };
  const stored = await store.apiKeys.identify(key);
  return stored && { name: stored.name, role: stored.role };
}

/** A Fastify hook, not a Nest guard, so that a stranger's body is refused before it is read. */
export function authentication(services: Services) {
  const limit = new RateLimit(services.config.requestsPerMinute);
  return async (request: FastifyRequest, reply: FastifyReply): Promise<void> => {
    const { routeOptions, method, headers, url, ip } = request;
    const unrouted = url.startsWith('/v1') ? 'read' : null;
    const needed = routeOptions.url === undefined ? unrouted : roleNeededFor(method, routeOptions.url);
    if (needed === null) return;

    const key = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    const caller = key === undefined ? null : await identify(services, key);
    await limit.count(caller ? `key ${caller.name}` : `address ${ip}`, reply);
    if (key === undefined)
      throw new UnauthorizedException('Send an API key, in the header "Authorization: Bearer KEY".');
    if (!caller) throw new UnauthorizedException('This API key is not valid, or was revoked.');
    if (!allows(caller.role, needed)) {
      throw new ForbiddenException(
        `This needs the ${needed} role, and key "${caller.name}" has ${caller.role}.`,
      );
    }
    request.caller = caller;
  };
}

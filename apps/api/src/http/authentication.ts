import { timingSafeEqual } from 'node:crypto';
import type { Services } from '@haulplan/dispatch';
import { hashOfKey } from '@haulplan/store';
import { UnauthorizedException } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** Matched against the route that was found, not the URL, so that no spelling of a path gets round it. */
const OPEN_ROUTES = /^\/(health\/|docs(\/|-json$|$))/;

export const isOpen = (route: string): boolean => OPEN_ROUTES.test(route);

const sameKey = (a: string, b: string) =>
  timingSafeEqual(Buffer.from(hashOfKey(a)), Buffer.from(hashOfKey(b)));

/** A Fastify hook, not a Nest guard, so that a stranger's body is refused before it is read. */
export function authentication({ config, store }: Services) {
  return async ({ routeOptions, headers, url }: FastifyRequest): Promise<void> => {
    if (routeOptions.url === undefined ? !url.startsWith('/v1') : isOpen(routeOptions.url)) return;
    const key = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    if (key === undefined)
      throw new UnauthorizedException('Send an API key, in the header "Authorization: Bearer KEY".');
    if (config.apiKey !== undefined && sameKey(key, config.apiKey)) return;
    if (!(await store.apiKeys.exists(key))) throw new UnauthorizedException('This API key is not valid.');
  };
}

import { timingSafeEqual } from 'node:crypto';
import { Config } from '@haulplan/config';
import { Caller, ROLES } from '@haulplan/contracts';
import { ENVIRONMENT_KEY_NAME, hashOfKey, Store } from '@haulplan/store';
import { ForbiddenException, Injectable, UnauthorizedException } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { RateLimit } from './rate-limit';

declare module 'fastify' {
  interface FastifyRequest {
    /** Undefined on an open route. */
    caller?: Caller;
  }
}

export const bearerKeyOf = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];

const sameKey = (a: string, b: string) =>
  timingSafeEqual(Buffer.from(hashOfKey(a)), Buffer.from(hashOfKey(b)));

/** A Fastify hook, not a Nest guard, so that a stranger's body is refused before it is read. */
@Injectable()
export class Authentication {
  private readonly limit: RateLimit;

  constructor(
    private readonly config: Config,
    private readonly store: Store,
  ) {
    this.limit = new RateLimit(config.requestsPerMinute);
  }

  /** `addPages` adds the routes that are no controller's: they are open. Each later route must declare its role. */
  async guard(fastify: FastifyInstance, addPages: () => Promise<unknown>): Promise<void> {
    let arePages = true;
    fastify.addHook('onRequest', (request, reply) => this.admit(request, reply));
    fastify.addHook('onRoute', (route) => {
      if (arePages) route.config = { ...route.config, role: 'anyone' };
      if (!route.config?.role)
        throw new Error(`${route.url} declares no role. Give it @Needs or @OpenToAll.`);
    });
    await addPages();
    arePages = false;
  }

  private async admit(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { routeOptions, url, ip } = request;
    // Without a route there is no role. A stranger is still not told which paths of the API exist.
    const needed = routeOptions.config.role ?? (url.startsWith('/v1') ? 'read' : 'anyone');
    if (needed === 'anyone') return;

    const key = bearerKeyOf(request);
    const caller = key === undefined ? null : await this.identify(key);
    await this.limit.count(caller ? `key ${caller.name}` : `address ${ip}`, reply);
    if (key === undefined)
      throw new UnauthorizedException('Send an API key, in the header "Authorization: Bearer KEY".');
    if (!caller) throw new UnauthorizedException('This API key is not valid, or was revoked.');
    if (ROLES.indexOf(caller.role) < ROLES.indexOf(needed)) {
      throw new ForbiddenException(
        `This needs the ${needed} role, and key "${caller.name}" has ${caller.role}.`,
      );
    }
    request.caller = caller;
  }

  private async identify(key: string): Promise<Caller | null> {
    const { apiKey } = this.config;
    if (apiKey !== undefined && sameKey(key, apiKey)) return { name: ENVIRONMENT_KEY_NAME, role: 'admin' };
    const stored = await this.store.apiKeys.identify(key);
    return stored && { name: stored.name, role: stored.role };
  }
}

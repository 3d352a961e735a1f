import type { Role } from '@haulplan/contracts';
import { applyDecorators } from '@nestjs/common';
import { FASTIFY_ROUTE_CONFIG_METADATA } from '@nestjs/platform-fastify/constants';
import { ApiExtension } from '@nestjs/swagger';
import type { FastifyContextConfig } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The least role that may call the route. A route that does not say so stops the server from starting. */
    role?: Role | 'anyone';
    takesFiles?: boolean;
  }
}

export const ROLE_MARK = 'x-role';

/** Like Nest's RouteConfig, but it adds to what other decorators have set. */
export const AddsRouteConfig =
  (config: FastifyContextConfig): MethodDecorator =>
  (_, __, { value }) => {
    const earlier = Reflect.getMetadata(FASTIFY_ROUTE_CONFIG_METADATA, value as object) as object | undefined;
    Reflect.defineMetadata(FASTIFY_ROUTE_CONFIG_METADATA, { ...earlier, ...config }, value as object);
  };

export const Needs = (role: Role): MethodDecorator =>
  applyDecorators(AddsRouteConfig({ role }), ApiExtension(ROLE_MARK, role));

export const OpenToAll = (): MethodDecorator => AddsRouteConfig({ role: 'anyone' });

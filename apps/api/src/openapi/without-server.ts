import { DispatchModule } from '@haulplan/dispatch';
import { Module, type Type } from '@nestjs/common';
import { MODULE_METADATA } from '@nestjs/common/constants';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import { ApiModule } from '../api.module';
import { describeApi } from './document';

@Module({})
class PreviewModule {}

/** The document that a server has at /docs-json, for the build. A preview constructs nothing, and so connects to nothing. */
export async function describeApiWithoutServer(): Promise<OpenAPIObject> {
  const needed = Reflect.getMetadata(MODULE_METADATA.EXPORTS, DispatchModule) as Type[];
  const root = {
    module: PreviewModule,
    global: true,
    imports: [ApiModule],
    providers: needed.map((provide) => ({ provide, useValue: {} })),
    exports: needed,
  };
  const options = { preview: true, logger: false, abortOnError: false } as const;
  return describeApi(await NestFactory.create(root, new FastifyAdapter(), options));
}

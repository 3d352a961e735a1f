import type { AddressInfo } from 'node:net';
import { codeOf, Config, messageOf, SetupError } from '@haulplan/config';
import { type ReadyDatabase, Store } from '@haulplan/store';
import type { DynamicModule } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { BulkThread } from './bulk/bulk-thread';
import { forwardBulkyRequests } from './bulk/forward';
import { serveConsole } from './console/serve-console';
import { createApp } from './http/app';
import { createServer } from './http/server';
import { Metrics } from './metrics/metrics';
import { serveOpenApi } from './openapi/document';

export { ApiModule } from './api.module';

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

/** The application of a module that imports ApiModule. */
export async function createHttpApp(
  root: DynamicModule,
  database: ReadyDatabase,
  log: Logger,
): Promise<NestFastifyApplication> {
  const server = createServer(log);
  const fastify = server.getInstance<FastifyInstance>();
  return createApp(root, server, async (app) => {
    app.get(Metrics).observe(fastify);
    forwardBulkyRequests(fastify, new BulkThread({ config: app.get(Config), database }, log), app.get(Store));
    serveOpenApi(app);
    await app.register(serveConsole, { tileUrl: app.get(Config).tileUrl });
  });
}

/** Returns the address. */
export async function listen(app: NestFastifyApplication, { host, port }: Config): Promise<string> {
  await app.init();
  try {
    await app.listen(port, host);
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE')
      throw new SetupError(`Port ${port} on ${host} is in use. Set PORT to another.`);
    throw new SetupError(
      `Haulplan cannot listen on ${host}:${port} (${messageOf(error)}). Check HOST and PORT.`,
    );
  }
  return urlOf(app.getHttpServer().address() as AddressInfo);
}

import type { AddressInfo } from 'node:net';
import { codeOf, Config, messageOf, SetupError } from '@haulplan/config';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Logger } from 'pino';
import { Authentication } from './access/authentication';
import { serveConsole } from './console/serve-console';
import { DtoPipe } from './http/dto.pipe';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter } from './http/problems';
import { createServer } from './http/server';
import { Metrics } from './metrics/metrics';

export { ApiModule } from './api.module';

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

/** The application of a module that imports ApiModule. */
export async function createHttpApp(root: DynamicModule, log: Logger): Promise<NestFastifyApplication> {
  const server = createServer(log);
  const options = { logger: false, bodyParser: false, abortOnError: false } as const;
  const app = await NestFactory.create<NestFastifyApplication>(root, server, options);
  app.useGlobalPipes(new DtoPipe()).useGlobalFilters(new ProblemFilter());
  app.get(Metrics).observe(server.getInstance());
  await app.get(Authentication).guard(server.getInstance(), async () => {
    serveOpenApi(app);
    await app.register(serveConsole, { tileUrl: app.get(Config).tileUrl });
  });
  return app;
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

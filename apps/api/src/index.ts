import './validation/describe-fields';
import type { AddressInfo } from 'node:net';
import { codeOf, messageOf, SetupError } from '@haulplan/config';
import type { Services } from '@haulplan/dispatch';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { ApiModule } from './api.module';
import { serveConsole } from './console/serve-console';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter } from './http/problems';
import { createServer } from './http/server';
import { Metrics } from './metrics/metrics';
import { DtoPipe } from './validation/dto.pipe';

export interface RunningApi {
  url: string;
  stop(): Promise<void>;
}

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

export async function startApi(services: Services): Promise<RunningApi> {
  const { host, port } = services.config;
  const metrics = new Metrics(services.store);
  const app = await NestFactory.create<NestFastifyApplication>(
    ApiModule.on(services, metrics),
    createServer(services, metrics),
    {
      logger: false,
      bodyParser: false,
      abortOnError: false,
    },
  );
  app.useGlobalPipes(new DtoPipe()).useGlobalFilters(new ProblemFilter());
  serveOpenApi(app);
  await app.register(serveConsole);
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
  return { url: urlOf(app.getHttpServer().address() as AddressInfo), stop: () => app.close() };
}

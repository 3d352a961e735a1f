import { type Config, createLogger } from '@haulplan/config';
import { DispatchModule } from '@haulplan/dispatch';
import { type INestApplicationContext, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { openDatabase } from './open-database';
import type { Database } from './postgres/embedded-postgres';
import { prepareServices } from './prepare-services';

export interface Parts {
  api: boolean;
  worker: boolean;
}

export interface Running {
  app: INestApplicationContext;
  /** The API's address, if it is one of the parts. */
  url: string | undefined;
  /** The embedded PostgreSQL, if this process runs it. */
  build: Database['build'];
  stop(): Promise<void>;
}

@Module({})
class RootModule {}

/** Starts the parts in order. They stop in reverse, also when a later one fails to start. */
export async function start(config: Config, parts: Parts, signal?: AbortSignal): Promise<Running> {
  const log = createLogger(config);
  const stops: (() => Promise<void>)[] = [];
  const stop = async () => {
    for (let last = stops.pop(); last; last = stops.pop()) {
      await last().catch((error: unknown) => log.error({ err: error }, 'a part did not stop cleanly'));
    }
  };

  try {
    const urls = await openDatabase(config, log, parts.api && parts.worker ? 'refuse' : 'join');
    stops.push(() => urls.stop());
    const database = await prepareServices({ urls, config, hasWorker: parts.worker, log, signal });
    const dispatch = DispatchModule.forRoot(config, database, log);
    const worker = parts.worker ? [(await import('../../worker/src/worker.module.js')).WorkerModule] : [];
    if (!parts.api) {
      const root = { module: RootModule, imports: [dispatch, ...worker] };
      const app = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
      stops.push(() => app.close());
      return { app, url: undefined, build: urls.build, stop };
    }
    const { ApiModule, createHttpApp, listen } = await import('../../api/src/index.js');
    const app = await createHttpApp(
      { module: RootModule, imports: [dispatch, ...worker, ApiModule] },
      database,
      log,
    );
    stops.push(() => app.close());
    return { app, url: await listen(app, config), build: urls.build, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

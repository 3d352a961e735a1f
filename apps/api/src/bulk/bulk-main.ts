// What the bulk thread runs.
import { parentPort, workerData } from 'node:worker_threads';
import { createLogger } from '@haulplan/config';
import { DispatchModule, Plans } from '@haulplan/dispatch';
import { Module } from '@nestjs/common';
import { ApiModule } from '../api.module';
import { createApp } from '../http/app';
import { createServer, REQUEST_ID } from '../http/server';
import type { BulkMessage, BulkSettings } from './bulk-thread';
import { PortSocket } from './port-socket';

@Module({})
class BulkModule {}

async function serve({ config, database }: BulkSettings): Promise<void> {
  // The main thread has counted each request already, and logs it.
  const log = createLogger({
    logLevel: ['debug', 'info'].includes(config.logLevel) ? 'warn' : config.logLevel,
  });
  const dispatch = DispatchModule.forRoot({ ...config, requestsPerMinute: 1e9 }, database, log);
  const server = createServer(log, REQUEST_ID);
  const app = await createApp({ module: BulkModule, imports: [dispatch, ApiModule] }, server);
  await app.init();
  await server.getInstance().ready();
  parentPort?.on('message', (message: BulkMessage) => {
    if (message === 'closing') app.get(Plans).beforeApplicationShutdown();
    else app.getHttpServer().emit('connection', new PortSocket(message));
  });
}

// A failure ends the thread, and reaches the main thread as its error.
void serve(workerData as BulkSettings);

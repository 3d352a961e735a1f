import { once } from 'node:events';
import { createServer, STATUS_CODES } from 'node:http';
import { Config, messageOf, SetupError } from '@haulplan/config';
import { whyNotReady } from '@haulplan/dispatch';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { Injectable, type OnModuleInit } from '@nestjs/common';

interface Answer {
  code: number;
  type: string;
  body: object;
}

const passed = (more?: object): Answer => ({
  code: 200,
  type: 'application/json',
  body: { status: 'ok', ...more },
});

const refused = (status: number, detail: string): Answer => ({
  code: status,
  type: 'application/problem+json',
  body: { type: 'about:blank', title: STATUS_CODES[status], status, detail },
});

/** Gives a worker the API's two health checks, on a port of its own. */
@Injectable()
export class HealthServer implements OnModuleInit {
  constructor(
    private readonly config: Config,
    private readonly store: Store,
    private readonly queue: JobQueue,
  ) {}

  /** It answers until the process ends, so that a worker which is finishing its plans is not taken for dead. */
  async onModuleInit(): Promise<void> {
    const { host, workerHealthPort: port } = this.config;
    if (port === undefined) return;
    const server = createServer(({ url = '' }, response) => {
      void this.answerTo(url.split('?')[0]).then(({ code, type, body }) =>
        response.writeHead(code, { 'content-type': type }).end(JSON.stringify(body)),
      );
    });
    await once(server.listen(port, host).unref(), 'listening').catch((error: unknown) => {
      throw new SetupError(
        `The worker cannot listen on ${host}:${port} (${messageOf(error)}). Check HOST and HAULPLAN_WORKER_HEALTH_PORT.`,
      );
    });
  }

  private async answerTo(path: string): Promise<Answer> {
    if (path === '/health/live') return passed();
    if (path !== '/health/ready') return refused(404, 'A worker has only /health/live and /health/ready.');
    if (!this.queue.isTakingJobs) return refused(503, 'Not ready: this worker is not taking jobs.');
    const fault = await whyNotReady(this.store, this.queue);
    return fault ? refused(503, fault) : passed({ queue: this.queue.backendName });
  }
}

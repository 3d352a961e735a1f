import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { Config, Logger } from '@haulplan/config';
import type { ReadyDatabase } from '@haulplan/store';
import { PortSocket } from './port-socket';

export interface BulkSettings {
  config: Config;
  database: ReadyDatabase;
}

/** A port is a connection. */
export type BulkMessage = MessagePort | 'closing';

/** An idle thread ends, which gives back its memory and its connections to the database. */
const IDLE_MS = 300_000;

/** A second copy of the API, on a thread that starts when it is needed. No network port leads to it. */
export class BulkThread {
  private worker: Worker | undefined;
  private connections = 0;
  private idle: NodeJS.Timeout | undefined;

  constructor(
    private readonly settings: BulkSettings,
    private readonly log: Logger,
  ) {}

  /** The connection ends if the thread dies. */
  connect(): PortSocket {
    const { port1, port2 } = new MessageChannel();
    (this.worker ??= this.start()).postMessage(port2 satisfies BulkMessage, [port2]);
    clearTimeout(this.idle);
    this.connections++;
    return new PortSocket(port1).once('close', () => {
      if (--this.connections === 0) this.idle = setTimeout(() => void this.stop(), IDLE_MS).unref();
    });
  }

  /** Requests that wait for a plan answer with what they have. */
  beginClosing(): void {
    this.worker?.postMessage('closing' satisfies BulkMessage);
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(require.resolve('./bulk-main'), { workerData: this.settings });
    const forget = () => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.once('exit', forget).on('error', (error) => {
      forget();
      this.log.error({ err: error }, 'the thread for large requests died');
    });
  }
}

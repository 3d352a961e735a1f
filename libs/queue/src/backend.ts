import type {
  BackendFactory,
  ConnectionOptions,
  IQueueBackend,
  PostgresConnectionOptions,
  QueueOptions,
} from 'bullmq';

export type Connection = ConnectionOptions | PostgresConnectionOptions;

/** Where BullMQ keeps its jobs. */
export interface Backend {
  name: 'redis' | 'postgres';
  factory: BackendFactory<IQueueBackend, Connection>;
  optionsFor(role: 'producer' | 'worker'): QueueOptions<Connection>;
  /** Fails if the server answers but could not run a job. */
  check(): Promise<void>;
  close(): Promise<void>;
}

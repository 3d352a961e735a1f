import { Config, Logger } from '@haulplan/config';
import {
  JobQueue,
  postgresBackend,
  QUEUE_CONNECTIONS,
  queueSchemaBeside,
  redisBackend,
} from '@haulplan/queue';
import { createDirectPool, type ReadyDatabase, Store } from '@haulplan/store';
import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { CrewPlans } from './crews/crew-plans';
import { CostMatrices } from './matrices/cost-matrices';
import { MatrixBuilds } from './matrices/matrix-builds';
import { Orders } from './network/orders';
import { Comparisons } from './plans/comparisons';
import { Explanations } from './plans/explanations';
import { Plans } from './plans/plans';
import { Submissions } from './plans/submissions';
import { Replans } from './replans/replans';
import { Roads } from './roads/roads';
import { DispatchRuns } from './runs/dispatch-runs';
import { Schedules } from './schedules/schedules';
import { nextFiring } from './schedules/timetable';

const USE_CASES = [
  Comparisons,
  CostMatrices,
  CrewPlans,
  DispatchRuns,
  Explanations,
  MatrixBuilds,
  Orders,
  Plans,
  Replans,
  Roads,
  Schedules,
  Submissions,
];

const backendOf = ({ redisUrl }: Config, database: ReadyDatabase, log: Logger) =>
  redisUrl === undefined
    ? postgresBackend(
        createDirectPool(database, queueSchemaBeside(database.schema), QUEUE_CONNECTIONS.most, log),
      )
    : redisBackend(redisUrl, database.installationId);

/** The connections and the use cases, for the API and the worker alike. */
@Module({ providers: USE_CASES, exports: [...USE_CASES, Config, Logger, Store, JobQueue] })
export class DispatchModule implements OnApplicationShutdown {
  static forRoot(config: Config, database: ReadyDatabase, log: Logger): DynamicModule {
    const openQueue = async (store: Store) => {
      await store.events.connect();
      return new JobQueue(backendOf(config, database, log), nextFiring, log);
    };
    return {
      module: DispatchModule,
      global: true,
      providers: [
        { provide: Config, useValue: config },
        { provide: Logger, useValue: log },
        { provide: Store, useFactory: () => new Store(database, config, log) },
        { provide: JobQueue, useFactory: openQueue, inject: [Store] },
      ],
    };
  }

  constructor(
    private readonly store: Store,
    private readonly queue: JobQueue,
  ) {}

  /** Nest shuts global modules down last, so the API and the worker have stopped by now. */
  onApplicationShutdown(): Promise<void> {
    return this.queue.close().finally(() => this.store.close());
  }
}

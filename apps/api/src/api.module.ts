import type { Services } from '@haulplan/dispatch';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { type DynamicModule, Module } from '@nestjs/common';
import { CostMatricesController } from './cost-matrices/cost-matrices.controller';
import { CostMatricesService } from './cost-matrices/cost-matrices.service';
import { OrdersController, OutOfServiceController, StockController } from './days/days.controller';
import { HealthController } from './health/health.controller';
import { HistoryController } from './history/history.controller';
import { CustomersController, DepotsController, TrucksController } from './network/network.controller';
import { PlanRowsController } from './plans/plan-rows.controller';
import { PlansController } from './plans/plans.controller';
import { PlansService } from './plans/plans.service';
import { SchedulesController } from './schedules/schedules.controller';
import { SchedulesService } from './schedules/schedules.service';
import { SubmissionsController } from './submissions/submissions.controller';
import { SubmissionsService } from './submissions/submissions.service';
import { CONFIG } from './tokens';
import { WebhooksController } from './webhooks/webhooks.controller';

@Module({
  controllers: [
    SubmissionsController,
    PlansController,
    PlanRowsController,
    HistoryController,
    DepotsController,
    CustomersController,
    TrucksController,
    CostMatricesController,
    OrdersController,
    StockController,
    OutOfServiceController,
    SchedulesController,
    WebhooksController,
    HealthController,
  ],
  providers: [CostMatricesService, PlansService, SchedulesService, SubmissionsService],
})
export class ApiModule {
  /** The connections are made outside Nest, because `serve` shares them with the worker. */
  static on({ config, store, queue }: Services): DynamicModule {
    return {
      module: ApiModule,
      providers: [
        { provide: CONFIG, useValue: config },
        { provide: Store, useValue: store },
        { provide: JobQueue, useValue: queue },
      ],
    };
  }
}

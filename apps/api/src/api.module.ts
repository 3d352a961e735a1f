import type { Services } from '@haulplan/dispatch';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { type DynamicModule, Module } from '@nestjs/common';
import { KeysController } from './access/keys.controller';
import { CostMatricesController } from './cost-matrices/cost-matrices.controller';
import { CostMatricesService } from './cost-matrices/cost-matrices.service';
import { OrdersController, OutOfServiceController, StockController } from './days/days.controller';
import { WorkbookController } from './files/workbook.controller';
import { HealthController } from './health/health.controller';
import { HistoryController } from './history/history.controller';
import { Metrics } from './metrics/metrics';
import { MetricsController } from './metrics/metrics.controller';
import { CustomersController, DepotsController, TrucksController } from './network/network.controller';
import { ExplanationsController } from './explanations/explanations.controller';
import { ExplanationsService } from './explanations/explanations.service';
import { FollowUpsController } from './follow-ups/follow-ups.controller';
import { FollowUpsService } from './follow-ups/follow-ups.service';
import { PlanRowsController } from './plans/plan-rows.controller';
import { PlansController } from './plans/plans.controller';
import { PlansService } from './plans/plans.service';
import { SchedulesController } from './schedules/schedules.controller';
import { SchedulesService } from './schedules/schedules.service';
import { SubmissionsController } from './submissions/submissions.controller';
import { SubmissionsService } from './submissions/submissions.service';
import { SERVICES } from './tokens';
import { WebhooksController } from './webhooks/webhooks.controller';

@Module({
  controllers: [
    SubmissionsController,
    PlansController,
    PlanRowsController,
    WorkbookController,
    ExplanationsController,
    FollowUpsController,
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
    KeysController,
    HealthController,
    MetricsController,
  ],
  providers: [
    CostMatricesService,
    ExplanationsService,
    FollowUpsService,
    PlansService,
    SchedulesService,
    SubmissionsService,
  ],
})
export class ApiModule {
  /** The connections are made outside Nest, because `serve` shares them with the worker. */
  static on(services: Services, metrics: Metrics): DynamicModule {
    return {
      module: ApiModule,
      providers: [
        { provide: SERVICES, useValue: services },
        { provide: Store, useValue: services.store },
        { provide: JobQueue, useValue: services.queue },
        { provide: Metrics, useValue: metrics },
      ],
    };
  }
}

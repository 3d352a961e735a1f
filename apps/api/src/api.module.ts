import { Module } from '@nestjs/common';
import { Authentication } from './access/authentication';
import { KeysController } from './access/keys.controller';
import { CostMatricesController } from './cost-matrices/cost-matrices.controller';
import { OutOfServiceController, StockController } from './days/days.controller';
import { OrdersController } from './days/orders.controller';
import { ColumnMappingsController } from './files/column-mappings.controller';
import { ReadingsController } from './files/readings.controller';
import { WorkbookController } from './files/workbook.controller';
import { HealthController } from './health/health.controller';
import { HistoryController } from './history/history.controller';
import { Metrics } from './metrics/metrics';
import { MetricsController } from './metrics/metrics.controller';
import { CustomersController, DepotsController, TrucksController } from './network/network.controller';
import { ExplanationsController } from './plans/explanations.controller';
import { PlanRowsController } from './plans/plan-rows.controller';
import { PlansController } from './plans/plans.controller';
import { RoutesController } from './plans/routes.controller';
import { SchedulesController } from './schedules/schedules.controller';
import { SettingsController } from './settings/settings.controller';
import { FollowUpsController, SubmissionsController } from './submissions/submissions.controller';
import { WebhooksController } from './webhooks/webhooks.controller';

@Module({
  controllers: [
    SubmissionsController,
    PlansController,
    PlanRowsController,
    RoutesController,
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
    ReadingsController,
    ColumnMappingsController,
    SchedulesController,
    WebhooksController,
    KeysController,
    SettingsController,
    HealthController,
    MetricsController,
  ],
  providers: [Authentication, Metrics],
})
export class ApiModule {}

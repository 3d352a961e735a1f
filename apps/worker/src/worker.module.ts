import { Module } from '@nestjs/common';
import { LostJobs } from './lost-jobs';
import { PlanProcessor } from './plans/plan-processor';
import { Retention } from './retention';
import { WebhookProcessor } from './webhooks/webhook-processor';
import { Worker } from './worker';

@Module({ providers: [Worker, PlanProcessor, WebhookProcessor, LostJobs, Retention] })
export class WorkerModule {}

import { Module } from '@nestjs/common';
import { HealthServer } from './health-server';
import { LostJobs } from './lost-jobs';
import { PlanProcessor } from './plans/plan-processor';
import { Retention } from './retention';
import { WebhookProcessor } from './webhooks/webhook-processor';
import { Worker } from './worker';

@Module({ providers: [Worker, PlanProcessor, WebhookProcessor, LostJobs, Retention, HealthServer] })
export class WorkerModule {}

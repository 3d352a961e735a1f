import { Config } from '@haulplan/config';
import {
  Delivery,
  IdPath,
  NewWebhook,
  type Page,
  PageQuery,
  Webhook,
  WebhookFields,
} from '@haulplan/contracts';
import { found, isPlainlyPrivate, PRIVATE_TARGET } from '@haulplan/dispatch';
import { InputError } from '@haulplan/planning';
import { Store } from '@haulplan/store';
import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { isUUID } from 'class-validator';
import { Needs } from '../access/needs';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { Idempotent } from '../idempotency/idempotent';

@ApiTags('Webhooks')
@Controller('v1/webhooks')
export class WebhooksController {
  constructor(
    private readonly store: Store,
    private readonly config: Config,
  ) {}

  @Get()
  @Needs('admin')
  @ReturnsPage(Webhook, 'List webhooks')
  list(@Query() page: PageQuery): Promise<Page<Webhook>> {
    return this.store.webhooks.list(page);
  }

  @Post()
  @Needs('admin')
  @Idempotent()
  @Returns(NewWebhook, 'Register an endpoint for finished plans', 201)
  create(@Body() { url, description }: WebhookFields): Promise<NewWebhook> {
    if (!this.config.allowPrivateWebhooks && isPlainlyPrivate(new URL(url)))
      throw InputError.at(['url'], PRIVATE_TARGET);
    return this.store.webhooks.create(url, description);
  }

  @Get(':id')
  @Needs('admin')
  @Returns(Webhook, 'Read a webhook')
  async read(@Param() { id }: IdPath): Promise<Webhook> {
    return found(isUUID(id, 'loose') && (await this.store.webhooks.find(id)), 'webhook', id);
  }

  @Get(':id/deliveries')
  @Needs('admin')
  @ReturnsPage(Delivery, "List a webhook's deliveries and their attempts, newest plan first")
  async deliveries(@Param() path: IdPath, @Query() page: PageQuery): Promise<Page<Delivery>> {
    return this.store.webhooks.deliveries((await this.read(path)).id, page);
  }

  @Post(':id/enable')
  @Needs('admin')
  @Returns(Webhook, 'Enable a webhook that a 410 disabled, for the plans that finish from now on')
  async enable(@Param() path: IdPath): Promise<Webhook> {
    await this.store.webhooks.enable((await this.read(path)).id);
    return this.read(path);
  }

  @Delete(':id')
  @Needs('admin')
  @ReturnsNothing('Delete a webhook, with its log and its pending deliveries')
  async delete(@Param() path: IdPath): Promise<void> {
    await this.store.webhooks.delete((await this.read(path)).id);
  }
}

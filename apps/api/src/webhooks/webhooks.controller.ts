import { isPlainlyPrivate, PRIVATE_TARGET, type Services } from '@haulplan/dispatch';
import { InputError } from '@haulplan/planning';
import { type Page, Store } from '@haulplan/store';
import { Body, Controller, Delete, Get, Inject, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { isUUID } from 'class-validator';
import { IdPath, PageQuery } from '../http/common.dto';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { found } from '../http/problems';
import { SERVICES } from '../tokens';
import { WebhookFields } from './webhooks.dto';
import { Delivery, NewWebhook, Webhook } from './webhooks.view';

@ApiTags('Webhooks')
@Controller('v1/webhooks')
export class WebhooksController {
  constructor(
    private readonly store: Store,
    @Inject(SERVICES) private readonly services: Services,
  ) {}

  @Get()
  @ReturnsPage(Webhook, 'List webhooks')
  list(@Query() page: PageQuery): Promise<Page<Webhook>> {
    return this.store.webhooks.list(page);
  }

  @Post()
  @Returns(NewWebhook, 'Register an endpoint for finished plans', 201)
  create(@Body() { url, description }: WebhookFields): Promise<NewWebhook> {
    if (!this.services.config.allowPrivateWebhooks && isPlainlyPrivate(new URL(url)))
      throw InputError.at(['url'], PRIVATE_TARGET);
    return this.store.webhooks.create(url, description);
  }

  @Get(':id')
  @Returns(Webhook, 'Read a webhook')
  async read(@Param() { id }: IdPath): Promise<Webhook> {
    return found(isUUID(id, 'loose') && (await this.store.webhooks.find(id)), 'webhook', id);
  }

  @Get(':id/deliveries')
  @ReturnsPage(Delivery, "List a webhook's deliveries and their attempts, newest plan first")
  async deliveries(@Param() path: IdPath, @Query() page: PageQuery): Promise<Page<Delivery>> {
    return this.store.webhooks.deliveries((await this.read(path)).id, page);
  }

  @Delete(':id')
  @ReturnsNothing('Delete a webhook, with its log and its pending deliveries')
  async delete(@Param() path: IdPath): Promise<void> {
    await this.store.webhooks.delete((await this.read(path)).id);
  }
}

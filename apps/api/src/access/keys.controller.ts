import { ApiKey, ApiKeyFields, Caller, IdPath, NewApiKey, type Page, PageQuery } from '@haulplan/contracts';
import { found } from '@haulplan/dispatch';
import { Store } from '@haulplan/store';
import { Body, ConflictException, Controller, Delete, Get, Param, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { Idempotent } from '../idempotency/idempotent';
import { Needs } from './needs';

@ApiTags('Keys')
@Controller('v1')
export class KeysController {
  constructor(private readonly store: Store) {}

  @Get('me')
  @Needs('read')
  @Returns(Caller, 'Read the name and role of the key in use')
  me(@Req() { caller }: FastifyRequest): Caller | undefined {
    return caller;
  }

  @Get('keys')
  @Needs('admin')
  @ReturnsPage(ApiKey, 'List API keys by name, revoked ones too')
  list(@Query() page: PageQuery): Promise<Page<ApiKey>> {
    return this.store.apiKeys.list(page);
  }

  @Post('keys')
  @Needs('admin')
  @Idempotent()
  @Returns(NewApiKey, 'Create an API key', 201)
  async create(@Body() { name, role }: ApiKeyFields): Promise<NewApiKey> {
    const created = await this.store.apiKeys.create(name, role);
    if (!created) throw new ConflictException(`The name "${name}" is taken. A revoked key keeps its name.`);
    return created;
  }

  @Delete('keys/:id')
  @Needs('admin')
  @ReturnsNothing('Revoke an API key, by its name')
  async revoke(@Param() { id }: IdPath): Promise<void> {
    found(await this.store.apiKeys.revoke(id), 'key', id);
  }
}

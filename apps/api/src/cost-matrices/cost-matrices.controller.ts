import { type Page, Store } from '@haulplan/store';
import { Body, Controller, Delete, Get, Param, Post, Put, Query, type StreamableFile } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { IdPath, PageQuery } from '../http/common.dto';
import { itemsOf } from '../http/items.dto';
import { streamJson } from '../http/json-stream';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { withoutOwnId } from '../http/own-id';
import { found } from '../http/problems';
import { validated } from '../validation';
import { CostMatrixFields, CostMatrixItem, VersionQuery } from './cost-matrices.dto';
import { CostMatricesService } from './cost-matrices.service';
import { CostMatrix, CostMatrixVersion, StoredMatrices } from './cost-matrices.view';

const CostMatrixItems = itemsOf(CostMatrixItem, 'id');

@ApiTags('Cost matrices')
@Controller('v1/cost-matrices')
export class CostMatricesController {
  constructor(
    private readonly store: Store,
    private readonly matrices: CostMatricesService,
  ) {}

  @Get()
  @ReturnsPage(CostMatrixVersion, 'List the latest version of each cost matrix, without its costs')
  list(@Query() page: PageQuery): Promise<Page<CostMatrixVersion>> {
    return this.store.matrices.list(page);
  }

  @Post()
  @ApiBody({ type: CostMatrixItems })
  @Returns(StoredMatrices, 'Create or change many cost matrices')
  async upsert(@Body() body: unknown): Promise<StoredMatrices> {
    const items = await this.matrices.put(validated(CostMatrixItems, body).items, (position) => [
      'items',
      position,
    ]);
    return { count: items.length, items };
  }

  @Get(':id')
  @Returns(CostMatrix, 'Read a cost matrix with its costs')
  async read(@Param() { id }: IdPath, @Query() { version }: VersionQuery): Promise<StreamableFile> {
    return streamJson(await this.matrices.read(id, version));
  }

  @Get(':id/versions')
  @ReturnsPage(CostMatrixVersion, "List a cost matrix's versions, newest first")
  async versions(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<CostMatrixVersion>> {
    found(await this.store.matrices.exists(id), 'cost matrix', id);
    return this.store.matrices.listVersions(id, page);
  }

  @Put(':id')
  @ApiBody({ type: CostMatrixFields })
  @Returns(CostMatrixVersion, 'Create a cost matrix, or store a change as its next version')
  async put(@Param() { id }: IdPath, @Body() body: unknown): Promise<CostMatrixVersion> {
    const matrix = Object.assign(validated(CostMatrixFields, withoutOwnId(body, id)), { id });
    return (await this.matrices.put([matrix], () => []))[0];
  }

  @Delete(':id')
  @ReturnsNothing('Delete a cost matrix and its versions; past plans keep their costs')
  async delete(@Param() { id }: IdPath): Promise<void> {
    found(await this.store.matrices.delete(id), 'cost matrix', id);
  }
}

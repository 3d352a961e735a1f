import {
  CostMatrix,
  CostMatrixFields,
  CostMatrixItemList,
  CostMatrixSummary,
  CostMatrixVersion,
  CostRecipe,
  IdPath,
  type Page,
  PageQuery,
  StoredMatrices,
  validated,
  validatedTexts,
  VersionQuery,
  WaitQuery,
  withoutOwnId,
} from '@haulplan/contracts';
import { CostMatrices, found } from '@haulplan/dispatch';
import { Store } from '@haulplan/store';
import {
  Body,
  Controller,
  Delete,
  Get,
  Param,
  Post,
  Put,
  Query,
  Req,
  Res,
  type StreamableFile,
} from '@nestjs/common';
import { ApiBody, ApiExtraModels, ApiQuery, ApiResponse, ApiTags, refs } from '@nestjs/swagger';
import { isObject } from 'class-validator';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Needs } from '../access/needs';
import { BulkyIf, hasLargeMatrix } from '../bulk/bulky';
import { COST_MATRIX_FILES } from '../files/file-routes';
import { TakesFiles } from '../files/takes-files';
import { streamJson } from '../http/json-stream';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { Idempotent } from '../idempotency/idempotent';

@ApiTags('Cost matrices')
@Controller('v1/cost-matrices')
export class CostMatricesController {
  constructor(
    private readonly store: Store,
    private readonly matrices: CostMatrices,
  ) {}

  @Get()
  @Needs('read')
  @ReturnsPage(CostMatrixSummary, 'List the latest version of each cost matrix, without its costs')
  list(@Query() page: PageQuery): Promise<Page<CostMatrixSummary>> {
    return this.store.matrices.list(page);
  }

  @Post()
  @Needs('write')
  @Idempotent()
  @Returns(StoredMatrices, 'Create or change many cost matrices')
  async upsert(@Body() body: CostMatrixItemList): Promise<StoredMatrices> {
    const items = await this.matrices.put(body.items, (position) => ['items', position]);
    return { count: items.length, items };
  }

  @Get(':id')
  @Needs('read')
  @BulkyIf(hasLargeMatrix)
  @Returns(CostMatrix, 'Read a cost matrix with its costs')
  async read(@Param() { id }: IdPath, @Query() { version }: VersionQuery): Promise<StreamableFile> {
    return streamJson(await this.matrices.read(id, version));
  }

  @Get(':id/status')
  @Needs('read')
  @Returns(CostMatrixSummary, 'Read a cost matrix without its costs, or wait for its distances')
  status(@Param() { id }: IdPath, @Query() { wait }: WaitQuery): Promise<CostMatrixSummary> {
    return this.matrices.status(id, wait);
  }

  @Get(':id/versions')
  @Needs('read')
  @ReturnsPage(CostMatrixVersion, "List a cost matrix's versions, newest first")
  async versions(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<CostMatrixVersion>> {
    found(await this.store.matrices.find(id), 'cost matrix', id);
    return this.store.matrices.listVersions(id, page);
  }

  @Put(':id')
  @Needs('write')
  @TakesFiles(COST_MATRIX_FILES)
  @ApiExtraModels(CostMatrixFields, CostRecipe)
  @ApiBody({ schema: { oneOf: refs(CostMatrixFields, CostRecipe) } })
  @ApiQuery({ type: WaitQuery })
  @Returns(CostMatrixSummary, 'Store costs as the next version, or derive them from where the places are')
  @ApiResponse({ status: 202, description: 'Its road distances are being fetched.', type: CostMatrixSummary })
  async put(
    @Param() { id }: IdPath,
    @Body() body: unknown,
    @Req() { query }: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CostMatrixSummary> {
    const fields = withoutOwnId(body, id);
    if (!isObject(fields) || !('from' in fields)) {
      const [stored] = await this.matrices.put([{ ...validated(CostMatrixFields, fields), id }], () => []);
      return stored;
    }
    const { wait } = validatedTexts(WaitQuery, query);
    const matrix = await this.matrices.derive(id, validated(CostRecipe, fields), wait);
    if (matrix.derivation?.status !== 'ready') void reply.code(202);
    return matrix;
  }

  @Delete(':id')
  @Needs('write')
  @ReturnsNothing('Delete a cost matrix and its versions; past plans keep their costs')
  async delete(@Param() { id }: IdPath): Promise<void> {
    found(await this.store.matrices.delete(id), 'cost matrix', id);
  }
}

import { allItems, Store } from '@haulplan/store';
import { planWorkbook } from '@haulplan/tables';
import { Controller, Get, Param, StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import { IdPath } from '../http/common.dto';
import { found } from '../http/problems';
import { PlansService } from '../plans/plans.service';
import { attachment } from './attachment';
import { FILE, MEDIA_TYPES } from './openapi';

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class WorkbookController {
  constructor(
    private readonly store: Store,
    private readonly plans: PlansService,
  ) {}

  @Get('workbook')
  @ApiOperation({ summary: 'Download a plan as a workbook: summary, shipments, shortfalls and run sheets' })
  @ApiResponse({
    status: 200,
    description: 'An .xlsx file.',
    content: { [MEDIA_TYPES.xlsx]: { schema: FILE } },
  })
  async workbook(@Param() { id }: IdPath): Promise<StreamableFile> {
    const { serial, plan } = await this.plans.solved(id);
    const { rows } = this.store;
    const workbook = await planWorkbook({
      ...plan,
      result: found(plan.result, 'result of plan', id),
      shipments: await allItems((page) => rows.shipments(serial, page)),
      depots: await allItems((page) => rows.depots(serial, page)),
      customers: await allItems((page) => rows.customers(serial, page)),
      shortfalls: await allItems((page) => rows.shortfalls(serial, page)),
      trips: await allItems((page) => rows.trips(serial, page)),
    });
    return new StreamableFile(workbook, attachment(plan, null, 'xlsx'));
  }
}

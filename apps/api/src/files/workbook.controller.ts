import { IdPath } from '@haulplan/contracts';
import { Plans } from '@haulplan/dispatch';
import { planWorkbook } from '@haulplan/tables';
import { Controller, Get, Param, StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { BulkyIf, hasLargePlan } from '../bulk/bulky';
import { attachment } from './attachment';
import { FILE, MEDIA_TYPES } from './openapi';

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class WorkbookController {
  constructor(private readonly plans: Plans) {}

  @Get('workbook')
  @Needs('read')
  @BulkyIf(hasLargePlan)
  @ApiOperation({ summary: 'Download a plan as a workbook: summary, shipments, shortfalls and run sheets' })
  @ApiResponse({
    status: 200,
    description: 'An .xlsx file.',
    content: { [MEDIA_TYPES.xlsx]: { schema: FILE } },
  })
  async workbook(@Param() { id }: IdPath): Promise<StreamableFile> {
    const report = await this.plans.report(id);
    return new StreamableFile(await planWorkbook(report), attachment(report, null, 'xlsx'));
  }
}

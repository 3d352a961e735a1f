import type { Page } from '@haulplan/store';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Exports } from '../files/exports';
import { IdPath, PageQuery } from '../http/common.dto';
import { ReturnsPage } from '../http/operation';
import { CustomerPath, TaskPath } from './explanations.dto';
import { ExplanationsService } from './explanations.service';
import { Alternative, AlternativesHeading, Shortfall } from './explanations.view';

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class ExplanationsController {
  constructor(private readonly explanations: ExplanationsService) {}

  @Get('shortfalls')
  @Exports('shortfalls')
  @ReturnsPage(Shortfall, 'List each customer or task that is short, and why')
  shortfalls(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<Shortfall>> {
    return this.explanations.shortfalls(id, page);
  }

  @Get('customers/:customer/alternatives')
  @ReturnsPage(Alternative, 'List the depots that could serve a customer, best first', AlternativesHeading)
  depotsFor(
    @Param() { id, customer }: CustomerPath,
    @Query() page: PageQuery,
  ): Promise<Page<Alternative> & AlternativesHeading> {
    return this.explanations.alternatives(id, 'transportation', customer, page);
  }

  @Get('tasks/:task/alternatives')
  @ReturnsPage(Alternative, 'List the crews that could take a task, best first', AlternativesHeading)
  crewsFor(
    @Param() { id, task }: TaskPath,
    @Query() page: PageQuery,
  ): Promise<Page<Alternative> & AlternativesHeading> {
    return this.explanations.alternatives(id, 'assignment', task, page);
  }
}

import {
  Alternative,
  AlternativesHeading,
  CustomerPath,
  IdPath,
  type Page,
  PageQuery,
  Shortfall,
  TaskPath,
} from '@haulplan/contracts';
import { Explanations } from '@haulplan/dispatch';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { Exports } from '../files/exports';
import { ReturnsPage } from '../http/operation';

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class ExplanationsController {
  constructor(private readonly explanations: Explanations) {}

  @Get('shortfalls')
  @Needs('read')
  @Exports('shortfalls')
  @ReturnsPage(Shortfall, 'List each customer or task that is short, and why')
  shortfalls(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<Shortfall>> {
    return this.explanations.shortfalls(id, page);
  }

  @Get('customers/:customer/alternatives')
  @Needs('read')
  @ReturnsPage(Alternative, 'List the depots that could serve a customer, best first', AlternativesHeading)
  depotsFor(
    @Param() { id, customer }: CustomerPath,
    @Query() page: PageQuery,
  ): Promise<Page<Alternative> & AlternativesHeading> {
    return this.explanations.alternatives(id, 'transportation', customer, page);
  }

  @Get('tasks/:task/alternatives')
  @Needs('read')
  @ReturnsPage(Alternative, 'List the crews that could take a task, best first', AlternativesHeading)
  crewsFor(
    @Param() { id, task }: TaskPath,
    @Query() page: PageQuery,
  ): Promise<Page<Alternative> & AlternativesHeading> {
    return this.explanations.alternatives(id, 'assignment', task, page);
  }
}

import {
  IdPath,
  type Page,
  PageQuery,
  Schedule,
  ScheduleFields,
  ScheduleRun,
  validated,
  withoutOwnId,
} from '@haulplan/contracts';
import { type PreparePlan, Schedules } from '@haulplan/dispatch';
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { MakesPlan } from '../submissions/submit.interceptor';

@ApiTags('Schedules')
@Controller('v1/schedules')
export class SchedulesController {
  constructor(private readonly schedules: Schedules) {}

  @Get()
  @Needs('read')
  @ReturnsPage(Schedule, 'List schedules, by id')
  list(@Query() page: PageQuery): Promise<Page<Schedule>> {
    return this.schedules.list(page);
  }

  @Get(':id')
  @Needs('read')
  @Returns(Schedule, 'Read a schedule, with its next firings and its last plan')
  read(@Param() { id }: IdPath): Promise<Schedule> {
    return this.schedules.read(id);
  }

  @Put(':id')
  @Needs('write')
  @ApiBody({ type: ScheduleFields })
  @Returns(Schedule, 'Create or replace a schedule')
  put(@Param() { id }: IdPath, @Body() body: unknown): Promise<Schedule> {
    const fields = withoutOwnId(body, id, ['nextFirings', 'lastPlan']);
    return this.schedules.put(id, validated(ScheduleFields, fields));
  }

  @Delete(':id')
  @Needs('write')
  @ReturnsNothing('Delete a schedule; its plans stay')
  delete(@Param() { id }: IdPath): Promise<void> {
    return this.schedules.delete(id);
  }

  @Post(':id/pause')
  @Needs('write')
  @Returns(Schedule, 'Pause a schedule')
  pause(@Param() { id }: IdPath): Promise<Schedule> {
    return this.schedules.setPaused(id, true);
  }

  @Post(':id/resume')
  @Needs('write')
  @Returns(Schedule, 'Resume a schedule, from its next firing')
  resume(@Param() { id }: IdPath): Promise<Schedule> {
    return this.schedules.setPaused(id, false);
  }

  @Post(':id/runs')
  @Needs('write')
  @ApiBody({ type: ScheduleRun, required: false })
  @MakesPlan("Run a schedule now; the plan replaces that schedule's plan for the date")
  run(@Param() { id }: IdPath, @Body() body: unknown): PreparePlan {
    const { date } = validated(ScheduleRun, body ?? {});
    return () => this.schedules.prepareRun(id, date);
  }
}

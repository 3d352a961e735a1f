import type { Page, Plan } from '@haulplan/store';
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { IdPath, PageQuery } from '../http/common.dto';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { withoutOwnId } from '../http/own-id';
import { MakesPlan, type Submission, Submitted } from '../submissions/submission';
import { SubmissionsService } from '../submissions/submissions.service';
import { validated } from '../validation';
import { ScheduleFields, ScheduleRun } from './schedules.dto';
import { SchedulesService } from './schedules.service';
import { Schedule } from './schedules.view';

@ApiTags('Schedules')
@Controller('v1/schedules')
export class SchedulesController {
  constructor(
    private readonly schedules: SchedulesService,
    private readonly submissions: SubmissionsService,
  ) {}

  @Get()
  @ReturnsPage(Schedule, 'List schedules, by id')
  list(@Query() page: PageQuery): Promise<Page<Schedule>> {
    return this.schedules.list(page);
  }

  @Get(':id')
  @Returns(Schedule, 'Read a schedule, with its next firings and its last plan')
  read(@Param() { id }: IdPath): Promise<Schedule> {
    return this.schedules.read(id);
  }

  @Put(':id')
  @ApiBody({ type: ScheduleFields })
  @Returns(Schedule, 'Create or replace a schedule')
  put(@Param() { id }: IdPath, @Body() body: unknown): Promise<Schedule> {
    return this.schedules.put(
      id,
      validated(ScheduleFields, withoutOwnId(body, id, ['nextFirings', 'lastPlan'])),
    );
  }

  @Delete(':id')
  @ReturnsNothing('Delete a schedule; its plans stay')
  delete(@Param() { id }: IdPath): Promise<void> {
    return this.schedules.delete(id);
  }

  @Post(':id/pause')
  @Returns(Schedule, 'Pause a schedule')
  pause(@Param() { id }: IdPath): Promise<Schedule> {
    return this.schedules.setPaused(id, true);
  }

  @Post(':id/resume')
  @Returns(Schedule, 'Resume a schedule, from its next firing')
  resume(@Param() { id }: IdPath): Promise<Schedule> {
    return this.schedules.setPaused(id, false);
  }

  @Post(':id/runs')
  @ApiBody({ type: ScheduleRun, required: false })
  @MakesPlan("Run a schedule now; the plan replaces that schedule's plan for the date")
  run(@Submitted() submission: Submission, @Param() { id }: IdPath, @Body() body: unknown): Promise<Plan> {
    const { date } = validated(ScheduleRun, body ?? {});
    return this.submissions.submit(submission, () => this.schedules.freezeRun(id, date));
  }
}

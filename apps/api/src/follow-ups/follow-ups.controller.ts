import type { Plan } from '@haulplan/store';
import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { IdPath } from '../http/common.dto';
import { MakesPlan, type Submission, Submitted } from '../submissions/submission';
import { SubmissionsService } from '../submissions/submissions.service';
import { FollowUpsService } from './follow-ups.service';
import { Replan } from './replan.dto';
import { Staffing } from './staffing.dto';

@ApiTags('Planning')
@Controller('v1/plans/:id')
export class FollowUpsController {
  constructor(
    private readonly followUps: FollowUpsService,
    private readonly submissions: SubmissionsService,
  ) {}

  @Post('replans')
  @MakesPlan('Plan again with some changes')
  replan(
    @Submitted() submission: Submission,
    @Param() { id }: IdPath,
    @Body() replan: Replan,
  ): Promise<Plan> {
    return this.submissions.submit(submission, () => this.followUps.replan(id, replan));
  }

  @Post('crew-plans')
  @MakesPlan("Allocate crews to a dispatch plan's trucks")
  staff(
    @Submitted() submission: Submission,
    @Param() { id }: IdPath,
    @Body() staffing: Staffing,
  ): Promise<Plan> {
    return this.submissions.submit(submission, () => this.followUps.staff(id, staffing));
  }
}

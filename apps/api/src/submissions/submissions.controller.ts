import {
  AssignmentProblem,
  DispatchRunRequest,
  IdPath,
  Replan,
  RoutingProblem,
  Staffing,
  TransportationProblem,
} from '@haulplan/contracts';
import { CrewPlans, DispatchRuns, planOfProblem, type PreparePlan, Replans } from '@haulplan/dispatch';
import { assignmentInput, routingInput, transportationInput } from '@haulplan/planning';
import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { ASSIGNMENT_FILES, CREW_FILES, ROUTING_FILES, TRANSPORTATION_FILES } from '../files/file-routes';
import { TakesFiles } from '../files/takes-files';
import { MakesPlan } from './submit.interceptor';

@ApiTags('Planning')
@Controller('v1')
export class SubmissionsController {
  constructor(private readonly runs: DispatchRuns) {}

  @Post('transportation-problems')
  @Needs('write')
  @MakesPlan('Plan shipments from depots to customers')
  @TakesFiles(TRANSPORTATION_FILES)
  transportation(@Body() problem: TransportationProblem): PreparePlan {
    return () => planOfProblem(problem, transportationInput);
  }

  @Post('assignment-problems')
  @Needs('write')
  @MakesPlan('Allocate crews to tasks')
  @TakesFiles(ASSIGNMENT_FILES)
  assignment(@Body() problem: AssignmentProblem): PreparePlan {
    return () => planOfProblem(problem, assignmentInput);
  }

  @Post('routing-problems')
  @Needs('write')
  @MakesPlan('Plan what each truck drives, and when')
  @TakesFiles(ROUTING_FILES)
  routing(@Body() problem: RoutingProblem): PreparePlan {
    return () => planOfProblem(problem, routingInput);
  }

  @Post('dispatch-runs')
  @Needs('write')
  @MakesPlan('Plan a day from the stored depots, customers, orders, trucks and costs')
  dispatch(@Body() run: DispatchRunRequest): PreparePlan {
    return () => this.runs.prepare(run);
  }
}

@ApiTags('Planning')
@Controller('v1/plans/:id')
export class FollowUpsController {
  constructor(
    private readonly replans: Replans,
    private readonly crewPlans: CrewPlans,
  ) {}

  @Post('replans')
  @Needs('write')
  @MakesPlan('Plan again with some changes')
  replan(@Param() { id }: IdPath, @Body() replan: Replan): PreparePlan {
    return () => this.replans.prepare(id, replan);
  }

  @Post('crew-plans')
  @Needs('write')
  @MakesPlan("Allocate crews to a dispatch plan's trucks")
  @TakesFiles(CREW_FILES)
  staff(@Param() { id }: IdPath, @Body() staffing: Staffing): PreparePlan {
    return () => this.crewPlans.prepare(id, staffing);
  }
}

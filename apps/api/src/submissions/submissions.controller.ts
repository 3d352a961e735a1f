import { freezeRun, type Services } from '@haulplan/dispatch';
import { assignmentInput, transportationInput } from '@haulplan/planning';
import type { Plan } from '@haulplan/store';
import { Body, Controller, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ASSIGNMENT_FILES, TRANSPORTATION_FILES } from '../files/file-routes';
import { TakesFiles } from '../files/takes-files';
import { SERVICES } from '../tokens';
import { MakesPlan, type Submission, Submitted } from './submission';
import { AssignmentProblem, DispatchRunRequest, TransportationProblem } from './submissions.dto';
import { planOfInput, SubmissionsService } from './submissions.service';

@ApiTags('Planning')
@Controller('v1')
export class SubmissionsController {
  constructor(
    @Inject(SERVICES) private readonly services: Services,
    private readonly submissions: SubmissionsService,
  ) {}

  @Post('transportation-problems')
  @TakesFiles(TRANSPORTATION_FILES)
  @MakesPlan('Plan shipments from depots to customers')
  transportation(
    @Submitted() submission: Submission,
    @Body() { label, timeLimitSeconds, ...problem }: TransportationProblem,
  ): Promise<Plan> {
    return this.submissions.submit(submission, () =>
      planOfInput(transportationInput(problem), { label, timeLimitSeconds }),
    );
  }

  @Post('assignment-problems')
  @TakesFiles(ASSIGNMENT_FILES)
  @MakesPlan('Allocate crews to tasks')
  assignment(
    @Submitted() submission: Submission,
    @Body() { label, timeLimitSeconds, ...problem }: AssignmentProblem,
  ): Promise<Plan> {
    return this.submissions.submit(submission, () =>
      planOfInput(assignmentInput(problem), { label, timeLimitSeconds }),
    );
  }

  @Post('dispatch-runs')
  @MakesPlan('Plan a day from the stored depots, customers, orders, trucks and costs')
  dispatch(@Submitted() submission: Submission, @Body() run: DispatchRunRequest): Promise<Plan> {
    return this.submissions.submit(submission, () => freezeRun(this.services, run));
  }
}

import { asSubmitted, WORDS } from '@haulplan/planning';
import { type Page, pageOf, Store } from '@haulplan/store';
import { Controller, Get, GoneException, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Exports } from '../files/exports';
import { IdPath, PageQuery } from '../http/common.dto';
import { streamJson } from '../http/json-stream';
import { Returns, ReturnsOneOf, ReturnsPage } from '../http/operation';
import { AssignmentProblem, TransportationProblem } from '../submissions/submissions.dto';
import { ComparisonPath, WaitQuery } from './plans.dto';
import { PlansService } from './plans.service';
import { Comparison, LaneChange, Plan } from './plans.view';
import { TraceStep, TraceSummary } from './trace.view';

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class PlansController {
  constructor(
    private readonly store: Store,
    private readonly plans: PlansService,
  ) {}

  @Get()
  @Returns(Plan, 'Read a plan, or wait for it')
  read(@Param() { id }: IdPath, @Query() { wait = 0 }: WaitQuery): Promise<Plan> {
    return this.plans.waitFor(id, wait);
  }

  @Post('cancel')
  @Returns(Plan, 'Cancel a plan that is queued or running')
  cancel(@Param() { id }: IdPath): Promise<Plan> {
    return this.plans.cancel(id);
  }

  @Post('adopt')
  @Returns(Plan, 'Make a plan the current one for its date and schedule')
  adopt(@Param() { id }: IdPath): Promise<Plan> {
    return this.plans.adopt(id);
  }

  @Post('withdraw')
  @Returns(Plan, 'Stop a plan from counting as current; it stays in the history')
  withdraw(@Param() { id }: IdPath): Promise<Plan> {
    return this.plans.withdraw(id);
  }

  @Get('input')
  @ReturnsOneOf(
    [TransportationProblem, AssignmentProblem],
    'Read the problem as solved, in the form that can be submitted again',
  )
  async input(@Param() { id }: IdPath): Promise<StreamableFile> {
    const stored = await this.plans.get(id);
    return streamJson({
      ...asSubmitted(await this.plans.inputOf(stored)),
      label: stored.plan.label ?? undefined,
    });
  }

  @Get('trace')
  @Exports('trace')
  @ReturnsPage(TraceStep, "List the solver's steps", TraceSummary)
  async trace(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<TraceStep> & TraceSummary> {
    const { serial } = await this.plans.solved(id);
    const trace = await this.store.traces.read(serial, page);
    if (!trace)
      throw new GoneException('This trace was deleted, because it was past HAULPLAN_KEEP_TRACES_DAYS.');
    return trace;
  }

  @Get('comparison/:baseId')
  @ReturnsPage(
    LaneChange,
    'List how this plan differs from another, the greatest effect on the cost first',
    Comparison,
  )
  async compare(
    @Param() { id, baseId }: ComparisonPath,
    @Query() page: PageQuery,
  ): Promise<Page<LaneChange> & Comparison> {
    const { kind, lanes, ...comparison } = await this.plans.compare(id, baseId);
    const words = WORDS[kind];
    const named = lanes.map(({ depot, customer, ...change }) => ({
      [words.depot]: depot,
      [words.customer]: customer,
      ...change,
    }));
    return { ...comparison, ...pageOf(named, page) };
  }
}

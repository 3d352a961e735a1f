import {
  AdoptionQuery,
  AssignmentProblem,
  Comparison,
  ComparisonPath,
  IdPath,
  LaneChange,
  type Page,
  PageQuery,
  Plan,
  RoutingProblem,
  TraceStep,
  TraceSummary,
  TransportationProblem,
  TruckCrews,
  WaitQuery,
} from '@haulplan/contracts';
import { Comparisons, DISPATCH_KINDS, Plans } from '@haulplan/dispatch';
import { asSubmitted, isRouting, routingAsSubmitted } from '@haulplan/planning';
import { pageOf, Store } from '@haulplan/store';
import { Controller, Get, GoneException, Param, Post, Query, Req, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Needs } from '../access/needs';
import { BulkyIf, hasLargePlan } from '../bulk/bulky';
import { Exports } from '../files/exports';
import { streamJson } from '../http/json-stream';
import { Returns, ReturnsOneOf, ReturnsPage } from '../http/operation';

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class PlansController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly comparisons: Comparisons,
  ) {}

  @Get()
  @Needs('read')
  @Returns(Plan, 'Read a plan, or wait for it')
  read(@Param() { id }: IdPath, @Query() { wait = 0 }: WaitQuery): Promise<Plan> {
    return this.plans.waitFor(id, wait);
  }

  @Post('cancel')
  @Needs('write')
  @Returns(Plan, 'Cancel a plan that is queued or running')
  cancel(@Param() { id }: IdPath): Promise<Plan> {
    return this.plans.cancel(id);
  }

  @Post('finish')
  @Needs('write')
  @Returns(Plan, 'End a search for routes or a roster now, and keep its best plan')
  finish(@Param() { id }: IdPath): Promise<Plan> {
    return this.plans.finish(id);
  }

  @Post('adopt')
  @Needs('write')
  @Returns(Plan, 'Make a plan the current one for its date and schedule')
  adopt(
    @Param() { id }: IdPath,
    @Query() { replaces }: AdoptionQuery,
    @Req() { caller }: FastifyRequest,
  ): Promise<Plan> {
    return this.plans.adopt(id, { by: caller?.name, replaces });
  }

  @Post('withdraw')
  @Needs('write')
  @Returns(Plan, 'Stop a plan from being current; it stays in the history')
  withdraw(@Param() { id }: IdPath): Promise<Plan> {
    return this.plans.withdraw(id);
  }

  @Get('truck-crews')
  @Needs('read')
  @ReturnsPage(
    TruckCrews,
    "List each truck's crews, by the latest crew plan of this plan or of one that it revises",
  )
  async truckCrews(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<TruckCrews>> {
    const { plan } = await this.plans.solved(id, ...DISPATCH_KINDS);
    return pageOf(
      Array.from(await this.store.crews.crewsOf(plan), ([truck, crews]) => ({ truck, crews })),
      page,
    );
  }

  @Get('input')
  @Needs('read')
  @ReturnsOneOf(
    [TransportationProblem, AssignmentProblem, RoutingProblem],
    'Read the problem as solved, in the form that can be submitted again',
  )
  @BulkyIf(hasLargePlan)
  async input(@Param() { id }: IdPath): Promise<StreamableFile> {
    const stored = await this.plans.get(id);
    const input = await this.plans.inputOf(stored);
    return streamJson({
      ...(isRouting(input) ? routingAsSubmitted(input) : asSubmitted(input)),
      label: stored.plan.label ?? undefined,
    });
  }

  @Get('trace')
  @Needs('read')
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
  @Needs('read')
  @ReturnsPage(
    LaneChange,
    'List how this plan differs from another, the greatest effect on the cost first',
    Comparison,
  )
  compare(
    @Param() { id, baseId }: ComparisonPath,
    @Query() page: PageQuery,
  ): Promise<Page<LaneChange> & Comparison> {
    return this.comparisons.lanes(id, baseId, page);
  }
}

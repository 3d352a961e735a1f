import {
  ComparisonPath,
  IdPath,
  OrderMove,
  type Page,
  PageQuery,
  PlanOrder,
  Violation,
} from '@haulplan/contracts';
import { Comparisons, Plans } from '@haulplan/dispatch';
import { pageOf, Store } from '@haulplan/store';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { ReturnsPage } from '../http/operation';

/** The lists that only a routing plan has. */
@ApiTags('Plans')
@Controller('v1/plans/:id')
export class RoutesController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly comparisons: Comparisons,
  ) {}

  @Get('orders')
  @Needs('read')
  @ReturnsPage(PlanOrder, "List a routing plan's orders, each with what became of it")
  async orders(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<PlanOrder>> {
    return pageOf(await this.plans.ordersOf(await this.plans.solved(id, 'routing')), page);
  }

  @Get('violations')
  @Needs('read')
  @ReturnsPage(Violation, 'List the rules that your own sequences, or trips under way, break')
  async violations(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<Violation>> {
    const { serial } = await this.plans.solved(id, 'routing');
    return this.store.rows.violations(serial, page);
  }

  @Get('comparison/:baseId/orders')
  @Needs('read')
  @ReturnsPage(OrderMove, 'List the orders that changed truck or time between two routing plans')
  moves(@Param() { id, baseId }: ComparisonPath, @Query() page: PageQuery): Promise<Page<OrderMove>> {
    return this.comparisons.orders(id, baseId, page);
  }
}

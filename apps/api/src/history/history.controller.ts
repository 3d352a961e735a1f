import { type Page, Store } from '@haulplan/store';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ReturnsPage } from '../http/operation';
import { Plan } from '../plans/plans.view';
import { PastShipmentsQuery, PlansQuery, TotalsQuery } from './history.dto';
import { PastShipment, Total } from './history.view';

@ApiTags('History')
@Controller('v1')
export class HistoryController {
  constructor(private readonly store: Store) {}

  @Get('plans')
  @ReturnsPage(Plan, 'List plans, newest first')
  plans(@Query() query: PlansQuery): Promise<Page<Plan>> {
    return this.store.history.plans(query, query);
  }

  @Get('shipments')
  @ReturnsPage(
    PastShipment,
    'List shipments across plans, newest plan first; what-ifs and replaced plans only with current=false',
  )
  shipments(@Query() query: PastShipmentsQuery): Promise<Page<PastShipment>> {
    return this.store.history.shipments(query, query);
  }

  @Get('totals')
  @ReturnsPage(Total, 'Add up the current plans by day, depot or customer')
  totals(@Query() query: TotalsQuery): Promise<Page<Total>> {
    return this.store.totals.list(query, query);
  }
}

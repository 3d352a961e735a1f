import {
  type Page,
  PastShipment,
  PastShipmentsQuery,
  PastStop,
  PastStopsQuery,
  PastTrip,
  PastTripsQuery,
  Plan,
  PlansQuery,
  Total,
  TotalsHeading,
  TotalsQuery,
} from '@haulplan/contracts';
import { Store } from '@haulplan/store';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { ReturnsPage } from '../http/operation';

@ApiTags('History')
@Controller('v1')
export class HistoryController {
  constructor(private readonly store: Store) {}

  @Get('plans')
  @Needs('read')
  @ReturnsPage(Plan, 'List plans, newest first')
  plans(@Query() query: PlansQuery): Promise<Page<Plan>> {
    return this.store.history.plans(query);
  }

  @Get('shipments')
  @Needs('read')
  @ReturnsPage(
    PastShipment,
    'List shipments across plans, newest plan first; what-ifs and replaced plans only with current=false',
  )
  shipments(@Query() query: PastShipmentsQuery): Promise<Page<PastShipment>> {
    return this.store.history.shipments(query);
  }

  @Get('trips')
  @Needs('read')
  @ReturnsPage(
    PastTrip,
    'List trips across plans, newest first; what-ifs and replaced plans only with current=false',
  )
  trips(@Query() query: PastTripsQuery): Promise<Page<PastTrip>> {
    return this.store.history.trips(query);
  }

  @Get('stops')
  @Needs('read')
  @ReturnsPage(
    PastStop,
    "List routing plans' stops, a row for each order; what-ifs and replaced plans only with current=false",
  )
  stops(@Query() query: PastStopsQuery): Promise<Page<PastStop>> {
    return this.store.history.stops(query);
  }

  @Get('totals')
  @Needs('read')
  @ReturnsPage(Total, 'Add up the current plans by day, depot, customer or truck', TotalsHeading)
  async totals(@Query() query: TotalsQuery): Promise<Page<Total> & TotalsHeading> {
    const page = await this.store.totals.list(query);
    const warnings = await this.store.currentPlans.doubleCountWarnings(query);
    return warnings.length > 0 ? { ...page, warnings } : page;
  }
}

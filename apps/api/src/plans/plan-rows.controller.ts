import {
  Assignment,
  IdPath,
  type Page,
  PageQuery,
  PlanCrew,
  PlanCustomer,
  PlanDepot,
  PlanTask,
  Shipment,
  ShipmentsQuery,
  Trip,
  TripsQuery,
} from '@haulplan/contracts';
import { DISPATCH_KINDS, Plans } from '@haulplan/dispatch';
import { limitOf } from '@haulplan/planning';
import { Store } from '@haulplan/store';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { Exports } from '../files/exports';
import { ReturnsPage } from '../http/operation';

const mapped = <Row, Item>(page: Page<Row>, itemOf: (row: Row) => Item): Page<Item> => ({
  ...page,
  items: page.items.map(itemOf),
});

@ApiTags('Plans')
@Controller('v1/plans/:id')
export class PlanRowsController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  @Get('shipments')
  @Needs('read')
  @Exports('shipments')
  @ReturnsPage(Shipment, 'List what each depot sends to each customer')
  async shipments(@Param() { id }: IdPath, @Query() query: ShipmentsQuery): Promise<Page<Shipment>> {
    const { serial } = await this.plans.solved(id, ...DISPATCH_KINDS);
    return this.store.rows.shipments(serial, query, query);
  }

  @Get('depots')
  @Needs('read')
  @Exports('depots')
  @ReturnsPage(PlanDepot, "List each depot's use and price")
  async depots(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<PlanDepot>> {
    const { serial, plan } = await this.plans.solved(id, ...DISPATCH_KINDS);
    return mapped(await this.store.rows.depots(serial, page), (depot) => ({
      ...depot,
      limitedBy: plan.kind === 'routing' ? null : limitOf(depot),
    }));
  }

  @Get('customers')
  @Needs('read')
  @Exports('customers')
  @ReturnsPage(PlanCustomer, 'List what each customer gets, and its price')
  async customers(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<PlanCustomer>> {
    const { serial } = await this.plans.solved(id, ...DISPATCH_KINDS);
    return this.store.rows.customers(serial, page);
  }

  @Get('trips')
  @Needs('read')
  @Exports('trips')
  @ReturnsPage(Trip, "List each truck's trips, with their stops in driving order")
  async trips(@Param() { id }: IdPath, @Query() query: TripsQuery): Promise<Page<Trip>> {
    const { serial } = await this.plans.solved(id, ...DISPATCH_KINDS);
    return this.store.rows.trips(serial, query, query);
  }

  @Get('assignments')
  @Needs('read')
  @Exports('assignments')
  @ReturnsPage(Assignment, 'List which crew takes which task')
  async assignments(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<Assignment>> {
    const { serial } = await this.plans.solved(id, 'assignment');
    return mapped(await this.store.rows.shipments(serial, page), ({ depot, customer, cost }) => ({
      crew: depot,
      task: customer,
      cost,
    }));
  }

  @Get('crews')
  @Needs('read')
  @Exports('crews')
  @ReturnsPage(PlanCrew, "List each crew's use and price")
  async crews(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<PlanCrew>> {
    const { serial } = await this.plans.solved(id, 'assignment');
    return mapped(
      await this.store.rows.depots(serial, page),
      ({ supply, shipped, stock, fleetCapacity, ...crew }) => ({
        ...crew,
        capacity: supply,
        assigned: shipped,
      }),
    );
  }

  @Get('tasks')
  @Needs('read')
  @Exports('tasks')
  @ReturnsPage(PlanTask, 'List how each task is staffed, and its price')
  async tasks(@Param() { id }: IdPath, @Query() page: PageQuery): Promise<Page<PlanTask>> {
    const { serial } = await this.plans.solved(id, 'assignment');
    return mapped(await this.store.rows.customers(serial, page), ({ demand, served, ...task }) => ({
      ...task,
      crewsNeeded: demand,
      assigned: served,
    }));
  }
}

import {
  DatePath,
  DeliveredOrder,
  OrderFields,
  OrderList,
  OrderPath,
  type Page,
  PageQuery,
  type Reading,
  StoredOrder,
  StoredOrders,
  validated,
  withoutOwnId,
} from '@haulplan/contracts';
import { found, Orders } from '@haulplan/dispatch';
import { Store } from '@haulplan/store';
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import type { FileRoute } from '../files/file-route';
import { listReader } from '../files/file-routes';
import { TakesFiles } from '../files/takes-files';
import { UploadReading } from '../files/upload-reading';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { Idempotent } from '../idempotency/idempotent';

const ORDER_FILES: FileRoute<OrderList> = {
  dto: OrderList,
  read: listReader('orders'),
  check: (list, store) => Orders.checked(list, store),
};

@ApiTags('Days')
@Controller('v1/days/:date/orders')
export class OrdersController {
  constructor(
    private readonly store: Store,
    private readonly orders: Orders,
  ) {}

  @Get()
  @Needs('read')
  @ReturnsPage(StoredOrder, "List a date's orders")
  list(@Param() { date }: DatePath, @Query() page: PageQuery): Promise<Page<StoredOrder>> {
    return this.store.days.orders.list(date, page);
  }

  @Put()
  @Needs('write')
  @TakesFiles(ORDER_FILES)
  @Returns(StoredOrders, "Replace all of a date's orders")
  put(
    @Param() { date }: DatePath,
    @Body() list: OrderList,
    @UploadReading() reading?: Reading,
  ): Promise<StoredOrders> {
    return this.orders.storeAll('replace', date, list, reading);
  }

  @Post()
  @Needs('write')
  @Idempotent()
  @TakesFiles(ORDER_FILES)
  @Returns(StoredOrders, "Add to a date's orders, replacing only those that have the same id")
  add(
    @Param() { date }: DatePath,
    @Body() list: OrderList,
    @UploadReading() reading?: Reading,
  ): Promise<StoredOrders> {
    return this.orders.storeAll('add', date, list, reading);
  }

  @Delete()
  @Needs('write')
  @ReturnsNothing("Clear a date's orders")
  delete(@Param() { date }: DatePath): Promise<void> {
    return this.store.days.orders.replace(date, []);
  }

  @Get(':id')
  @Needs('read')
  @Returns(DeliveredOrder, 'Read an order, and when it arrives by the current plan')
  readOne(@Param() { date, id }: OrderPath): Promise<DeliveredOrder> {
    return this.orders.read(date, id);
  }

  @Put(':id')
  @Needs('write')
  @ApiBody({ type: OrderFields })
  @Returns(StoredOrder, 'Create or replace an order')
  putOne(@Param() { date, id }: OrderPath, @Body() body: unknown): Promise<StoredOrder> {
    return this.orders.put(date, id, validated(OrderFields, withoutOwnId(body, id, ['deliveries'])));
  }

  @Delete(':id')
  @Needs('write')
  @ReturnsNothing('Delete an order; the plans that have it keep it')
  async deleteOne(@Param() { date, id }: OrderPath): Promise<void> {
    found(await this.store.days.orders.remove(date, id), `order on ${date} with the id`, id);
  }
}

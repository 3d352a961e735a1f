import {
  DatePath,
  type Page,
  PageQuery,
  type Reading,
  Stock,
  StockList,
  Stored,
  TruckOutage,
  TruckOutageList,
  validated,
} from '@haulplan/contracts';
import { requireKnown } from '@haulplan/dispatch';
import { DayList, Store } from '@haulplan/store';
import {
  applyDecorators,
  Body,
  Controller,
  Delete,
  Get,
  Injectable,
  Param,
  Post,
  Put,
  Query,
  type Type,
} from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { listReader } from '../files/file-routes';
import { TakesFiles } from '../files/takes-files';
import { UploadReading } from '../files/upload-reading';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { Idempotent } from '../idempotency/idempotent';

interface Resource<Noun, Item extends object> {
  title: string;
  item: Type<Item>;
  list: Type<{ items: Item[] }>;
  /** The field that names something stored. */
  about: Noun;
  /** What an added item shares with the one that it replaces. */
  same: string;
  /** The list that a file is read as, if the route takes files. */
  fromFiles?: 'stock';
  listIn: (store: Store) => DayList<Item>;
}

function dayListController<Noun extends 'depot' | 'truck', Item extends Record<Noun, string>>({
  title,
  item,
  list,
  about,
  same,
  fromFiles,
  listIn,
}: Resource<Noun, Item>): Type<object> {
  const check = ({ items }: { items: Item[] }, store: Store) =>
    requireKnown(store, about, items, (position) => ['items', position]);
  const MayTakeFiles = fromFiles
    ? TakesFiles({ dto: list, read: listReader(fromFiles), check })
    : applyDecorators();

  @Injectable()
  class DayListController {
    constructor(private readonly store: Store) {}

    @Get()
    @Needs('read')
    @ReturnsPage(item, `List a date's ${title}`)
    list(@Param() { date }: DatePath, @Query() page: PageQuery): Promise<Page<Item>> {
      return listIn(this.store).list(date, page);
    }

    @Put()
    @Needs('write')
    @ApiBody({ type: list })
    @MayTakeFiles
    @Returns(Stored, `Replace all of a date's ${title}`)
    async put(
      @Param() { date }: DatePath,
      @Body() body: unknown,
      @UploadReading() reading?: Reading,
    ): Promise<Stored> {
      const { items } = validated(list, body);
      await check({ items }, this.store);
      await listIn(this.store).replace(date, items, reading);
      return { count: items.length };
    }

    @Post()
    @Needs('write')
    @Idempotent()
    @ApiBody({ type: list })
    @MayTakeFiles
    @Returns(Stored, `Add to a date's ${title}, replacing only what names the same ${same}`)
    async add(
      @Param() { date }: DatePath,
      @Body() body: unknown,
      @UploadReading() reading?: Reading,
    ): Promise<Stored> {
      const { items } = validated(list, body);
      await check({ items }, this.store);
      await listIn(this.store).add(date, items, reading);
      return { count: items.length };
    }

    @Delete()
    @Needs('write')
    @ReturnsNothing(`Clear a date's ${title}`)
    delete(@Param() { date }: DatePath): Promise<void> {
      return listIn(this.store).replace(date, []);
    }
  }
  return DayListController;
}

@ApiTags('Days')
@Controller('v1/days/:date/stock')
export class StockController extends dayListController({
  title: 'stock',
  item: Stock,
  list: StockList,
  about: 'depot',
  same: 'depot and product',
  fromFiles: 'stock',
  listIn: (store) => store.days.stock,
}) {}

@ApiTags('Days')
@Controller('v1/days/:date/out-of-service')
export class OutOfServiceController extends dayListController({
  title: 'trucks out of service',
  item: TruckOutage,
  list: TruckOutageList,
  about: 'truck',
  same: 'truck',
  listIn: (store) => store.days.outages,
}) {}

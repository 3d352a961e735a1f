import { DatePath, IdPath, StoredReadings } from '@haulplan/contracts';
import { Plans } from '@haulplan/dispatch';
import { Store } from '@haulplan/store';
import { Controller, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { Returns } from '../http/operation';

@ApiTags('Files')
@Controller('v1')
export class ReadingsController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  @Get('days/:date/readings')
  @Needs('read')
  @Returns(StoredReadings, "See how the files of a date's orders and stock were read")
  async ofDay(@Param() { date }: DatePath): Promise<StoredReadings> {
    return { items: await this.store.readings.ofDay(date), nextCursor: null };
  }

  @Get('plans/:id/readings')
  @Needs('read')
  @Returns(StoredReadings, 'See how the files behind a plan were read')
  async ofPlan(@Param() { id }: IdPath): Promise<StoredReadings> {
    const { serial } = await this.plans.get(id);
    return { items: await this.store.readings.ofPlan(serial), nextCursor: null };
  }
}

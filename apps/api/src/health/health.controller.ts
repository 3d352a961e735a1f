import { Liveness, Readiness } from '@haulplan/contracts';
import { whyNotReady } from '@haulplan/dispatch';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { OpenToAll } from '../access/needs';
import { Returns } from '../http/operation';

@ApiTags('Health')
@Controller('health')
export class HealthController {
  constructor(
    private readonly store: Store,
    private readonly queue: JobQueue,
  ) {}

  @Get('live')
  @OpenToAll()
  @Returns(Liveness, 'Check that the process answers')
  live(): Liveness {
    return { status: 'ok' };
  }

  @Get('ready')
  @OpenToAll()
  @Returns(Readiness, 'Check that the database and the queue answer')
  async ready(): Promise<Readiness> {
    const fault = await whyNotReady(this.store, this.queue);
    if (fault) throw new ServiceUnavailableException(fault);
    return { status: 'ok', queue: this.queue.backendName };
  }
}

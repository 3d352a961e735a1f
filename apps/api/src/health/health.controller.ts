import { Liveness, Readiness } from '@haulplan/contracts';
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
    const checks = await Promise.allSettled([this.store.ping(), this.queue.ping()]);
    const down = ['the database', 'the queue'].filter((_, at) => checks[at].status === 'rejected');
    if (down.length > 0)
      throw new ServiceUnavailableException(`Not ready: ${down.join(' and ')} cannot be reached.`);
    return { status: 'ok', queue: this.queue.backendName };
  }
}

import { Config, Logger } from '@haulplan/config';
import { Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';

const DAY_MS = 86_400_000;
const KEEP_ANSWERS_DAYS = 7;

@Injectable()
export class Retention {
  constructor(
    private readonly config: Config,
    private readonly log: Logger,
    private readonly store: Store,
  ) {}

  /** Deletes what is past its time. Plans and traces have no such time, unless one is set. */
  async apply(signal: AbortSignal): Promise<void> {
    const { store, config, log } = this;
    await store.roadLegs.forget(new Date(Date.now() - config.osrmKeepDays * DAY_MS));
    await store.requests.forget(new Date(Date.now() - KEEP_ANSWERS_DAYS * DAY_MS));
    const rules = [
      { what: 'plans', days: config.keepPlansDays, method: 'deletePlans' },
      { what: 'traces', days: config.keepTracesDays, method: 'deleteTraces' },
    ] as const;
    for (const { what, days, method } of rules) {
      if (days === undefined) continue;
      const before = new Date(Date.now() - days * DAY_MS);
      let deleted = 0;
      let batch = 0;
      do deleted += batch = await store.retention[method](before);
      while (batch > 0 && !signal.aborted);
      if (deleted > 0) log.info({ deleted, before }, `old ${what} deleted`);
    }
  }
}

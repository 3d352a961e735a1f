import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, messageOf } from '@haulplan/config';
import { Derivation } from '@haulplan/contracts';
import { deriveMatrix } from '@haulplan/planning';
import { JobQueue } from '@haulplan/queue';
import { isUnavailable, Store } from '@haulplan/store';
import { greatCircles } from '@haulplan/travel';
import { Injectable } from '@nestjs/common';
import { Roads } from '../roads/roads';

const REPORT_MS = 500;
const POLL_MS = 50;

@Injectable()
export class MatrixBuilds {
  constructor(
    private readonly log: Logger,
    private readonly store: Store,
    private readonly queue: JobQueue,
    private readonly roads: Roads,
  ) {}

  /** Brings a derived matrix up to date, unless another process is doing so. A failure is kept with the matrix. */
  async build(id: string, stop?: AbortSignal): Promise<void> {
    const { store, log } = this;
    const { derivations } = store;
    const build = await derivations.claim(id);
    if (!build) return;
    const unwanted = new AbortController();
    const signal = stop ? AbortSignal.any([stop, unwanted.signal]) : unwanted.signal;
    let progress: [done: number, total: number] = [0, 0];
    let reported: Promise<unknown> | undefined;
    const reporting = setInterval(() => {
      reported = derivations.report(build, ...progress).then(
        (isWanted) => isWanted || unwanted.abort(),
        () => undefined,
      );
    }, REPORT_MS);
    try {
      const places = await store.days.snapshot(undefined);
      const previous = build.refresh ? null : await derivations.latest(id);
      const distances = build.recipe.from === 'osrm' ? this.roads.kilometres(signal) : greatCircles;
      const derived = await deriveMatrix(
        build.recipe,
        places,
        previous,
        distances,
        (...tiles) => (progress = tiles),
      );
      await derivations.finish(build, derived);
      if (derived.table) log.info({ costMatrix: id, tiles: progress[1] }, 'cost matrix built');
    } catch (error) {
      if (signal.aborted || isUnavailable(error)) return;
      log.error({ err: error, costMatrix: id }, 'a cost matrix could not be built');
      await derivations.fail(build, messageOf(error));
    } finally {
      clearInterval(reporting);
      unwanted.abort();
      await reported;
      await derivations.release(build);
    }
  }

  /** Waits for a derived matrix to catch up with the places. Null if the matrix is not derived. */
  async settle(id: string, seconds: number): Promise<Derivation | null> {
    const { store, queue } = this;
    const deadline = Date.now() + seconds * 1000;
    let state = await store.derivations.state(id);
    if (state?.status === 'building' && state.from === 'osrm')
      void queue.add('matrices', await store.derivations.due());
    while (state?.status === 'building' && Date.now() < deadline) {
      if (state.from === 'coordinates') await this.build(id);
      state = await store.derivations.state(id);
      if (state?.status === 'building') await sleep(POLL_MS);
    }
    return state;
  }
}

import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import { type Config, messageOf } from '@haulplan/config';
import { deriveMatrix, type Distances, greatCircles, type Recipe } from '@haulplan/planning';
import { type DerivationState, isUnavailable } from '@haulplan/store';
import type { Services } from '../services';
import { Osrm } from './osrm';

export const NO_OSRM = 'Road distances need an OSRM server. Set OSRM_URL to its address.';

const REPORT_MS = 500;
const POLL_MS = 50;

function distancesFor({ from }: Recipe, config: Config, signal: AbortSignal): Distances {
  if (from === 'coordinates') {
    // Requests are answered between the tiles.
    return { ...greatCircles, measure: (tile) => breathe().then(() => greatCircles.measure(tile)) };
  }
  if (config.osrmUrl === undefined) throw new Error(NO_OSRM);
  return new Osrm(config.osrmUrl, config, signal);
}

/** Brings a derived matrix up to date, unless another process is doing so. A failure is kept with the matrix. */
export async function buildMatrix(
  { store, config, log }: Services,
  id: string,
  stop?: AbortSignal,
): Promise<void> {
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
    const previous = await derivations.latest(id);
    const distances = distancesFor(build.recipe, config, signal);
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
export async function settleMatrix(
  services: Services,
  id: string,
  seconds: number,
): Promise<DerivationState | null> {
  const { store, queue } = services;
  const deadline = Date.now() + seconds * 1000;
  let state = await store.derivations.state(id);
  if (state?.status === 'building' && state.from === 'osrm')
    void queue.add('matrices', await store.derivations.due());
  while (state?.status === 'building' && Date.now() < deadline) {
    if (state.from === 'coordinates') await buildMatrix(services, id);
    state = await store.derivations.state(id);
    if (state?.status === 'building') await sleep(POLL_MS);
  }
  return state;
}

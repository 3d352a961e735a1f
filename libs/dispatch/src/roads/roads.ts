import { Config, osrmServerOf } from '@haulplan/config';
import { InputError, measureLegs, type Path, type Routing } from '@haulplan/planning';
import type { LegTable } from '@haulplan/routing';
import { Store } from '@haulplan/store';
import {
  type Distances,
  KILOMETRES,
  LEGS,
  Osrm,
  OsrmError,
  type OsrmServer,
  OsrmShapes,
  type Shapes,
} from '@haulplan/travel';
import { Injectable } from '@nestjs/common';

const NO_OSRM = 'Road distances need an OSRM server. Set OSRM_URL to its address.';

/** The OSRM server at OSRM_URL. */
@Injectable()
export class Roads {
  constructor(
    private readonly config: Config,
    private readonly store: Store,
  ) {}

  /** The path is that of the field which asks for roads. */
  requireServer(path: Path): void {
    if (this.config.osrmUrl === undefined) throw InputError.at(path, NO_OSRM);
  }

  kilometres(signal: AbortSignal): Distances {
    return new Osrm(this.server(), KILOMETRES, signal);
  }

  async legsOf(problem: Routing, signal: AbortSignal): Promise<LegTable> {
    const server = this.server();
    const { roadLegs } = this.store;
    const roads = new Osrm(server, LEGS, signal);
    const cache = roadLegs.cacheFor(server.url);
    if (!problem.travel.refresh) return measureLegs(problem, roads, cache);
    // The old legs go last, so that a refresh which fails costs other plans nothing.
    const started = new Date();
    const legs = await measureLegs(problem, roads, { ...cache, read: () => Promise.resolve(new Map()) });
    await roadLegs.forget(started);
    return legs;
  }

  /** Undefined if there is no server. */
  shapes(signal: AbortSignal): Shapes | undefined {
    const server = osrmServerOf(this.config);
    return server && new OsrmShapes(server, signal);
  }

  private server(): OsrmServer {
    const server = osrmServerOf(this.config);
    if (!server) throw new OsrmError(NO_OSRM);
    return server;
  }
}

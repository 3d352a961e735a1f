import { Config } from '@haulplan/config';
import { InputError, measureLegs, type Path, type Routing } from '@haulplan/planning';
import type { LegTable } from '@haulplan/routing';
import { Store } from '@haulplan/store';
import { type Distances, KILOMETRES, LEGS, Osrm, OsrmError, type OsrmServer } from '@haulplan/travel';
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
    if (problem.travel.refresh) await roadLegs.forget(new Date());
    return measureLegs(problem, new Osrm(server, LEGS, signal), roadLegs.cacheFor(server.url));
  }

  private server(): OsrmServer {
    const { osrmUrl: url, osrmTableSize: tableSize, osrmTimeoutSeconds: timeoutSeconds } = this.config;
    if (url === undefined) throw new OsrmError(NO_OSRM);
    return { url, tableSize, timeoutSeconds };
  }
}

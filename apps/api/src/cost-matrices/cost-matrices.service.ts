import { NO_OSRM, type Services, settleMatrix } from '@haulplan/dispatch';
import { buildCostMatrix, costsAsSubmitted, InputError, type Path, pointerTo } from '@haulplan/planning';
import { type MatrixSummary, Store } from '@haulplan/store';
import { Inject, Injectable } from '@nestjs/common';
import { found } from '../http/problems';
import { SERVICES } from '../tokens';
import type { CostMatrixItem, CostRecipe } from './cost-matrices.dto';

/** Great circles take seconds at most, so they are waited for. */
const GREAT_CIRCLE_SECONDS = 60;

function tableOf(matrix: CostMatrixItem, path: Path) {
  try {
    return buildCostMatrix(matrix);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map(({ pointer, detail }) => ({ pointer: pointerTo(path) + pointer, detail })),
    );
  }
}

@Injectable()
export class CostMatricesService {
  constructor(
    private readonly store: Store,
    @Inject(SERVICES) private readonly services: Services,
  ) {}

  put(matrices: CostMatrixItem[], pathOf: (position: number) => Path): Promise<MatrixSummary[]> {
    return this.store.matrices.put(
      matrices.map((matrix, at) => ({ id: matrix.id, table: tableOf(matrix, pathOf(at)) })),
    );
  }

  async derive(id: string, { maxDistanceKm, ...recipe }: CostRecipe, wait = 0): Promise<MatrixSummary> {
    if (recipe.from === 'osrm' && this.services.config.osrmUrl === undefined)
      throw InputError.at(['from'], NO_OSRM);
    await this.store.derivations.request(id, { ...recipe, maxDistanceKm: maxDistanceKm ?? null });
    return this.status(id, wait);
  }

  async status(id: string, wait = 0): Promise<MatrixSummary> {
    const isLocal = (await this.store.derivations.state(id))?.from === 'coordinates';
    await settleMatrix(this.services, id, isLocal ? GREAT_CIRCLE_SECONDS : wait);
    return found(await this.store.matrices.find(id), 'cost matrix', id);
  }

  async read(id: string, version: number | undefined): Promise<object> {
    const latest = await this.status(id);
    if (latest.version === null && version === undefined) return { ...latest, depots: [], customers: [] };
    const noun = version === undefined ? 'cost matrix' : `version ${version} of cost matrix`;
    const { summary, table } = found(await this.store.matrices.load(id, version), noun, id);
    const { depots, customers } = table;
    return { ...latest, ...summary, depots, customers, ...costsAsSubmitted(table, 'transportation') };
  }
}

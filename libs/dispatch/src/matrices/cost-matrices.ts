import { CostMatrixItem, CostMatrixSummary, CostRecipe } from '@haulplan/contracts';
import { buildCostMatrix, costsAsSubmitted, InputError, type Path, pointerTo } from '@haulplan/planning';
import { Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { found } from '../refusals';
import { Roads } from '../roads/roads';
import { MatrixBuilds } from './matrix-builds';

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
export class CostMatrices {
  constructor(
    private readonly store: Store,
    private readonly roads: Roads,
    private readonly builds: MatrixBuilds,
  ) {}

  put(matrices: CostMatrixItem[], pathOf: (position: number) => Path): Promise<CostMatrixSummary[]> {
    return this.store.matrices.put(
      matrices.map((matrix, at) => ({ id: matrix.id, table: tableOf(matrix, pathOf(at)) })),
    );
  }

  async derive(
    id: string,
    { maxDistanceKm, refresh, ...recipe }: CostRecipe,
    wait = 0,
  ): Promise<CostMatrixSummary> {
    if (recipe.from === 'osrm') this.roads.requireServer(['from']);
    await this.store.derivations.request(id, { ...recipe, maxDistanceKm: maxDistanceKm ?? null }, refresh);
    return this.status(id, wait);
  }

  async status(id: string, wait = 0): Promise<CostMatrixSummary> {
    const isLocal = (await this.store.derivations.state(id))?.from === 'coordinates';
    await this.builds.settle(id, isLocal ? GREAT_CIRCLE_SECONDS : wait);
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

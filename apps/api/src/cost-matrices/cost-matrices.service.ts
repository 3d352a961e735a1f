import { buildCostMatrix, costsAsSubmitted, InputError, type Path, pointerTo } from '@haulplan/planning';
import { type MatrixVersion, Store } from '@haulplan/store';
import { Injectable } from '@nestjs/common';
import { found } from '../http/problems';
import type { CostMatrixItem } from './cost-matrices.dto';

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
  constructor(private readonly store: Store) {}

  put(matrices: CostMatrixItem[], pathOf: (position: number) => Path): Promise<MatrixVersion[]> {
    return this.store.matrices.put(
      matrices.map((matrix, at) => ({ id: matrix.id, table: tableOf(matrix, pathOf(at)) })),
    );
  }

  async read(id: string, version: number | undefined): Promise<object> {
    const noun = version === undefined ? 'cost matrix' : `version ${version} of cost matrix`;
    const { summary, table } = found(await this.store.matrices.load(id, version), noun, id);
    return {
      ...summary,
      depots: table.depots,
      customers: table.customers,
      ...costsAsSubmitted(table, 'transportation'),
    };
  }
}

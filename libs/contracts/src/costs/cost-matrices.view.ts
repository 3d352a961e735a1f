import { Stored } from '../common/common.view';
import { GRID } from '../rules/nested-rules';
import { Schema } from '../rules/rule';
import { Lane } from './cost-matrices.dto';

export class CostMatrixOutline {
  id!: string;
  depotCount!: number;
  customerCount!: number;
  /** Names the places that have no coordinates, or no road. */
  warnings!: string[];
}

export class CostMatrixVersion extends CostMatrixOutline {
  /** Counts up from 1 with each change, and is never used twice for an id. */
  version!: number;
  createdAt!: Date;
}

export class BuildProgress {
  tilesDone!: number;
  tilesTotal!: number;
}

export class Derivation {
  from!: 'coordinates' | 'osrm';
  costPerKm!: number;
  detourFactor!: number;
  maxDistanceKm!: number | null;
  /** Whether the latest version is up to date with the stored places. A failed build is tried again. */
  status!: 'ready' | 'building' | 'failed';
  progress!: BuildProgress | null;
  error!: string | null;
}

export class CostMatrixSummary extends CostMatrixOutline {
  /** The latest. Null until a derived matrix is first built. */
  version!: number | null;
  createdAt!: Date | null;
  /** Null if the costs were given outright. */
  derivation!: Derivation | null;
}

export class CostMatrix extends CostMatrixSummary {
  /** The depot of each row. */
  depots!: string[];
  /** The customer of each column. */
  customers!: string[];
  /** Cost per unit: a row per depot, a column per customer. Null closes a lane. */
  @Schema(GRID) costs?: (number | null)[][];
  /** Overrides cells of `costs`. Without `costs`, only these lanes are open. */
  lanes?: Lane[];
}

export class StoredMatrices extends Stored {
  items!: CostMatrixSummary[];
}

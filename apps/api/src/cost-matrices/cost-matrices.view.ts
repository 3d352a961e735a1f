import { ApiProperty, IntersectionType, OmitType } from '@nestjs/swagger';
import { Stored } from '../http/common.view';
import { CostMatrixFields } from './cost-matrices.dto';

export class CostMatrixVersion {
  id!: string;
  /** Counts up from 1 with each change, and is never used twice for an id. */
  version!: number;
  depotCount!: number;
  customerCount!: number;
  createdAt!: Date;
  /** Names the places that have no coordinates, or no road. */
  warnings!: string[];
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

export class CostMatrixSummary extends OmitType(CostMatrixVersion, ['version', 'createdAt']) {
  /** The latest. Null until a derived matrix is first built. */
  version!: number | null;
  createdAt!: Date | null;
  /** Null if the costs were given outright. */
  derivation!: Derivation | null;
}

export class CostMatrix extends IntersectionType(CostMatrixSummary, CostMatrixFields) {}

export class StoredMatrices extends Stored {
  @ApiProperty({ type: [CostMatrixSummary] })
  items!: CostMatrixSummary[];
}

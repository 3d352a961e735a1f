import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { Stored } from '../http/common.view';
import { CostMatrixFields } from './cost-matrices.dto';

export class CostMatrixVersion {
  id!: string;
  /** Counts up from 1 with each change, and is never used twice for an id. */
  version!: number;
  depotCount!: number;
  customerCount!: number;
  createdAt!: Date;
}

export class CostMatrix extends IntersectionType(CostMatrixVersion, CostMatrixFields) {}

export class StoredMatrices extends Stored {
  @ApiProperty({ type: [CostMatrixVersion] })
  items!: CostMatrixVersion[];
}

import type { CostGrid } from '@haulplan/planning';
import {
  Default,
  Example,
  IsAmount,
  IsCost,
  IsFlag,
  IsGrid,
  IsId,
  IsList,
  IsListOf,
  IsNumberIn,
  IsOneOf,
  IsOptional,
  IsVersion,
} from '../rules';

export class PricedLane {
  /** Where it starts. */
  @IsId() depot!: string;
  /** Where it ends. */
  @IsId() customer!: string;
  /** Per unit. Null closes the lane. Left out, the cell of `costs` holds. */
  @IsOptional() @IsCost() cost?: number | null;
}

export class Lane extends PricedLane {
  /** The least that it must carry. */
  @IsOptional() @IsAmount() min?: number;
  /** The most that it may carry. */
  @IsOptional() @IsAmount() max?: number;
}

export class CostMatrixFields {
  /** The depot of each row. */
  @IsList({ nonEmpty: true, unique: true }) @IsId({ each: true }) @Example(['Ghent']) depots!: string[];
  /** The customer of each column. */
  @IsList({ nonEmpty: true, unique: true }) @IsId({ each: true }) @Example(['Bruges']) customers!: string[];
  /** Cost per unit: a row per depot, a column per customer. Null closes a lane. */
  @IsOptional() @IsGrid() @Example([[4]]) costs?: CostGrid;
  /** Overrides cells of `costs`. Without `costs`, only these lanes are open. */
  @IsOptional() @IsListOf(Lane) @Example([]) lanes?: Lane[];
}

export class CostMatrixItem extends CostMatrixFields {
  /** Your own id for it: any printable text. */
  @IsId() id!: string;
}

export class CostMatrixItemList {
  /** Stored all together, or not at all. */
  @IsListOf(CostMatrixItem, { unique: 'id' }) items!: CostMatrixItem[];
}

export class CostRecipe {
  /** Great-circle distances, or road distances from the server at OSRM_URL. */
  @IsOneOf(['coordinates', 'osrm']) from!: 'coordinates' | 'osrm';
  /** The cost of moving one unit one kilometre. */
  @IsOptional() @IsNumberIn(0, 1e6) costPerKm: number = 1;
  /** Multiplies each distance. About 1.3 turns great circles into roads. */
  @IsOptional() @IsNumberIn(1, 100) detourFactor: number = 1;
  /** Closes lanes that are longer, detour included. */
  @IsOptional() @IsNumberIn(0, 1e6) maxDistanceKm?: number;
  /** Measure every lane again, as after a change to the map. It holds for this request only. */
  @IsOptional() @IsFlag() @Default(false) refresh?: boolean;
}

export class VersionQuery {
  /** An earlier version. Left out, the latest. */
  @IsOptional() @IsVersion() version?: number;
}

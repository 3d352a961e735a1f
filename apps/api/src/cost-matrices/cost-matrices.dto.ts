import type { CostGrid, CostSheet, Recipe } from '@haulplan/planning';
import { OWN_ID } from '../network/network.dto';
import {
  amount,
  cost,
  costGrid,
  identifier,
  listOf,
  numberBetween,
  objectOf,
  oneOf,
  Optional,
  Required,
  version,
} from '../validation';

export class Lane {
  @Required(identifier, 'Where it starts.')
  depot!: string;

  @Required(identifier, 'Where it ends.')
  customer!: string;

  @Optional(cost, 'Per unit. Null closes the lane. Left out, the cell of `costs` holds.')
  cost?: number | null;

  @Optional(amount, 'The least that it must carry.')
  min?: number;

  @Optional(amount, 'The most that it may carry.')
  max?: number;
}

export const CostsByDepot = Optional(
  costGrid,
  'Cost per unit: a row per depot, a column per customer. Null closes a lane.',
  { example: [[4]] },
);

export const ListedLanes = Optional(
  listOf(objectOf(Lane)),
  'Overrides cells of `costs`. Without `costs`, only these lanes are open.',
  { example: [] },
);

const ids = listOf(identifier, { nonEmpty: true, unique: true });

export class CostMatrixFields implements CostSheet {
  @Required(ids, 'The depot of each row.', { example: ['Ghent'] })
  depots!: string[];

  @Required(ids, 'The customer of each column.', { example: ['Bruges'] })
  customers!: string[];

  @CostsByDepot
  costs?: CostGrid;

  @ListedLanes
  lanes?: Lane[];
}

export class CostMatrixItem extends CostMatrixFields {
  @Required(identifier, OWN_ID)
  id!: string;
}

export class CostRecipe {
  @Required(
    oneOf(['coordinates', 'osrm']),
    'Great-circle distances, or road distances from the server at OSRM_URL.',
  )
  from!: Recipe['from'];

  @Optional(numberBetween(0, 1e6), 'The cost of moving one unit one kilometre.', { default: 1 })
  costPerKm: number = 1;

  @Optional(numberBetween(1, 100), 'Multiplies each distance. About 1.3 turns great circles into roads.', {
    default: 1,
  })
  detourFactor: number = 1;

  @Optional(numberBetween(0, 1e6), 'Closes lanes that are longer, detour included.')
  maxDistanceKm?: number;
}

export class VersionQuery {
  @Optional(version, 'An earlier version. Left out, the latest.')
  version?: number;
}

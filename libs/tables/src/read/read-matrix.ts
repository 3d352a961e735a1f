import type { CostGrid } from '@haulplan/planning';
import type { InputFile } from '../options';
import { reportUnused } from './choose-sheets';
import type { Item } from './items';
import { type CheckedOptions, load, type Loaded } from './load';
import { chooseCosts } from './problem-sheets';
import { readNetwork } from './read-network';

export interface MatrixBody {
  depots: unknown[];
  customers: unknown[];
  costs?: CostGrid;
  lanes?: Item['values'][];
}

/** Reads the body of a cost matrix, from a grid, a list of lanes, or both. */
export function readCostMatrix(
  files: InputFile[],
  options: CheckedOptions<MatrixBody> = {},
): Promise<Loaded<MatrixBody>> {
  return load(files, options, async (layouts, context) => {
    const sheets = chooseCosts(context, layouts, 'transportation');
    const { sides, costs, links, closedLanes, locate } = await readNetwork(context, sheets, 'transportation');
    const [depots, customers] = sides.map(({ items }) => items.map(({ values }) => values.id));
    reportUnused(context, layouts, 'costs');
    const lanes = links?.map(({ values }) => values);
    return {
      body: { depots, customers, ...(costs && { costs }), ...(lanes && { lanes }) },
      closedLanes,
      locate,
    };
  });
}

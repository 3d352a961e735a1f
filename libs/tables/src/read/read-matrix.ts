import type { CostGrid } from '@haulplan/planning';
import type { InputFile } from '../options';
import { reportUnused } from './choose-sheets';
import { type Item, textIn } from './items';
import { load, type Loaded, type StoredOptions } from './load';
import { chooseCosts } from './problem-sheets';
import { readNetwork } from './read-network';
import { storedSpelling, warnOfLostZeros } from './references';

export interface MatrixBody {
  depots: unknown[];
  customers: unknown[];
  costs?: CostGrid;
  lanes?: Item['values'][];
}

/** Reads the body of a cost matrix, from a grid, a list of lanes, or both. */
export function readCostMatrix(
  files: InputFile[],
  options: StoredOptions<MatrixBody> = {},
): Promise<Loaded<MatrixBody>> {
  return load(files, options, {
    kinds: ['lanes'],
    async build(layouts, context) {
      const sheets = chooseCosts(context, layouts, 'transportation');
      const { sides, costs, links, closedLanes, locate } = await readNetwork(
        context,
        sheets,
        'transportation',
      );
      const [depots, customers] = sides.map(({ noun, items }) => {
        const written = items.map((item) => textIn(item, 'id'));
        warnOfLostZeros(context, noun, written);
        const respell = storedSpelling(context, noun, written);
        for (const link of links ?? []) link.values[noun] = respell(textIn(link, noun));
        return written.map(respell);
      });
      reportUnused(context, layouts, 'costs');
      const lanes = links?.map(({ values }) => values);
      return {
        body: { depots, customers, ...(costs && { costs }), ...(lanes && { lanes }) },
        closedLanes,
        locate,
      };
    },
  });
}

import { refuse } from '../input/issues';
import type { Model } from '../model/model';
import type { Method } from '../problem';
import type { Engine } from './engine';
import { networkEngine } from './network-engine';
import { MAX_SMALLER_SIDE, tableEngine } from './table-engine';
import { textbookEngine } from './textbook/textbook-engine';

const ENGINES = { table: tableEngine, textbook: textbookEngine, network: networkEngine };

export function chooseEngine(method: Method, model: Model): Engine {
  const engine = ENGINES[method === 'auto' ? fastestFor(model) : method];
  const objection = engine.objection(model);
  return objection === undefined ? engine : refuse(['method'], objection);
}

/** Up to this many on the smaller side, the table method is never far from the fastest. */
const FEW = 50;

/** A table step costs in proportion to the smaller side, so the larger that is, the longer the other must be. */
function fastestFor({ grid, wideCosts }: Model): 'table' | 'network' {
  const few = Math.min(grid.depots, grid.customers);
  const many = Math.max(grid.depots, grid.customers);
  const isLong = many >= few * Math.max(8, few / FEW) && few <= MAX_SMALLER_SIDE;
  return wideCosts || few <= FEW || isLong ? 'table' : 'network';
}

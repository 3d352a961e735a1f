import { refuse } from '../input/issues';
import type { Model } from '../model/model';
import type { Method } from '../problem';
import type { Engine } from './engine';
import { networkEngine } from './network/network-engine';
import { tableEngine } from './table/table-engine';
import { textbookEngine } from './textbook/textbook-engine';

const ENGINES = { table: tableEngine, textbook: textbookEngine, network: networkEngine };

export function chooseEngine(method: Method, model: Model): Engine {
  const engine = ENGINES[method === 'auto' ? fastestFor(model) : method];
  const objection = engine.objection(model);
  return objection === undefined ? engine : refuse(['method'], objection);
}

function fastestFor(model: Model): 'table' | 'network' {
  const { depots, customers } = model.grid;
  const [few, many] = depots <= customers ? [depots, customers] : [customers, depots];
  return model.wide || few <= 50 || (many >= 10 * few && few < 1000) ? 'table' : 'network';
}
